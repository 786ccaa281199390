#pragma once

#include "core/logic/clause.h"

#include <QString>

namespace meno {

/// "A sensor shows “s jump” (parallel) where its distance reads: stable, then incr. peak, then stable."
/// Empty unless the clause says just that: basic features of one sensor, end to end over the time of its conclusion.
QString featureSentenceFor(const Clause &clause);

} // namespace meno
