#pragma once

#include "core/world/floor_map.h"
#include "core/world/scan.h"

namespace meno {

/// What the scans so far say of each cell. A scan costs the same however much has been seen.
class SeenMap
{
public:
    static constexpr double resolution = 0.05;

    struct Update
    {
        GridCell cell;
        Ground before;
        Ground after;
    };

    /// All unknown. What lies outside the two corners is not recorded.
    SeenMap(Spot low, Spot high);

    /// Returns what it changed, in order.
    std::vector<Update> add(const Scan &scan);
    const FloorMap &map() const { return m_map; }
    /// Seen from close by. A room that is only glimpsed from its door keeps the walls beside that door hidden.
    bool isInspected(GridCell cell) const { return m_inspected[cell] != 0; }

private:
    FloorMap m_map;
    Grid<std::int8_t> m_evidence; ///< Above 0 for an obstacle.
    Grid<std::uint8_t> m_inspected;
};

} // namespace meno
