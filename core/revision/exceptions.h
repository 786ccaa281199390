#pragma once

#include "core/revision/rewriting.h"

namespace meno {

/// Multi-level counterfactuals, as plain Prolog with nested `\+`. An example is a clause whose body describes its head;
/// the background adds to that description, or is all of it. With `stopsByMdl`, an exception stays only if it takes
/// fewer bits than naming the examples that it puts right.
Rewriting rulesWithExceptions(const RewritingRequest &request, const Work &work = {});

} // namespace meno
