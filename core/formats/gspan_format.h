#pragma once

#include "core/base/work.h"
#include "core/graph/graph_set.h"

namespace meno {

/// gSpan's graph database, and GraMi's `.lg`. Every edge is undirected and every graph positive. Throws `Error`.
GraphSet readGspan(const std::string &name, std::string_view text, const Work &work = {});

} // namespace meno
