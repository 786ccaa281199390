#include "core/mining/description_length.h"

#include "core/base/ranges.h"

#include <cmath>
#include <utility>

namespace meno {
namespace {

using Histogram = CompressionMeter::Histogram;
using Position = std::pair<int, int>; ///< Row and column in the adjacency matrix.

void tally(Histogram &histogram, int value, int change = 1)
{
    if (value >= std::ssize(histogram))
        histogram.resize(value + 1);
    histogram[value] += change;
}

int largest(const Histogram &histogram)
{
    int value = static_cast<int>(histogram.size()) - 1;
    while (value > 0 && histogram[value] == 0)
        --value;
    return std::max(value, 0);
}

/// `rows` counts rows by their number of marked cells, and `cellSizes` counts cells by their number of edges.
double bitsFor(int vertices, int edges, int labels, const Histogram &rows, const Histogram &cellSizes)
{
    const int widest = largest(rows);
    double rowBits = (vertices + 1) * lg(widest + 1);
    double lgBinomial = 0;
    double cells = 0;
    for (int k = 1; k <= widest; ++k) {
        lgBinomial += lg(vertices - k + 1) - lg(k);
        rowBits += rows[k] * lgBinomial;
        cells += static_cast<double>(rows[k]) * k;
    }
    const double vertexBits = lg(vertices) + vertices * lg(labels);
    const double edgeBits = edges * (1 + lg(labels)) + (cells + 1) * lg(largest(cellSizes));
    return vertexBits + rowBits + edgeBits;
}

Position positionOf(const Edge &edge)
{
    const Edge normal = edge.normalised();
    return {normal.from, normal.to};
}

/// Sorts the positions and calls `visit` with each distinct one and how often it occurs.
template <typename Visit>
void forEachCell(std::vector<Position> &positions, const Visit &visit)
{
    std::ranges::sort(positions);
    for (std::size_t first = 0, last = 0; first < positions.size(); first = last) {
        while (last < positions.size() && positions[last] == positions[first])
            ++last;
        visit(positions[first], static_cast<int>(last - first));
    }
}

} // namespace

double lg(double value)
{
    return value > 0 ? std::log2(value) : 0;
}

double descriptionLength(const Graph &graph, int labelCount)
{
    std::vector<Position> positions = mapped(graph.edges, positionOf);
    std::vector<int> cellsInRow(graph.vertices.size());
    Histogram rows;
    Histogram cellSizes;
    forEachCell(positions, [&](Position position, int edges) {
        ++cellsInRow[position.first];
        tally(cellSizes, edges);
    });
    for (const int cells : cellsInRow)
        tally(rows, cells);
    return bitsFor(graph.vertexCount(), graph.edgeCount(), labelCount, rows, cellSizes);
}

CompressionMeter::CompressionMeter(const Corpus &corpus, bool positive) : m_corpus(corpus)
{
    if (!positive && !corpus.hasNegatives())
        return;
    m_rows.resize(corpus.graph().vertices.size());
    m_owner.resize(m_rows.size(), -1);
    m_absorbed.resize(corpus.graph().edges.size());
    std::vector<int> cellSizeOf(m_absorbed.size());
    std::vector<std::pair<int, int>> cellInColumn(m_rows.size(), {-1, 0}); // Its row, and its first edge.
    for (int row = 0; row < std::ssize(m_rows); ++row) {
        if (corpus.isPositive(row) != positive)
            continue;
        ++m_vertexCount;
        for (const Corpus::Arc &arc : corpus.arcsAt(row)) {
            if (arc.directed ? !arc.outwards : arc.far < row)
                continue;
            ++m_edgeCount;
            if (cellInColumn[arc.far].first != row) {
                cellInColumn[arc.far] = {row, arc.edge};
                ++m_rows[row].cells;
            }
            ++cellSizeOf[cellInColumn[arc.far].second];
        }
        tally(m_rowSizes, m_rows[row].cells);
    }
    for (const int size : cellSizeOf)
        tally(m_cellSizes, size);
    m_cellSizeAt = mapped(corpus.arcs(), [&](const Corpus::Arc &arc) { return cellSizeOf[arc.edge]; });
    m_graphBits = bitsFor(m_vertexCount, m_edgeCount, corpus.labelCount(), m_rowSizes, m_cellSizes);
}

int CompressionMeter::widestRow() const
{
    return largest(m_rowSizes);
}

int CompressionMeter::fullestCell() const
{
    return largest(m_cellSizes);
}

double CompressionMeter::compressedBits(const Substructure &substructure, const std::vector<int> &instances)
{
    const int newVertices = static_cast<int>(instances.size());
    m_newRowSizes = m_rowSizes;
    m_newCellSizes = m_cellSizes;
    for (int owner = 0; owner < newVertices; ++owner)
        mark(substructure.verticesOf(instances[owner]), owner);

    int vertices = m_vertexCount + newVertices;
    int edges = m_edgeCount;
    int attachedEnds = 0;
    for (int owner = 0; owner < newVertices; ++owner) {
        constexpr int lookAhead = 3;
        prefetchAround(substructure.verticesOf(instances[std::min(owner + lookAhead, newVertices - 1)]));
        const auto setAbsorbed = [&](bool absorbed) {
            for (const int edge : substructure.edgesOf(instances[owner])) {
                if (edge != missing)
                    m_absorbed[edge] = absorbed;
            }
        };
        setAbsorbed(true);
        m_newCells.clear();
        for (const int vertex : substructure.verticesOf(instances[owner])) {
            if (vertex == missing)
                continue;
            --vertices;
            --m_newRowSizes[m_rows[vertex].cells];
            attachedEnds += moveEdgesAt(vertex, newVertices);
        }
        setAbsorbed(false);
        edges -= countPresent(substructure.edgesOf(instances[owner]));
        tally(m_newRowSizes, addNewCells(owner, newVertices));
    }
    for (const int index : m_changedRows) {
        Row &row = m_rows[index];
        tally(m_newRowSizes, row.cells, -1);
        tally(m_newRowSizes, row.cells + std::exchange(row.change, 0));
    }
    m_changedRows.clear();
    for (const int instance : instances)
        mark(substructure.verticesOf(instance), -1);

    return bitsFor(vertices, edges, m_corpus.labelCount() + 1, m_newRowSizes, m_newCellSizes) +
           lg(substructure.pattern.vertexCount()) * attachedEnds;
}

/// An owner of -1 clears the marks.
void CompressionMeter::mark(std::span<const int> vertices, int owner)
{
    for (const int vertex : vertices) {
        if (vertex != missing)
            m_owner[vertex] = owner;
    }
}

/// In a large graph, waiting for the neighbours to arrive from memory would be half of all the time.
void CompressionMeter::prefetchAround(std::span<const int> vertices) const
{
    for (const int vertex : vertices) {
        for (const Corpus::Arc &arc : vertex == missing ? std::span<const Corpus::Arc>() : m_corpus.arcsAt(vertex)) {
            __builtin_prefetch(&m_owner[arc.far]);
            __builtin_prefetch(&m_rows[arc.far]);
        }
    }
}

void CompressionMeter::changeRow(int row, int change)
{
    // A row may be listed twice; its second turn then changes nothing.
    if (m_rows[row].change == 0)
        m_changedRows.push_back(row);
    m_rows[row].change += change;
}

/// Takes a vertex's cells out of the old matrix, and collects the new positions of the edges that its owner answers
/// for: those in its row, and those from an untouched vertex. New vertices come first in the compressed graph.
/// Returns the number of edge ends that stay attached.
int CompressionMeter::moveEdgesAt(int vertex, int newVertices)
{
    const int owner = m_owner[vertex];
    int ends = 0;
    for (const Corpus::Arc &arc : m_corpus.arcsAt(vertex)) {
        const int cellSize = m_cellSizeAt[m_corpus.numberOf(arc)];
        const int farOwner = m_owner[arc.far];
        const bool inOwnRow = arc.directed ? arc.outwards : vertex <= arc.far;
        if (cellSize > 0 && (inOwnRow || farOwner < 0)) {
            --m_newCellSizes[cellSize];
            if (!inOwnRow)
                changeRow(arc.far, -1);
        }
        if (farOwner == owner && m_absorbed[arc.edge])
            continue;
        ends += arc.far == vertex ? 2 : 1;
        const int far = farOwner >= 0 ? farOwner : newVertices + arc.far;
        if (arc.directed || far == owner ? arc.outwards : owner < far)
            m_newCells.emplace_back(owner, far);
        else if (farOwner < 0)
            m_newCells.emplace_back(far, owner);
    }
    return ends;
}

/// Returns the number of cells in the owner's own row.
int CompressionMeter::addNewCells(int owner, int newVertices)
{
    int ownCells = 0;
    forEachCell(m_newCells, [&](Position position, int edges) {
        tally(m_newCellSizes, edges);
        if (position.first == owner)
            ++ownCells;
        else
            changeRow(position.first - newVertices, 1);
    });
    return ownCells;
}

} // namespace meno
