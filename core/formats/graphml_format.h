#pragma once

#include "core/base/work.h"
#include "core/graph/graph_set.h"

namespace meno {

/// Each outermost graph is an example. `undirected` is for graphs with no `edgedefault`. Throws `Error`.
GraphSet readGraphMl(const std::string &name, std::string_view text, bool undirected = false, const Work &work = {});

std::string graphMlText(const GraphSet &set);

} // namespace meno
