#pragma once

#include "core/curricula/curriculum.h"

namespace meno {

/// Functional groups, each taught by marking its atoms. The molecules are read from SMILES. Throws `Error`.
Curriculum moleculesCurriculum();

} // namespace meno
