#pragma once

#include "core/base/work.h"
#include "core/graph/graph_set.h"

namespace meno {

struct GraphOptions
{
    bool undirected = false; ///< Edges whose direction the format leaves open are undirected.
};

/// Whether the path is in one of the graph formats, and not Prolog.
bool isGraphFile(const std::string &path);

/// Throws `Error`.
GraphSet readGraphFile(const std::string &path, const GraphOptions &options = {}, const Work &work = {});

/// Whole or not at all, in the format that the suffix names. Throws `Error`.
void writeGraphFile(const std::string &path, const GraphSet &set);

} // namespace meno
