#pragma once

#include "core/base/work.h"
#include "core/formats/table_layout.h"
#include "core/graph/graph_set.h"

namespace meno {

/// CSV or TSV with an edge in each row. A row whose label is `type` or `rdf:type` gives its first vertex a label
/// instead, unless columns do that. Throws `Error`.
GraphSet readTable(const std::string &name, std::string_view text, const TableOptions &options = {},
                   bool undirected = false, const Work &work = {});

} // namespace meno
