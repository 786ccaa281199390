#pragma once

#include "core/curricula/curriculum.h"

namespace meno {

/// A concept that is shown by doing it. Both texts are Prolog goals about the demonstration `S`.
struct Recipe
{
    std::string name;
    /// Its steps, with time as the last argument, and what else is seen. Every argument is a variable. A goal that
    /// names an earlier recipe makes that a part.
    std::string facts;
    /// Each has on its left the value that it settles: `A =:= B*2`, `K == gin` or `T2 > T1`.
    std::string conditions;
};

/// Topics whose examples and specimens are drawn from the recipes. `vocabulary` has a goal for each relation, with
/// `object`, `time`, a range such as `10-60` or a list of names for each argument. Examples take their numbers from
/// the range and leave no pause between steps; specimens take them from above it, and pause.
Curriculum curriculumOf(const std::string &name, const std::string &vocabulary, const std::vector<Recipe> &recipes);

} // namespace meno
