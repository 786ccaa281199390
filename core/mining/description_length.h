#pragma once

#include "core/mining/substructure.h"

namespace meno {

/// Subdue's description length in bits, for a table of `labelCount` labels.
double descriptionLength(const Graph &graph, int labelCount);

/// Measures how short a graph gets when a substructure's instances become single vertices. It looks only at the edges
/// that touch the instances and never builds the compressed graph. Not for use from two threads at once.
class CompressionMeter
{
public:
    /// Both must outlive the meter.
    CompressionMeter(const Graph &graph, const Adjacency &adjacency);

    double graphBits() const { return m_graphBits; }

    /// The bits of the pattern, of the compressed graph, and of where its edges attach inside the instances.
    double compressedBits(const Substructure &substructure);

    /// How often each count occurs: all that the formula needs to know of rows or of cells.
    using Histogram = std::vector<int>;

private:
    struct Cell
    {
        int row;
        int edges;
    };

    void markInstances(const Substructure &substructure);
    void clearMarks(const Substructure &substructure);
    void removeOldCell(int edge);
    void changeRow(int row, int change);
    int moveEdgesOf(const Substructure &substructure, int instance);
    int addNewCells(int instance, int instanceCount);

    const Graph &m_graph;
    const Adjacency &m_adjacency;
    int m_labelCount;
    double m_graphBits;
    std::vector<Cell> m_cells;
    std::vector<int> m_cellOfEdge;
    std::vector<int> m_cellsInRow;
    Histogram m_rows;
    Histogram m_cellSizes;

    // Scratch space for one measurement.
    std::vector<int> m_owner;
    std::vector<std::uint8_t> m_inInstance;
    std::vector<unsigned> m_cellStamp;
    unsigned m_stamp = 0;
    std::vector<int> m_rowChange;
    std::vector<int> m_changedRows;
    std::vector<std::pair<int, int>> m_newCells;
    Histogram m_newRows;
    Histogram m_newCellSizes;
};

} // namespace meno
