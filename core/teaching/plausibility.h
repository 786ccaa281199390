#pragma once

#include "core/teaching/candidates.h"

namespace meno {

/// Gives each candidate its sort and its odds. A concept is expected to have so many constraints of each kind, and
/// those that hold share that number, so each of many coincidences counts for little.
void weigh(std::vector<ConstraintCandidate> &candidates, const Generalisation &generalisation);

} // namespace meno
