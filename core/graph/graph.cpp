#include "core/graph/graph.h"

#include "core/base/disjoint_sets.h"

namespace meno {

int Graph::labelCount() const
{
    std::vector<bool> used;
    const auto note = [&](Label label) {
        used.resize(std::max<std::size_t>(used.size(), label + 1));
        used[label] = true;
    };
    std::ranges::for_each(vertices, note);
    std::ranges::for_each(edges, note, &Edge::label);
    return static_cast<int>(std::ranges::count(used, true));
}

int Graph::addVertex(Label label)
{
    vertices.push_back(label);
    return vertexCount() - 1;
}

Adjacency::Adjacency(const Graph &graph) : m_starts(graph.vertices.size() + 1)
{
    for (const Edge &edge : graph.edges) {
        ++m_starts[edge.from + 1];
        m_starts[edge.to + 1] += edge.to != edge.from ? 1 : 0;
    }
    std::partial_sum(m_starts.begin(), m_starts.end(), m_starts.begin());
    m_edges.resize(m_starts.back());
    std::vector<int> next = m_starts;
    for (int index = 0; index < graph.edgeCount(); ++index) {
        const Edge &edge = graph.edges[index];
        m_edges[next[edge.from]++] = index;
        if (edge.to != edge.from)
            m_edges[next[edge.to]++] = index;
    }
}

std::vector<int> breadthFirstOrder(const Graph &graph)
{
    const Adjacency adjacency(graph);
    std::vector<bool> seen(graph.vertices.size(), false);
    std::vector<int> order;
    const auto reach = [&](int vertex) {
        if (!seen[vertex])
            order.push_back(vertex);
        seen[vertex] = true;
    };
    std::size_t expanded = 0;
    for (int root = 0; root < graph.vertexCount(); ++root) {
        for (reach(root); expanded < order.size(); ++expanded) {
            const int vertex = order[expanded];
            for (const int edge : adjacency.edgesAt(vertex))
                reach(graph.edges[edge].otherEnd(vertex));
        }
    }
    return order;
}

std::vector<std::vector<int>> components(const Graph &graph)
{
    DisjointSets sets(graph.vertices.size());
    for (const Edge &edge : graph.edges)
        sets.unite(edge.from, edge.to);
    return sets.sets();
}

Graph inducedSubgraph(const Graph &graph, const std::vector<int> &vertices)
{
    Graph result;
    std::vector<int> renumbered(graph.vertices.size(), -1);
    for (const int vertex : vertices)
        renumbered[vertex] = result.addVertex(graph.vertices[vertex]);
    for (const Edge &edge : graph.edges) {
        if (renumbered[edge.from] >= 0 && renumbered[edge.to] >= 0)
            result.edges.push_back({renumbered[edge.from], renumbered[edge.to], edge.label, edge.directed});
    }
    return result;
}

} // namespace meno
