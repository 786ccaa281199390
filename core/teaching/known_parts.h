#pragma once

#include "core/base/work.h"
#include "core/concepts/library.h"

namespace meno {

/// The scene's facts, with each part that is an instance of a taught or written concept described by that concept.
/// What lies inside such a part is left out, unless something outside touches it. `heads` are the examples.
Terms withKnownParts(const Scene &scene, const Terms &heads, const Library &library, const Work &work);

} // namespace meno
