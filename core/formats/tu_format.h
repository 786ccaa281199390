#pragma once

#include "core/base/work.h"
#include "core/graph/graph_set.h"

namespace meno {

/// Whether the path is a folder, or one of the files of a TU data set.
bool isTuPath(const std::string &path);

/// A TU data set: `DS_A.txt`, `DS_graph_indicator.txt` and any files of labels. An edge that is listed both ways is
/// one undirected edge. Graphs of the class `positive` are positive, or all if that is `all`; if it is empty, the
/// greater of two classes is. Throws `Error`.
GraphSet readTu(const std::string &path, bool undirected = false, const std::string &positive = {},
                const Work &work = {});

} // namespace meno
