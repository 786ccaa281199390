#pragma once

#include "core/concepts/library.h"
#include "widgets/common/painting.h"

namespace meno {

/// Some atoms as a structural formula, with every carbon lettered, since the rest of their molecule is not known.
/// Empty if the facts are not about atoms.
Painting moleculePainting(const Terms &facts, const Library &library);

} // namespace meno
