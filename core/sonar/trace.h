#pragma once

#include "core/world/scan.h"

namespace meno {

struct Echo
{
    float range = Scan::noReturn; ///< Metres.
    int wall = -1;                ///< Which one sent it back. Only a simulator knows.

    bool isLost() const { return range == Scan::noReturn; }
};

/// What a ring of sonars measured on a drive. Time points are counted from 1, and sensors from 0.
struct SonarTrace
{
    struct Moment
    {
        Pose pose;
        std::vector<Echo> echoes;
        std::string action{}; ///< What the robot did then, if that was recorded.
    };

    std::string name;
    std::vector<double> bearings; ///< Of each sensor, in radians anticlockwise from the heading.
    std::vector<Moment> moments{};

    int length() const { return static_cast<int>(moments.size()); }
    const Echo &echo(int time, int sensor) const { return moments[time - 1].echoes[sensor]; }
    const Pose &pose(int time) const { return moments[time - 1].pose; }
};

} // namespace meno
