#pragma once

#include "core/base/message.h"
#include "core/planning/model.h"

namespace meno::planning {

/// Why a plan is not valid.
struct Flaw
{
    int step = 0; ///< From 1; 0 if the fault is of the plan as a whole.
    Message cause;
};

/// Carries out the steps from the problem's start, and checks its goal. It shares no code with the planner's search.
std::optional<Flaw> replay(const World &world, const Terms &steps);

} // namespace meno::planning
