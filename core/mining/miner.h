#pragma once

#include "core/base/work.h"
#include "core/graph/graph_set.h"
#include "core/mining/settings.h"
#include "core/mining/substructure.h"

namespace meno {

/// One iteration of Subdue's beam search. Returns the best substructures first, with their instances in the positive
/// and the negative graphs. A lone vertex compresses nothing, so only set cover reports one. When stopped, returns the
/// best so far.
std::vector<Substructure> mine(const GraphSet &set, const MiningSettings &settings, const Work &work = {});
std::vector<Substructure> mine(const Graph &graph, const MiningSettings &settings, const Work &work = {});

} // namespace meno
