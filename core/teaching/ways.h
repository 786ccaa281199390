#pragma once

#include "core/teaching/example.h"

namespace meno {

/// Parts several examples into the two groups that are least alike, and generalises each. The first example stays
/// first.
std::vector<Generalisation> inTwoWays(const Generalisation &generalisation);

} // namespace meno
