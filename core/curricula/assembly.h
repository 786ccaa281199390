#pragma once

#include "core/curricula/curriculum.h"

namespace meno {

/// Ten things that are put together in a workshop, each shown by building it once.
Curriculum assemblyCurriculum();

} // namespace meno
