#pragma once

#include "core/base/random.h"
#include "core/graph/graph.h"

namespace meno::test {

/// With loops, parallel edges, and both directed and undirected ones.
Graph randomGraph(Random &random, int vertices, int edges, int labels);
/// The same graph, with its vertices and edges in another order.
Graph shuffled(const Graph &graph, Random &random);
/// Equal for two graphs exactly if they are isomorphic, by trying every numbering.
std::pair<std::vector<Label>, std::vector<Edge>> bruteCanonical(const Graph &graph);

/// The graph of Subdue's manual: four triangles on squares, a circle and a rectangle.
Graph sampleGraph();

} // namespace meno::test
