#pragma once

#include "core/world/regions.h"

namespace meno::vessels {

/// Lines one pixel wide along the middle of a mask, with the same pieces and loops, by Guo and Hall's thinning.
Mask thinned(Mask mask);

} // namespace meno::vessels
