#pragma once

#include "core/mining/corpus.h"
#include "core/mining/substructure.h"

namespace meno {

/// The base-2 logarithm, with lg 0 = 0.
double lg(double value);

/// Subdue's description length in bits, for a table of `labelCount` labels.
double descriptionLength(const Graph &graph, int labelCount);

/// Measures how short the positive graphs, or the negative ones, get when a substructure's instances become single
/// vertices. It looks only at the edges that touch the instances and never builds the compressed graph. It has
/// scratch space, so each thread needs its own.
class CompressionMeter
{
public:
    /// The corpus must outlive the meter.
    CompressionMeter(const Corpus &corpus, bool positive);

    int vertexCount() const { return m_vertexCount; }
    int edgeCount() const { return m_edgeCount; }
    double graphBits() const { return m_graphBits; }
    /// The most cells in one row of the adjacency matrix, and the most edges in one cell.
    int widestRow() const;
    int fullestCell() const;

    /// The bits of the compressed graphs, and of where their edges attach inside the instances.
    /// The instances must lie on this meter's side and share no vertex.
    double compressedBits(const Substructure &substructure, const std::vector<int> &instances);

    /// How often each count occurs: all that the formula needs to know of rows or of cells.
    using Histogram = std::vector<int>;

private:
    struct Row
    {
        int cells = 0;
        int change = 0; ///< Scratch space.
    };

    void mark(std::span<const int> vertices, int owner);
    void prefetchAround(std::span<const int> vertices) const;
    void changeRow(int row, int change);
    int moveEdgesAt(int vertex, int newVertices);
    int addNewCells(int owner, int newVertices);

    const Corpus &m_corpus;
    int m_vertexCount = 0;
    int m_edgeCount = 0;
    double m_graphBits = 0;
    std::vector<Row> m_rows;
    std::vector<int> m_cellSizeAt; ///< By arc: the edges in its cell, for the cell's first edge; else 0.
    Histogram m_rowSizes;
    Histogram m_cellSizes;

    // Scratch space for one measurement.
    std::vector<int> m_owner;     ///< By vertex: the new vertex that it becomes part of, or -1.
    std::vector<bool> m_absorbed; ///< By edge, for the instance at hand.
    std::vector<int> m_changedRows;
    std::vector<std::pair<int, int>> m_newCells;
    Histogram m_newRowSizes;
    Histogram m_newCellSizes;
};

} // namespace meno
