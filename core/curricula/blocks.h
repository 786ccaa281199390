#pragma once

#include "core/curricula/curriculum.h"

namespace meno {

/// Ten shapes, from an L to shapes made of earlier ones. A specimen is turned and coloured at random and has the parse
/// that a file would get, so it is for `Recogniser` to find the parse that was taught.
Curriculum blocksCurriculum();

} // namespace meno
