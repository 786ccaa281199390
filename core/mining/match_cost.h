#pragma once

#include "core/graph/graph.h"

#include <stop_token>

namespace meno {

/// The fewest edits that turn one graph into the other, or `bound + 1` if that is more than `bound`.
///
/// The edits are Subdue's, at a cost of 1 each: insert or delete a vertex or an edge, change a label, reverse an edge,
/// or make it directed or undirected. The search is exact up to a fixed number of steps, and then gives its best.
int matchCost(const Graph &a, const Graph &b, int bound);

struct EditDistance
{
    int cost;
    bool exact; ///< If not, it is an upper bound.
};

constexpr int maxVerticesToMatch = 200;

/// The same with no bound, and with many more steps.
EditDistance editDistance(const Graph &a, const Graph &b, const std::stop_token &stop = {});

} // namespace meno
