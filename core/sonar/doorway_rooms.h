#pragma once

#include "core/base/work.h"
#include "core/sonar/situations.h"

namespace meno {

/// As many as GRDT's paper has.
constexpr int usualTraces = 28;

/// Simulated drives of 26 time points, through and along the doorways of random rooms, and past their cupboards. The
/// traces are named t1, t2, … If the work is stopped there are fewer.
std::vector<ClassifiedTrace> generateTraces(int count, std::uint64_t seed, const Work &work = {});

} // namespace meno
