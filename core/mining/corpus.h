#pragma once

#include "core/graph/graph_set.h"

namespace meno {

/// A set of graphs, indexed for the search. It does not change, so threads share it.
class Corpus
{
public:
    /// An edge as seen from one of its ends, with all that growing a pattern needs beside it in memory.
    struct Arc
    {
        int edge;
        int far;
        Label farLabel;
        Label label : 30;
        bool directed : 1;
        bool outwards : 1; ///< Also of an undirected edge, as it was written.
    };

    struct Component
    {
        int vertices = 0;
        int edges = 0;
        int cells = 0; ///< Pairs of vertices with an edge between them.
    };

    /// The set must outlive the corpus.
    explicit Corpus(const GraphSet &set);

    const GraphSet &set() const { return m_set; }
    const Graph &graph() const { return m_set.graph; }
    /// A loop is listed once.
    std::span<const Arc> arcsAt(int vertex) const
    {
        return {m_arcs.data() + m_starts[vertex], m_arcs.data() + m_starts[vertex + 1]};
    }

    /// Arcs are numbered from 0, vertex after vertex.
    int numberOf(const Arc &arc) const { return static_cast<int>(&arc - m_arcs.data()); }
    std::span<const Arc> arcs() const { return m_arcs; }

    bool hasNegatives() const { return m_hasNegatives; }
    bool isPositive(int vertex) const { return !m_hasNegatives || m_set.isPositive[m_set.exampleOf[vertex]]; }
    int labelCount() const { return m_labelCount; }

    int componentOf(int vertex) const { return m_componentOf[vertex]; }
    const std::vector<Component> &components() const { return m_components; }

private:
    void findComponents();

    const GraphSet &m_set;
    std::vector<int> m_starts;
    std::vector<Arc> m_arcs;
    bool m_hasNegatives;
    int m_labelCount;
    std::vector<int> m_componentOf;
    std::vector<Component> m_components;
};

/// A graph as a set of one positive.
GraphSet asGraphSet(Graph graph);

} // namespace meno
