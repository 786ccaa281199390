#pragma once

#include "core/world/floor_map.h"
#include "core/world/regions.h"

namespace meno {

/// A map without its clutter: legs, bins and the shadows that they cast count as floor.
struct BareFloor
{
    double resolution = 0;
    Mask floor;
    Mask walls;            ///< A cell thicker on each side than they were seen, which closes their chinks.
    Grid<float> clearance; ///< To the nearest cell that is not floor, in cells.

    static BareFloor of(const FloorMap &seen);
};

/// For each cell, the distance in cells to the nearest that is not set or is on the rim of the grid.
Grid<float> clearanceIn(const Mask &mask);

} // namespace meno
