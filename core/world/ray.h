#pragma once

#include "core/world/floor_map.h"

namespace meno {

/// Goes through every cell that a ray crosses while `goOn(cell)` holds. Returns how far it got: to where it entered the
/// cell that stopped it or left the map, or else `length`.
template <typename Test>
double followRay(const FloorMap &map, Spot from, double angle, double length, const Test &goOn)
{
    struct Axis
    {
        int step;
        double stride; ///< Along the ray, from one border of cells to the next.
        double next;
    };
    const auto axis = [&](double direction, double fromCentre) {
        const double speed = std::fmax(std::abs(direction), 1e-12);
        const int step = direction < 0 ? -1 : 1;
        return Axis{step, map.resolution / speed, (map.resolution / 2 - step * fromCentre) / speed};
    };
    GridCell cell = map.cellOf(from);
    Axis across = axis(std::cos(angle), from.x - map.centreOf(cell).x);
    Axis upwards = axis(std::sin(angle), from.y - map.centreOf(cell).y);
    for (double gone = 0; gone < length;) {
        if (!map.cells.has(cell) || !goOn(cell))
            return gone;
        if (across.next < upwards.next) {
            gone = across.next;
            across.next += across.stride;
            cell.x += across.step;
        } else {
            gone = upwards.next;
            upwards.next += upwards.stride;
            cell.y += upwards.step;
        }
    }
    return length;
}

/// Whether `holds(cell)` all the way.
template <typename Test>
bool holdsBetween(const FloorMap &map, Spot from, Spot to, const Test &holds)
{
    const double length = std::hypot(to.x - from.x, to.y - from.y);
    return followRay(map, from, std::atan2(to.y - from.y, to.x - from.x), length, holds) >= length;
}

} // namespace meno
