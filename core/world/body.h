#pragma once

#include "core/world/floor_map.h"
#include "core/world/regions.h"
#include "core/world/scan.h"

#include <numbers>
#include <optional>

/// The simulated robot as physics has it: a Pioneer with a laser, in a building whose every cell is known here.
/// Whatever is not free is solid.
namespace meno::body {

constexpr double radius = 0.2;                 ///< Metres.
constexpr double speed = 0.5;                  ///< Metres a second.
constexpr double stepSeconds = 0.5;            ///< From one scan to the next.
constexpr double stride = speed * stepSeconds; ///< The most that it drives in a step.
constexpr double swing = std::numbers::pi / 4; ///< The most that it turns in a step.
constexpr double laserReach = 8;
constexpr int beams = 361;

bool fitsAt(const FloorMap &building, Spot spot);
/// For two spots at most a stride apart.
bool fitsBetween(const FloorMap &building, Spot from, Spot to);

/// The ranges have Gaussian noise with this deviation, which depends on `seed` alone.
Scan scanFrom(const FloorMap &building, const Pose &pose, double noise, std::uint64_t seed);

/// Where the robot fits, in areas that it cannot drive between.
class Leeway
{
public:
    /// The building must outlive it.
    explicit Leeway(const FloorMap &building);

    /// The roomiest spot of the largest area that is enclosed, or else of the largest. The outdoors runs along much of
    /// the map's edge; a corridor that only ends there is enclosed.
    std::optional<Spot> usualStart() const;
    /// The floor that the robot could cover from there.
    Mask floorReachedFrom(Spot start) const;

private:
    const FloorMap &m_building;
    Grid<float> m_clearance; ///< In cells.
    Regions m_areas;
};

} // namespace meno::body
