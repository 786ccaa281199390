#pragma once

#include "core/induction/settings.h"

namespace meno {

/// What a clause covers.
struct Counts
{
    int positives = 0;
    int negatives = 0;
    int length = 1; ///< The head included.
};

/// Aleph's scores: the higher the better. `all` counts the examples that might be covered.
double scoreOf(const Counts &clause, const Counts &all, const LearningSettings &settings);

} // namespace meno
