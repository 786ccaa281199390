#pragma once

#include "core/graph/graph.h"

namespace meno {

/// In an inexact instance, what stands for a vertex or an edge that it lacks.
constexpr int missing = -1;

/// How many of an instance's vertices, or of its edges, are not missing.
int countPresent(std::span<const int> elements);

/// A connected pattern and places where it occurs in a graph.
///
/// An embedding lists the graph's vertices and edges in the pattern's order. The first `instanceCount` embeddings
/// are the instances; the others are spares that overlap them, which a larger pattern may yet need.
struct Substructure
{
    Graph pattern;
    std::vector<int> vertices{};
    std::vector<int> edges{};
    int instanceCount = 0;
    std::vector<int> edits{}; ///< By instance, if any is inexact.
    double value = 0;         ///< Higher is better. For compression, above 1 is a saving.
    double promise = 0; ///< What the beam ranks by: the value, unless that is a poor guide to what can grow from it.
    double saved = 0;   ///< In bits, or in vertices and edges.

    int embeddingCount() const { return static_cast<int>(vertices.size() / pattern.vertices.size()); }

    std::span<const int> verticesOf(int embedding) const
    {
        return std::span(vertices).subspan(embedding * pattern.vertices.size(), pattern.vertices.size());
    }
    std::span<const int> edgesOf(int embedding) const
    {
        return std::span(edges).subspan(embedding * pattern.edges.size(), pattern.edges.size());
    }
    /// One that it has, by which to tell its graph.
    int aVertexOf(int embedding) const;

    /// With just these embeddings, in this order.
    Substructure with(const std::vector<int> &embeddings) const;
    Substructure withoutSpares() const;
};

} // namespace meno
