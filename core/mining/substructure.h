#pragma once

#include "core/graph/graph.h"

namespace meno {

/// A connected pattern and places where it occurs in a graph.
///
/// An embedding lists the graph's vertices and edges in the pattern's order. The first `instanceCount` embeddings
/// share no vertex and are the instances; the others are spares, which a larger pattern may yet need.
struct Substructure
{
    Graph pattern;
    std::vector<int> vertices{};
    std::vector<int> edges{};
    int instanceCount = 0;
    double value = 0; ///< Bits before compression over bits after: above 1 is a saving.
    double bitsSaved = 0;

    int embeddingCount() const { return static_cast<int>(vertices.size() / pattern.vertices.size()); }

    std::span<const int> verticesOf(int embedding) const
    {
        return std::span(vertices).subspan(embedding * pattern.vertices.size(), pattern.vertices.size());
    }
    std::span<const int> edgesOf(int embedding) const
    {
        return std::span(edges).subspan(embedding * pattern.edges.size(), pattern.edges.size());
    }

    /// Keeps these embeddings, in this order.
    void keep(const std::vector<int> &embeddings);
};

/// Chooses sets that share no element, as many as a greedy pass finds. Keeps its scratch space between calls.
class Packer
{
public:
    explicit Packer(std::size_t elementCount) : m_uses(elementCount) {}

    struct Packing
    {
        std::vector<int> disjoint;
        std::vector<int> spares;
    };

    /// The least contested sets go first. Others become spares while no element is in more than `maxUses` sets.
    Packing pack(const std::vector<std::span<const int>> &sets, int maxUses = 1);

private:
    std::vector<int> m_uses;
};

} // namespace meno
