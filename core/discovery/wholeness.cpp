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
    std::vector<std::vector<int>> instances;
    std::unordered_set<int> taken;
    for (int index = 0; index < mined.instanceCount; ++index) {
        if (!contains(mined.verticesOf(index), missing))
            instances.emplace_back(mined.verticesOf(index).begin(), mined.verticesOf(index).end());
        taken.insert(mined.verticesOf(index).begin(), mined.verticesOf(index).end());
    }
    const double enough = std::max(nearlyAll * static_cast<double>(instances.size()), 3.0);

    for (bool hasGrown = true; hasGrown;) {
        std::map<Growth, std::map<int, int>> ends; // By instance.
        for (int index = 0; index < std::ssize(instances); ++index) {
            const std::vector<int> &vertices = instances[index];
            for (int role = 0; role < pattern.vertexCount(); ++role) {
                for (const int number : m_adjacency.edgesAt(vertices[role])) {
                    const Edge &edge = m_graph.edges[number];
                    const int other = edge.otherEnd(vertices[role]);
                    const int otherRole = taken.contains(other) ? indexOf(vertices, other) : pattern.vertexCount();
                    const bool leaves = edge.from == vertices[role];
                    const Edge grown{leaves ? role : otherRole, leaves ? otherRole : role, edge.label, edge.directed};
                    if (otherRole >= 0)
                        ends[{grown.normalised(), taken.contains(other) ? any : m_graph.vertices[other]}].try_emplace(
                            index, other);
                }
            }
        }
        const auto belongs = [&](const auto &entry) {
            const auto &[growth, at] = entry;
            if (static_cast<double>(at.size()) < enough)
                return false;
            if (growth.added == any)
                return !contains(mapped(pattern.edges, &Edge::normalised), growth.edge);
            const Meaning::Kind kind = m_vocabulary[growth.added].kind;
            return room > 0 && (kind == Meaning::Kind::Type || kind == Meaning::Kind::Untyped) &&
                   !contains(pattern.vertices, growth.added) && std::ssize(at) * 2 > m_uses[growth.added];
        };
        const auto best = std::ranges::find_if(ends, belongs);
        hasGrown = best != ends.end();
        if (!hasGrown)
            break;
        std::vector<std::vector<int>> grown;
        for (const auto &[index, vertex] : best->second) {
            if (best->first.added != any && !taken.insert(vertex).second)
                continue;
            grown.push_back(std::move(instances[index]));
            if (best->first.added != any)
                grown.back().push_back(vertex);
        }
        if (static_cast<double>(grown.size()) < enough)
            break;
        instances = std::move(grown);
        if (best->first.added != any) {
            pattern.addVertex(best->first.added);
            --room;
        }
        pattern.edges.push_back(best->first.edge);
    }
    return pattern;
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
