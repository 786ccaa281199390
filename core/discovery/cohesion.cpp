#include "core/discovery/cohesion.h"

#include "core/base/ranges.h"

namespace meno {

TieMeter::TieMeter(const Graph &graph, const Vocabulary &vocabulary) : m_graph(graph), m_ties(graph.vertices.size())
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

Ties TieMeter::tiesOf(const std::vector<std::vector<int>> &instances) const
{
    constexpr std::size_t sampleSize = 64;
    const std::size_t sampled = std::min(instances.size(), sampleSize);
    Ties ties;
    for (std::size_t i = 0; i < sampled; ++i)
        add(instances[i * instances.size() / sampled], 1 / static_cast<double>(sampled), ties);
    return ties;
}

void TieMeter::add(std::vector<int> instance, double weight, Ties &ties) const
{
    std::erase_if(instance, [this](int vertex) { return m_ties[vertex].empty(); });
    std::ranges::sort(instance);
    const auto isInside = [&](const Tie &tie) { return std::ranges::binary_search(instance, tie.other); };
    const auto typesOf = [this](int vertex, const Tie &tie) {
        return std::pair(m_graph.vertices[vertex], m_graph.vertices[tie.other]);
    };
    std::set<Label> relations;
    std::set<std::pair<Label, Label>> types;
    bool isRing = true;
    for (const int vertex : instance) {
        std::set<int> neighbours;
        for (const Tie &tie : filtered(m_ties[vertex], isInside)) {
            ties.inside += weight / 2;
            neighbours.insert(tie.other);
            relations.insert(tie.relation);
            types.insert(typesOf(vertex, tie));
        }
        isRing = isRing && neighbours.size() > 1;
    }
    ties.rings += isRing ? weight : 0;
    std::map<int, std::set<int>> touchedBy;
    for (const int vertex : instance) {
        for (const Tie &tie : m_ties[vertex])
            touchedBy[tie.other].insert(vertex);
    }
    for (const int vertex : instance) {
        for (const Tie &tie : filtered(m_ties[vertex], std::not_fn(isInside))) {
            const bool continues = types.contains(typesOf(vertex, tie));
            ties.leaving += weight;
            const bool returns = touchedBy[tie.other].size() > 1;
            ties.loose += continues || returns || relations.contains(tie.relation) ? weight : 0;
            ties.continuing += continues ? weight : 0;
        }
    }
}

} // namespace meno
