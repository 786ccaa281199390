#pragma once

#include "core/base/work.h"
#include "core/formats/table_layout.h"
#include "core/graph/graph_set.h"

#include <optional>

namespace meno {

enum class GraphFormat : std::uint8_t { Subdue, SubdueJson, Gspan, GraphMl, Dot, Table };

struct GraphOptions
{
    bool undirected = false; ///< Edges whose direction the format leaves open are undirected.
    TableOptions table{};
    std::string positiveClass{}; ///< Of a TU data set: see `readTu`.
};

/// By the suffix, which `.gz` may follow, and else by the text. Nothing for Prolog and molecules.
std::optional<GraphFormat> graphFormatOf(const std::string &path, std::string_view text);

/// Whether the path is in one of the graph formats, and not Prolog or molecules. A pipe is not looked into.
bool isGraphFile(const std::string &path);

/// Text of no known format is taken for `.g`. Throws `Error`.
GraphSet readGraph(const std::string &path, std::string_view text, const GraphOptions &options = {},
                   const Work &work = {});

/// A file, or a TU data set. Throws `Error`.
GraphSet readGraphFile(const std::string &path, const GraphOptions &options = {}, const Work &work = {});

/// Whole or not at all: GraphML or DOT if the suffix says so, and else `.g`. `.gz` may follow. Throws `Error`.
void writeGraphFile(const std::string &path, const GraphSet &set);

} // namespace meno
