#include "core/mining/description_length.h"

#include "core/base/ranges.h"

#include <cmath>
#include <utility>

namespace meno {
namespace {

using Histogram = CompressionMeter::Histogram;
using Position = std::pair<int, int>; ///< Row and column in the adjacency matrix.

double lg(double value)
{
    return value > 0 ? std::log2(value) : 0;
}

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

CompressionMeter::CompressionMeter(const Graph &graph, const Adjacency &adjacency)
    : m_graph(graph), m_adjacency(adjacency), m_labelCount(graph.labelCount()),
      m_graphBits(descriptionLength(graph, m_labelCount)), m_cellsInRow(graph.vertices.size()),
      m_owner(graph.vertices.size(), -1), m_inInstance(graph.edges.size()), m_rowChange(graph.vertices.size())
{
    std::vector<Position> positions = mapped(graph.edges, positionOf);
    std::vector<Position> distinct;
    forEachCell(positions, [&](Position position, int edges) {
        distinct.push_back(position);
        m_cells.push_back({position.first, edges});
        ++m_cellsInRow[position.first];
        tally(m_cellSizes, edges);
    });
    for (const Edge &edge : graph.edges)
        m_cellOfEdge.push_back(
            static_cast<int>(std::ranges::lower_bound(distinct, positionOf(edge)) - distinct.begin()));
    for (const int cells : m_cellsInRow)
        tally(m_rows, cells);
    m_cellStamp.resize(m_cells.size());
}

double CompressionMeter::compressedBits(const Substructure &substructure)
{
    const Graph &pattern = substructure.pattern;
    const int instances = substructure.instanceCount;
    m_newRows = m_rows;
    m_newCellSizes = m_cellSizes;
    ++m_stamp;

    markInstances(substructure);
    int attachedEnds = 0;
    for (int instance = 0; instance < instances; ++instance) {
        attachedEnds += moveEdgesOf(substructure, instance);
        tally(m_newRows, addNewCells(instance, instances));
    }
    for (const int row : m_changedRows) {
        tally(m_newRows, m_cellsInRow[row], -1);
        tally(m_newRows, m_cellsInRow[row] + std::exchange(m_rowChange[row], 0));
    }
    m_changedRows.clear();
    clearMarks(substructure);

    const int vertices = m_graph.vertexCount() - instances * (pattern.vertexCount() - 1);
    const int edges = m_graph.edgeCount() - instances * pattern.edgeCount();
    return descriptionLength(pattern, m_labelCount) +
           bitsFor(vertices, edges, m_labelCount + 1, m_newRows, m_newCellSizes) +
           lg(pattern.vertexCount()) * attachedEnds;
}

void CompressionMeter::markInstances(const Substructure &substructure)
{
    for (int instance = 0; instance < substructure.instanceCount; ++instance) {
        for (const int vertex : substructure.verticesOf(instance)) {
            m_owner[vertex] = instance;
            tally(m_newRows, m_cellsInRow[vertex], -1);
        }
        for (const int edge : substructure.edgesOf(instance))
            m_inInstance[edge] = 1;
    }
}

void CompressionMeter::clearMarks(const Substructure &substructure)
{
    for (int instance = 0; instance < substructure.instanceCount; ++instance) {
        for (const int vertex : substructure.verticesOf(instance))
            m_owner[vertex] = -1;
        for (const int edge : substructure.edgesOf(instance))
            m_inInstance[edge] = 0;
    }
}

void CompressionMeter::removeOldCell(int edge)
{
    const int index = m_cellOfEdge[edge];
    if (std::exchange(m_cellStamp[index], m_stamp) == m_stamp)
        return;
    --m_newCellSizes[m_cells[index].edges];
    if (m_owner[m_cells[index].row] < 0)
        changeRow(m_cells[index].row, -1);
}

void CompressionMeter::changeRow(int row, int change)
{
    // A row may be listed twice; its second turn then changes nothing.
    if (m_rowChange[row] == 0)
        m_changedRows.push_back(row);
    m_rowChange[row] += change;
}

/// Collects the new positions of the edges that this instance answers for: those in its row, and those from an
/// untouched vertex. New vertices come first in the compressed graph. Returns the number of edge ends on it.
int CompressionMeter::moveEdgesOf(const Substructure &substructure, int instance)
{
    const int instances = substructure.instanceCount;
    const auto renumbered = [&](int vertex) { return m_owner[vertex] >= 0 ? m_owner[vertex] : instances + vertex; };
    m_newCells.clear();
    int ends = 0;
    for (const int vertex : substructure.verticesOf(instance)) {
        for (const int index : m_adjacency.edgesAt(vertex)) {
            removeOldCell(index);
            if (m_inInstance[index] != 0)
                continue;
            const Edge &edge = m_graph.edges[index];
            ends += edge.from == edge.to ? 2 : 1;
            const Position position = positionOf({renumbered(edge.from), renumbered(edge.to), 0, edge.directed});
            const bool seenFromOtherEnd = position.first == position.second && vertex != edge.from;
            if (!seenFromOtherEnd && (position.first == instance || position.first >= instances))
                m_newCells.push_back(position);
        }
    }
    return ends;
}

/// Returns the number of cells in the instance's own row.
int CompressionMeter::addNewCells(int instance, int instanceCount)
{
    int ownCells = 0;
    forEachCell(m_newCells, [&](Position position, int edges) {
        tally(m_newCellSizes, edges);
        if (position.first == instance)
            ++ownCells;
        else
            changeRow(position.first - instanceCount, 1);
    });
    return ownCells;
}

} // namespace meno
