#pragma once

#include "core/base/work.h"
#include "core/graph/graph_set.h"

namespace meno {

/// Subdue's `.g`, and its files of patterns, in which `PS` or `S` begins each. With `undirected`, an `e` line is an
/// undirected edge. Throws `Error`.
GraphSet readSubdue(const std::string &name, std::string_view text, bool undirected = false, const Work &work = {});

/// `opening` begins each positive graph: `XP`, or `PS` for patterns.
std::string subdueText(const GraphSet &set, std::string_view opening = "XP");

} // namespace meno
