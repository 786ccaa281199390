#pragma once

#include "core/base/work.h"
#include "core/mining/substructure.h"

namespace meno {

struct MiningSettings
{
    int beam = 4;                 ///< Patterns kept at each size.
    int maxVertices = 1000;       ///< Of a pattern.
    int best = 3;                 ///< Patterns returned.
    std::vector<bool> excluded{}; ///< By label: left out of every pattern.
};

/// Subdue's beam search under minimum description length, with exact matching. Returns the best substructures first,
/// each with at least one edge and two instances. When stopped, returns the best so far.
std::vector<Substructure> mine(const Graph &graph, const MiningSettings &settings, const Work &work = {});

} // namespace meno
