#pragma once

#include "app/cli/arguments.h"
#include "core/formats/graph_file.h"

namespace meno::cli {

/// The options of every command that reads a graph file. `options` must outlive the parsing.
void declareGraphOptions(Arguments &arguments, GraphOptions &options);

} // namespace meno::cli
