#pragma once

#include "core/curricula/curriculum.h"

namespace meno {

/// Ten drinks, each shown by making it once.
Curriculum barmanCurriculum();

} // namespace meno
