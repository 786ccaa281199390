#pragma once

#include "core/base/work.h"
#include "core/graph/graph_set.h"

namespace meno {

/// Python Subdue's array of vertices and edges. `undirected` is for edges that do not say. Throws `Error`.
GraphSet readSubdueJson(const std::string &name, std::string_view text, bool undirected = false, const Work &work = {});

} // namespace meno
