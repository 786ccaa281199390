#pragma once

#include "core/sonar/trace.h"
#include "core/world/floor_map.h"
#include "core/world/wall.h"

/// The simulated ring of 24 sonars. Sensor 0 looks ahead, and the numbers go anticlockwise.
namespace meno::ring {

constexpr int sensors = 24;
constexpr double reach = 5;      ///< Metres.
constexpr double spacing = 0.12; ///< Metres between time points.

/// Evenly spaced from the first.
std::vector<double> bearings(double first = 0);

/// Each sensor hears the nearest wall in its beam of 25° that faces it well enough to send the sound back. Now and
/// then an echo is lost anyway.
std::vector<Echo> echoesAt(const Pose &pose, const std::vector<Wall> &walls, std::uint64_t seed);

/// Measures every `spacing` along the way, facing along it.
SonarTrace traceAlong(const Outline &way, const std::vector<Wall> &walls, std::string name, std::uint64_t seed);

/// The straight faces of all that is solid in a map.
std::vector<Wall> facesOf(const FloorMap &building);

} // namespace meno::ring
