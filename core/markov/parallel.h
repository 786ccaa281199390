#pragma once

#include "core/base/work.h"

#include <memory>

namespace meno::markov {

/// Calls `job` with 0 … count - 1, on any threads. Progress is reported from the caller's, if there is a `stage`.
void inParallel(std::size_t count, const std::function<void(int)> &job, const Work &work = {},
                const Message &stage = {});

/// While the result lives, `inParallel` uses no more threads than this. 0 is no limit.
std::shared_ptr<void> threadLimit(int threads);

} // namespace meno::markov
