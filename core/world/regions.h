#pragma once

#include "core/world/grid.h"

#include <cstdint>

namespace meno {

using Mask = Grid<std::uint8_t>;

template <typename T, typename Test>
Mask maskOf(const Grid<T> &grid, const Test &test)
{
    Mask mask(grid.width, grid.height);
    for (int index = 0; index < grid.count(); ++index)
        mask.values[index] = test(grid.values[index]) ? 1 : 0;
    return mask;
}

/// For each cell, the exact distance in cells to the nearest one that is set. Very large if none is.
Grid<float> distancesTo(const Mask &mask);

/// The cells that are set, in groups that share sides.
struct Regions
{
    Grid<int> labels;       ///< From 0, or -1 where the mask is not set.
    std::vector<int> sizes; ///< In cells.

    static Regions of(const Mask &mask);
};

} // namespace meno
