#pragma once

#include "core/experiments/affordances.h"

namespace meno::cli {

/// The situated part of Forbes et al.'s physical commonsense data, in the vocabulary of the MLN-CLA paper. An object
/// is a kind of thing: it has a property if most of its pictures do, and a verb if any does. Throws `Error`.
markov::AffordanceData readCommonsenseFolder(const std::string &folder, const Work &work);

} // namespace meno::cli
