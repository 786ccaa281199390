#pragma once

#include "core/coverage/bindings.h"

namespace meno {

/// Aleph's lazy evaluation: the literal with the constants that its predicate works out when each input is a list of
/// two lists, its values for the positives and for the negatives.
Literals workedOut(const Literal &lazy, const Bindings &positives, const Bindings &negatives, Background &background);

} // namespace meno
