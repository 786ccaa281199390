#pragma once

#include "core/logic/scene.h"

#include <cmath>
#include <limits>

namespace meno {

struct Pose
{
    Spot at{};
    double heading = 0; ///< Radians, anticlockwise from the x axis.

    Spot ahead(double metres, double turn = 0) const
    {
        return {at.x + metres * std::cos(heading + turn), at.y + metres * std::sin(heading + turn)};
    }

    bool operator==(const Pose &) const = default;
};

/// One sweep of a laser over the 180° ahead, from right to left.
struct Scan
{
    static constexpr float noReturn = std::numeric_limits<float>::infinity();

    Pose pose{};
    std::vector<float> ranges{}; ///< Metres.
    /// How far a beam with no return is known to have got. A real laser also loses beams to glass and to black paint.
    double emptyTo = 0;

    /// From the heading. An even number of beams stops one short of the left side.
    double angleOf(int beam) const;
    /// Where the beams ended, in their order.
    std::vector<Spot> returns() const;

    bool operator==(const Scan &) const = default;
};

} // namespace meno
