#pragma once

#include "core/induction/problem.h"

namespace meno {

/// Progol (Muggleton 1995), as Aleph has it: the best rule made of literals of the seed's bottom clause.
std::optional<ScoredRule> progolRule(Problem &problem, int seed);

} // namespace meno
