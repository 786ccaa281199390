#pragma once

#include "core/world/floor_map.h"

namespace meno {

/// Floor that can be crossed without passing a doorway. Its measures are in metres.
struct Space
{
    Outline outline; ///< Anticlockwise. A slit leads to each hole, so a ring does not hold what it surrounds.
    Spot centre{};   ///< Well inside, and clear of furniture.
    double area = 0;
    double width = 0;    ///< Of the largest circle that fits between its walls.
    double enclosed = 0; ///< The share of its border that is wall or doorway. The rest is where sight ended.

    bool operator==(const Space &) const = default;
};

struct Doorway
{
    Spot from{};
    Spot to{};
    std::array<int, 2> spaces{}; ///< On the left of the way from `from` to `to`, and on the right.

    bool operator==(const Doorway &) const = default;
};

struct Partition
{
    Grid<int> labels; ///< The space of each cell of the map, or -1.
    std::vector<Space> spaces;
    std::vector<Doorway> doorways;
    Spot origin{}; ///< The map's, as is the resolution.
    double resolution = 0.05;

    /// -1 if there is none.
    int spaceAt(Spot spot) const;

    bool operator==(const Partition &) const = default;
};

/// Divides the floor that has been seen at its doorways.
Partition partitionOf(const FloorMap &seen);

} // namespace meno
