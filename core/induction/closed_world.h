#pragma once

#include "core/induction/language.h"

namespace meno {

constexpr int mostAssumedNegatives = 5000;

/// Atoms of the target that are not among the positives, made of the values that each argument's type has in the
/// positives and in the facts. If there are very many, a random sample.
Terms closedWorldOf(const Examples &positives, const Language &language, Background &background, int seed);

} // namespace meno
