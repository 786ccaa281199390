#pragma once

#include "core/revision/saturation.h"

namespace meno {

/// Reduces the body through the background's hierarchy, one step for each clause applied. A literal goes when the last
/// clause that needs it has been applied, so no order of the clauses can miss a concept.
Rewriting recognitionOf(const Clause &description, Saturator &background);

} // namespace meno
