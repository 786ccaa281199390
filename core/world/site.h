#pragma once

#include "core/domains/plane.h"
#include "core/world/floor_map.h"
#include "core/world/scan.h"

namespace meno {

/// Where a robot explores: a building to simulate, or the log of a real robot.
struct Site
{
    std::string name;
    FloorMap building{};
    std::vector<Scan> log{};

    bool isLog() const { return !log.empty(); }
    /// All that a robot can see here.
    plane::Bounds bounds() const;

    bool operator==(const Site &) const = default;
};

/// A plan that was drawn in the floors domain, with its doors open. Throws `Error`.
Site siteOfPlan(const Scene &plan);

/// Throws `Error` if a robot's map of it would be too large to hold.
void checkSize(const plane::Bounds &bounds, const std::string &name);

} // namespace meno
