#pragma once

#include "core/vessels/filters.h"
#include "core/world/regions.h"

namespace meno::vessels {

enum class Shade : std::uint8_t { Automatic, Dark, Light };

struct Thresholding
{
    Shade shade;     ///< Of the lines. Never automatic.
    int threshold;   ///< The least contrast of a pixel of a line.
    Levels contrast; ///< How many grey levels each pixel stands out from the ground around it.
    Mask mask;
};

/// Tells lines from their ground, however that is lit. A `threshold` of 0 is chosen from the picture.
Thresholding thresholded(const Greys &picture, Shade shade, int threshold);

} // namespace meno::vessels
