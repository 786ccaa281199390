#pragma once

#include "core/base/work.h"
#include "core/graph/graph_set.h"

namespace meno {

/// Graphviz parses the text, in the `meno-layout` process. Each graph is an example. Throws `Error`.
GraphSet readDot(const std::string &name, std::string_view text, const Work &work = {});

std::string dotText(const GraphSet &set);

} // namespace meno
