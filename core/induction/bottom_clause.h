#pragma once

#include "core/induction/problem.h"

namespace meno {

/// The most literals that a bottom clause takes, and the most calls that are made for them.
constexpr int mostBottomLiterals = 50'000;
constexpr int mostBottomCalls = 2'000'000;

/// The most specific clause that the modes allow for an example: all that is known about it, up to `layers` steps from
/// its own terms. Equal terms of one type share a variable. The constants of a lazy literal are left to be worked out.
/// Nothing if the example fits no head mode.
std::optional<Hypothesis> bottomClauseOf(int example, const Language &language, Coverage &coverage, int layers);

} // namespace meno
