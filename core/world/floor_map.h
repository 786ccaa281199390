#pragma once

#include "core/logic/scene.h"
#include "core/world/grid.h"

#include <cmath>

namespace meno {

enum class Ground : std::uint8_t { Unknown, Free, Occupied };

/// A floor as square cells: a building as it is, or as much of it as a robot has seen.
struct FloorMap
{
    static constexpr int mostCells = 25'000'000;

    Spot origin{};            ///< The lower left corner, in metres.
    double resolution = 0.05; ///< The side of a cell, in metres.
    Grid<Ground> cells{};

    GridCell cellOf(Spot spot) const
    {
        // Far spots must not overflow an int.
        const auto along = [&](double metres) {
            return static_cast<int>(std::floor(std::fmin(std::fmax(metres / resolution, -1e9), 1e9)));
        };
        return {along(spot.x - origin.x), along(spot.y - origin.y)};
    }

    Spot centreOf(GridCell cell) const
    {
        return {origin.x + (cell.x + 0.5) * resolution, origin.y + (cell.y + 0.5) * resolution};
    }

    Ground at(GridCell cell) const { return cells.valueOr(cell, Ground::Unknown); }
    bool isFree(GridCell cell) const { return at(cell) == Ground::Free; }

    bool operator==(const FloorMap &) const = default;
};

} // namespace meno
