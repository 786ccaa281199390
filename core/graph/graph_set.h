#pragma once

#include "core/graph/graph.h"

#include <string>

namespace meno {

/// What a graph file holds: one or more graphs, each a positive or a negative example, side by side in one `Graph`.
struct GraphSet
{
    Graph graph;
    std::vector<std::string> labels; ///< The text of each label.
    std::vector<std::string> ids;    ///< By vertex: what the file calls it within its own graph.
    std::vector<int> exampleOf;      ///< By vertex: its graph, counted from 0.
    std::vector<bool> isPositive;    ///< By graph.

    int exampleCount() const { return static_cast<int>(isPositive.size()); }
    /// Adds the label if it is new. For the odd one; a reader uses `GraphSetBuilder`.
    Label labelFor(const std::string &text);
    /// A graph whose labels are `theirs`, with this set's labels of the same text, so that the two can be compared.
    Graph inOwnLabels(Graph other, const std::vector<std::string> &theirs);
};

/// Labels that are numbers are compared by value, so `1.0` and `1e0` both give `1`. Other text stays as it is.
std::string canonicalLabel(std::string_view text);

} // namespace meno
