#include "core/mining/corpus.h"

#include "core/base/disjoint_sets.h"

#include <utility>

namespace meno {

Corpus::Corpus(const GraphSet &set)
    : m_set(set), m_starts(set.graph.vertices.size() + 1), m_hasNegatives(contains(set.isPositive, false)),
      m_labelCount(set.graph.labelCount())
{
    const Graph &graph = set.graph;
    const Adjacency adjacency(graph);
    m_arcs.reserve(2 * graph.edges.size());
    for (int vertex = 0; vertex < graph.vertexCount(); ++vertex) {
        for (const int index : adjacency.edgesAt(vertex)) {
            const Edge &edge = graph.edges[index];
            const int far = edge.otherEnd(vertex);
            m_arcs.push_back({index, far, graph.vertices[far], edge.label, edge.directed, vertex == edge.from});
        }
        m_starts[vertex + 1] = static_cast<int>(m_arcs.size());
    }
    findComponents();
}

void Corpus::findComponents()
{
    const int vertexCount = graph().vertexCount();
    DisjointSets connected(vertexCount);
    for (const Edge &edge : graph().edges)
        connected.unite(edge.from, edge.to);

    m_componentOf.resize(vertexCount);
    std::vector<int> lastSeenFrom(vertexCount, -1);
    for (int vertex = 0; vertex < vertexCount; ++vertex) {
        const int first = connected.find(vertex);
        if (first == vertex)
            m_components.emplace_back();
        m_componentOf[vertex] = first == vertex ? static_cast<int>(m_components.size()) - 1 : m_componentOf[first];
        Component &component = m_components[m_componentOf[vertex]];
        ++component.vertices;
        for (const Arc &arc : arcsAt(vertex)) {
            component.edges += arc.outwards ? 1 : 0;
            component.cells += arc.far >= vertex && std::exchange(lastSeenFrom[arc.far], vertex) != vertex ? 1 : 0;
        }
    }
}

GraphSet asGraphSet(Graph graph)
{
    const std::size_t vertexCount = graph.vertices.size();
    return {.graph = std::move(graph), .exampleOf = std::vector<int>(vertexCount), .isPositive = {true}};
}

} // namespace meno
