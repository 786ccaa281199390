#pragma once

#include "core/induction/problem.h"

namespace meno {

/// The most general head for an example: a variable in each slot but those for constants. Nothing if no mode fits.
std::optional<Literal> generalHeadOf(int example, const Problem &problem);

/// FOIL (Quinlan 1990, 1991): adds the literal with the highest information gain until few enough negatives are left,
/// takes in determinate literals when none gains much, and backs up from a dead end.
std::optional<ScoredRule> foilRule(Problem &problem, const Literal &head);

} // namespace meno
