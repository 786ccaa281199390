#pragma once

#include "core/induction/problem.h"

namespace meno {

/// The likely reason why no rule was found for any of the problem's positives.
Diagnostic whyNothingIsLearned(Problem problem, const Task &task);

/// What is done for want of negatives.
Diagnostic noNegatives(const LearningSettings &settings, std::size_t assumed);

} // namespace meno
