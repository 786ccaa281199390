#pragma once

#include <cstdint>
#include <span>
#include <vector>

namespace meno {

/// Vertices and edges draw their labels from one table, which the graph's maker keeps.
using Label = std::int32_t;

struct Edge
{
    int from = 0;
    int to = 0;
    Label label = 0;
    bool directed = true;

    int otherEnd(int vertex) const { return vertex == from ? to : from; }
    /// The same edge, written one way: an undirected one goes from its lower end.
    Edge normalised() const { return directed || from <= to ? *this : Edge{to, from, label, directed}; }

    auto operator<=>(const Edge &) const = default;
};

/// A labelled multigraph. Loops and parallel edges are allowed.
struct Graph
{
    std::vector<Label> vertices;
    std::vector<Edge> edges;

    int vertexCount() const { return static_cast<int>(vertices.size()); }
    int edgeCount() const { return static_cast<int>(edges.size()); }
    /// How many different labels are in use.
    int labelCount() const;

    int addVertex(Label label);
};

/// The edges at each vertex, in one flat array. A loop is listed once.
class Adjacency
{
public:
    explicit Adjacency(const Graph &graph);

    std::span<const int> edgesAt(int vertex) const
    {
        return {m_edges.data() + m_starts[vertex], m_edges.data() + m_starts[vertex + 1]};
    }

private:
    std::vector<int> m_starts;
    std::vector<int> m_edges;
};

/// Every vertex, one connected component after another, each breadth first.
std::vector<int> breadthFirstOrder(const Graph &graph);

/// The vertices of each connected component, in rising order.
std::vector<std::vector<int>> components(const Graph &graph);

/// The given vertices, numbered in the order given, with every edge between them.
Graph inducedSubgraph(const Graph &graph, const std::vector<int> &vertices);

} // namespace meno
