#pragma once

#include "core/graph/scene_graph.h"
#include "core/mining/mining_run.h"
#include "sessions/state.h"

namespace meno {

/// Plain mining, as Subdue does it. A path that is empty is not used.
struct MiningJob
{
    MiningSettings settings;
    bool undirected = false; ///< For the predefined patterns' `e` edges.
    std::string predefinedPath{};
    std::string patternsPath{};   ///< Gets each iteration's best pattern.
    std::string compressedPath{}; ///< Gets the graph after the last iteration.
};

/// Reads the predefined patterns, mines, and writes the files. Throws `Error`.
MiningRun runJob(GraphSet set, const MiningJob &job, const Work &work = {});

/// Makes a concept of each predefined pattern and each reported one that gains anything, unless the library has it.
/// `vocabulary` is that of `graphSetOf` if the scene's facts were mined, and empty if a graph file was.
Change recordMining(const State &state, RevisionId scene, const MiningRun &run, const MiningSettings &settings,
                    const Vocabulary &vocabulary);

/// Both of the above, on a scene of the session.
Change mineIn(const State &state, RevisionId scene, const MiningJob &job, const Work &work = {});

} // namespace meno
