#pragma once

#include "core/curricula/curriculum.h"

namespace meno {

/// Ten concepts drawn by chance, each a whole with one to three parts and this many values in all. About half of the
/// values are free; each of the others is fixed, or tied to earlier ones by one of the built-in constraints.
/// The examples' numbers are small, so they are full of coincidences. A concept has at most 12 values.
Curriculum randomFactsCurriculum(int values, Random &random);

} // namespace meno
