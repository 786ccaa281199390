#include "core/discovery/wholeness.h"

#include "core/base/ranges.h"

#include <cmath>
#include <unordered_set>

namespace meno {
namespace {

constexpr Label any = -1;
constexpr double nearlyAll = 0.85;

/// An edge from a vertex of the pattern, to another or to a new one.
struct Growth
{
    Edge edge;
    Label added = any;

    auto operator<=>(const Growth &) const = default;
};

/// Where a growth leads, by instance.
using Ends = std::map<int, int>;

/// A pattern's exact instances, which grow together.
class Instances
{
public:
    explicit Instances(const Substructure &mined)
    {
        for (int index = 0; index < mined.instanceCount; ++index) {
            const std::span<const int> vertices = mined.verticesOf(index);
            if (!contains(vertices, missing))
                m_vertices.emplace_back(vertices.begin(), vertices.end());
            m_taken.insert(vertices.begin(), vertices.end());
        }
    }

    double count() const { return static_cast<double>(m_vertices.size()); }

    std::map<Growth, Ends> growthsIn(const Graph &graph, const Adjacency &adjacency) const
    {
        std::map<Growth, Ends> growths;
        for (const int index : indices(m_vertices.size())) {
            for (const int vertex : m_vertices[index]) {
                for (const int number : adjacency.edgesAt(vertex)) {
                    const Edge &edge = graph.edges[number];
                    if (const std::optional<Growth> growth = growthBy(edge, m_vertices[index], graph))
                        growths[*growth].try_emplace(index, edge.otherEnd(vertex));
                }
            }
        }
        return growths;
    }

    /// Those that lack it are dropped.
    void grow(const Growth &growth, const Ends &ends)
    {
        std::vector<std::vector<int>> grown;
        for (const auto &[index, vertex] : ends) {
            if (growth.added != any && !m_taken.insert(vertex).second)
                continue;
            grown.push_back(std::move(m_vertices[index]));
            if (growth.added != any)
                grown.back().push_back(vertex);
        }
        m_vertices = std::move(grown);
    }

private:
    /// Nothing if the edge leads into another instance.
    std::optional<Growth> growthBy(const Edge &edge, const std::vector<int> &instance, const Graph &graph) const
    {
        Growth growth{edge};
        for (int *end : {&growth.edge.from, &growth.edge.to}) {
            if (!m_taken.contains(*end))
                growth.added = graph.vertices[*end];
            *end = m_taken.contains(*end) ? indexOf(instance, *end) : static_cast<int>(instance.size());
            if (*end < 0)
                return std::nullopt;
        }
        growth.edge = growth.edge.normalised();
        return growth;
    }

    std::vector<std::vector<int>> m_vertices;
    std::unordered_set<int> m_taken;
};

} // namespace

Surroundings::Surroundings(const Graph &graph, const Vocabulary &vocabulary)
    : m_graph(graph), m_vocabulary(vocabulary), m_adjacency(graph), m_uses(vocabulary.size())
{
    for (const Label label : graph.vertices)
        ++m_uses[label];
    std::map<std::tuple<Label, Label, Label>, int> exact;
    for (const Edge &edge : graph.edges) {
        ++m_uses[edge.label];
        ++exact[{graph.vertices[edge.from], edge.label, graph.vertices[edge.to]}];
        if (!edge.directed)
            ++exact[{graph.vertices[edge.to], edge.label, graph.vertices[edge.from]}];
    }
    for (const auto &[kind, count] : exact) {
        const auto [from, label, to] = kind;
        for (const auto &wider : {kind, {from, label, any}, {any, label, to}, {any, label, any}})
            m_edges[wider] += count;
    }
}

Graph Surroundings::completed(const Substructure &mined, int room) const
{
    Graph pattern = mined.pattern;
    Instances instances(mined);
    const double enough = std::max(nearlyAll * instances.count(), 3.0);
    const auto belongs = [&](const std::pair<const Growth, Ends> &entry) {
        const auto &[growth, ends] = entry;
        if (static_cast<double>(ends.size()) < enough)
            return false;
        if (growth.added == any)
            return !contains(mapped(pattern.edges, &Edge::normalised), growth.edge);
        const Meaning::Kind kind = m_vocabulary[growth.added].kind;
        return pattern.vertexCount() < mined.pattern.vertexCount() + room &&
               (kind == Meaning::Kind::Type || kind == Meaning::Kind::Untyped) &&
               !contains(pattern.vertices, growth.added) && std::ssize(ends) * 2 > m_uses[growth.added];
    };
    while (true) {
        const std::map<Growth, Ends> growths = instances.growthsIn(m_graph, m_adjacency);
        const auto next = std::ranges::find_if(growths, belongs);
        if (next == growths.end())
            return pattern;
        instances.grow(next->first, next->second);
        if (instances.count() < enough)
            return pattern;
        if (next->first.added != any)
            pattern.addVertex(next->first.added);
        pattern.edges.push_back(next->first.edge);
    }
}

bool Surroundings::isCoincidence(const Graph &pattern) const
{
    const auto isComposite = [&](int vertex) {
        return m_vocabulary[pattern.vertices[vertex]].kind == Meaning::Kind::Concept;
    };
    const auto holds = [&](const Edge &edge) {
        return !(isComposite(edge.from) || isComposite(edge.to)) ||
               isTelling(pattern.vertices[edge.from], edge, pattern.vertices[edge.to]);
    };
    return components({pattern.vertices, filtered(pattern.edges, holds)}).size() > 1;
}

bool Surroundings::isTelling(Label from, const Edge &edge, Label to) const
{
    const auto count = [&](Label start, Label end) {
        const auto found = m_edges.find({start, edge.label, end});
        return found == m_edges.end() ? 0.0 : found->second;
    };
    const double seen = count(from, to);
    const double expected = count(from, any) * count(any, to) / count(any, any);
    const double pairs = !edge.directed && from == to ? seen / 2 : seen;
    const bool isUsual = pairs >= 0.5 * std::min(m_uses[from], m_uses[to]);
    // Where one of the two has the relation with little else, no preference can show, and none is needed.
    const bool isTheRelationsUse = seen >= 0.8 * std::min(count(from, any), count(any, to));
    const bool isPreferred = seen >= 1.5 * expected && seen - expected >= 2 * std::sqrt(expected);
    return (isUsual && isTheRelationsUse) || (isPreferred && (isUsual || pairs >= 5));
}

} // namespace meno
