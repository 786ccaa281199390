#include "core/discovery/cohesion.h"

#include "core/base/ranges.h"

namespace meno {

Cohesion::Cohesion(const Graph &graph, const Vocabulary &vocabulary) : m_ties(graph.vertices.size())
{
    const auto isObject = [&](int vertex) { return vocabulary[graph.vertices[vertex]].isObject(); };
    const auto tie = [&](int a, int b, Label relation) {
        m_ties[a].push_back({b, relation});
        m_ties[b].push_back({a, relation});
    };
    std::unordered_map<int, std::vector<int>> objectsOfFact;
    for (const Edge &edge : graph.edges) {
        if (!isObject(edge.to))
            continue;
        if (isObject(edge.from)) {
            tie(edge.from, edge.to, edge.label);
            continue;
        }
        for (const int other : objectsOfFact[edge.from])
            tie(other, edge.to, graph.vertices[edge.from]);
        objectsOfFact[edge.from].push_back(edge.to);
    }
}

Cohesion::Ties Cohesion::tiesOf(const std::vector<std::vector<int>> &instances) const
{
    constexpr std::size_t sampleSize = 64;
    const std::size_t sampled = std::min(instances.size(), sampleSize);
    const double weight = 1.0 / static_cast<double>(std::max<std::size_t>(sampled, 1));
    Ties ties;
    for (std::size_t i = 0; i < sampled; ++i) {
        std::vector<int> vertices = instances[i * instances.size() / sampled];
        std::ranges::sort(vertices);
        std::vector<Label> inside;
        std::vector<Label> leaving;
        for (const int vertex : vertices) {
            for (const Tie &tie : m_ties[vertex])
                (std::ranges::binary_search(vertices, tie.other) ? inside : leaving).push_back(tie.relation);
        }
        ties.inside += weight * static_cast<double>(inside.size()) / 2;
        sortUnique(inside);
        for (const Label relation : leaving)
            ties.leaving += contains(inside, relation) ? weight : weight / 2;
    }
    return ties;
}

} // namespace meno
