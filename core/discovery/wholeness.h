#pragma once

#include "core/graph/scene_graph.h"
#include "core/mining/substructure.h"

namespace meno {

/// Tells, from what surrounds a pattern in the graph, whether it is too little or too much to be a thing.
class Surroundings
{
public:
    /// The references must outlive it.
    Surroundings(const Graph &graph, const Vocabulary &vocabulary);

    /// The pattern with each part and relation that nearly all its instances also have, unless such parts mostly
    /// belong elsewhere. It gets at most `room` more vertices, and no more of a kind that a vertex has already.
    Graph completed(const Substructure &mined, int room) const;

    /// Whether it holds together only by things that stand beside each other no oftener than chance would have it.
    bool isCoincidence(const Graph &pattern) const;

private:
    bool isTelling(Label from, const Edge &edge, Label to) const;

    const Graph &m_graph;
    const Vocabulary &m_vocabulary;
    Adjacency m_adjacency;
    std::vector<int> m_uses; ///< Of each label.
    /// Edges by the label of their start, their own and that of their end, where -1 is any.
    std::map<std::tuple<Label, Label, Label>, int> m_edges;
};

} // namespace meno
