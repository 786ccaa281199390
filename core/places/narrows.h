#pragma once

#include "core/places/bare_floor.h"

namespace meno {

constexpr double narrowestPassage = 0.45; ///< Metres. No person, and no robot of this size, gets through less.

/// A line across the floor from wall to wall. It is measured in cells, whose centres are at whole numbers.
struct Narrows
{
    Spot from{};
    Spot to{};
    int wallEnds = 0; ///< At how many of its ends it carries on the line of a wall.

    double width() const;
    /// The spot at a distance from its middle, to the left if that is positive.
    Spot beside(double distance) const;
    /// No way that goes by the sides of cells passes between them.
    std::vector<GridCell> cells() const;
};

GridCell nearestCell(Spot spot);

/// Where the floor widens on both sides, as at a door, or opens into a far wider place.
std::vector<Narrows> narrowsOf(const BareFloor &bare);

} // namespace meno
