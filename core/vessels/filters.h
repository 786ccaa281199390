#pragma once

#include "core/logic/scene.h"
#include "core/world/grid.h"

#include <cstdint>

namespace meno::vessels {

/// From 0 for black to 255 for white, the bottom row first.
using Greys = Grid<std::uint8_t>;
using Levels = Grid<float>;

/// The least whole factor that brings the longer side down to `side`.
int factorToFit(const Greys &picture, int side);
/// Each pixel is the mean of a square that is `factor` wide.
Greys shrunk(const Greys &picture, int factor);

/// The mean of the square around each pixel.
Levels blurred(Levels levels, int radius);
/// What is left when every ridge narrower than the square is cut down. Slopes and steps stay, at the edges too.
Levels opened(const Levels &levels, int radius);

/// Interpolated between pixels, and 0 outside.
double levelAt(const Levels &levels, Spot spot);

/// The upper one of an even number, and 0 of none.
double medianOf(std::vector<float> values);

} // namespace meno::vessels
