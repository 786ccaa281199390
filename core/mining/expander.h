#pragma once

#include "core/mining/substructure.h"

#include <stop_token>

namespace meno {

/// Grows substructures by one edge in every way that the graph allows.
class Expander
{
public:
    /// No pattern gets a label marked in `excluded`, or more than `maxVertices` vertices. The references must outlive
    /// the expander.
    Expander(const Graph &graph, const Adjacency &adjacency, const std::vector<bool> &excluded, int maxVertices);

    /// One single-vertex substructure for each label that occurs twice or more.
    std::vector<Substructure> seeds() const;

    /// The children that have two instances or more, no two of them isomorphic.
    std::vector<Substructure> childrenOf(const std::vector<Substructure> &parents, const std::stop_token &stop);

private:
    /// An edge to add to a pattern. An end equal to the pattern's vertex count is a new vertex.
    struct Extension
    {
        Edge edge;
        Label newVertex;

        auto operator<=>(const Extension &) const = default;
    };

    struct Occurrence
    {
        int embedding;
        int edge;
        int farVertex;
    };

    class Extensions;
    class Brood;

    void collect(const Substructure &parent, int embedding, Extensions &extensions);
    void chooseInstances(Substructure &child);
    bool isExcluded(Label label) const { return label < std::ssize(m_excluded) && m_excluded[label]; }

    const Graph &m_graph;
    const Adjacency &m_adjacency;
    const std::vector<bool> &m_excluded;
    int m_maxVertices;
    Packer m_packer;
    std::vector<int> m_placeOf;        ///< By vertex: its place in the embedding at hand, or -1.
    std::vector<std::uint8_t> m_inUse; ///< By edge: whether the embedding at hand has it.
};

} // namespace meno
