#pragma once

#include "core/concepts/library.h"
#include "core/markov/cumulative_learning.h"

namespace meno::markov {

/// Recognised concepts as evidence. Each instance is an object, such as `Chair_seat1`, with `IsA(Chair_seat1, Chair)`.
/// It has the named values of its parts: `affords(seat1, sit)` gives `Affords(Chair_seat1, Sit)`. So it has whatever
/// `other` evidence says of a part, which is returned with the instance in the part's place. Throws `Error`.
Batch withRecognised(Batch other, const Scene &scene, const Library &library, const Work &work = {});

} // namespace meno::markov
