#pragma once

#include "core/induction/problem.h"

namespace meno {

/// GOLEM (Muggleton and Feng 1990): generalises the seed with the best of some other examples, goes on for as long as
/// that covers more, and then keeps only the literals that exclude negatives.
std::optional<ScoredRule> golemRule(Problem &problem, int seed);

} // namespace meno
