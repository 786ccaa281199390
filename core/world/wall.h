#pragma once

#include "core/logic/scene.h"

namespace meno {

/// One face of a wall. Seen from the free side, `from` is its right end, so the free side is on the left of the way
/// from `from` to `to`.
struct Wall
{
    int number = 0; ///< It keeps this as it grows.
    Spot from{};
    Spot to{};

    bool operator==(const Wall &) const = default;
};

} // namespace meno
