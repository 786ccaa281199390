#pragma once

#include "core/sonar/trace.h"
#include "core/world/wall.h"

#include <optional>

namespace meno {

/// How the robot moves with respect to a wall or a doorway.
enum class Movement : std::uint8_t { Parallel, Diagonal, StraightTo, StraightAway };
std::string keyword(Movement movement);

/// A straight drive, and how a person classifies it.
struct Drive
{
    Spot from;
    Spot to;
    std::optional<Movement> throughDoor{};
    int line = 0; ///< Of the file that it came from.
};

/// A simulated trace, and the examples that follow from the map and from its classification.
struct ClassifiedTrace
{
    SonarTrace trace;
    Terms lines{};      ///< `s_line(Trace, Sensor, From, To, Movement)`: one wall, three times or more.
    Terms jumps{};      ///< `s_jump`: two parallel walls in sequence, twice or more each.
    Terms groupLines{}; ///< `sg_line(Trace, Class, From, To, Movement)`: the sensors of a class sensed the same line.
    Terms groupJumps{};
    std::optional<Movement> throughDoor{};
    int timeInDoor = 0; ///< The middle of its narrowest stretch, if it goes through one.

    /// The walls are numbered by their positions.
    static ClassifiedTrace of(const Drive &drive, const std::vector<Wall> &walls, std::string name, std::uint64_t seed);

    /// Whether the robot is within half a metre of the doorway that it goes through.
    bool isAtDoor(int time) const;
};

} // namespace meno
