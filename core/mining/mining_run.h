#pragma once

#include "core/base/work.h"
#include "core/graph/graph_set.h"
#include "core/mining/settings.h"

namespace meno {

/// A substructure in the file's own terms.
struct Finding
{
    struct Instance
    {
        std::vector<std::string> ids; ///< In the pattern's order; empty for a vertex that it lacks.
        int graph;                    ///< Counted from 1.
        int edits;
    };

    Graph pattern;
    double value = 0;
    double saved = 0;
    std::vector<Instance> positives{};
    std::vector<Instance> negatives{};
    Label label = -1; ///< That its instances were replaced by, if they were.
};

/// All that `meno-cli mine` does: predefined patterns, then iterations of search and compression.
struct MiningRun
{
    int vertices = 0; ///< These three are of the positive graphs, as given.
    int edges = 0;
    double bits = 0;
    std::vector<Finding> predefined{};
    std::vector<std::vector<Finding>> iterations{}; ///< Best first.
    /// After the last iteration. Its labels are those of every pattern. A vertex for the third instance of the first
    /// iteration's pattern has the label `SUB_1` and the id `SUB_1#3`.
    GraphSet compressed{};
};

/// Each graph of `patterns` is found and compressed first. Iterations end early when nothing more is gained.
/// Throws `Error` if there is no positive graph, or a pattern is not connected.
MiningRun runMining(GraphSet set, const GraphSet &patterns, MiningSettings settings, const Work &work = {});

/// Findings' patterns as a set of graphs, to be written to a file.
GraphSet patternsOf(const std::vector<Finding> &findings, std::vector<std::string> labels);

} // namespace meno
