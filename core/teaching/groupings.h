#pragma once

#include "core/teaching/constraint.h"

namespace meno {

/// The value variables that tell when a step happens, earliest first. They are known by how they are numbered: as the
/// last arguments of actions, each with a number of its own, counting up from 0 or 1.
Terms momentsOf(const Generalisation &generalisation);

/// Groups of the constraints that `hold` which make one sentence: these values are all equal, these are always as in
/// the example, the steps keep this order. A teacher confirms many constraints with one of them.
Constraints groupingsOf(const Constraints &hold, const Generalisation &generalisation);

/// The names of the groupings that order all the steps, and only those that have an object in common.
inline constexpr const char *stepOrder = "step_order";
inline constexpr const char *sharedObjectOrder = "shared_object_order";

} // namespace meno
