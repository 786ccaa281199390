#pragma once

#include "core/revision/rewriting.h"
#include "sessions/classroom/engine.h"

namespace meno::classroom {

/// A frame of the stage "steps" for each step, and then the "result".
Showing showingOf(const Rewriting &rewriting, const ClauseSet &start, const ClauseSet &background, const Given &given);

} // namespace meno::classroom
