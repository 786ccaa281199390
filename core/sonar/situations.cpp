#include "core/sonar/situations.h"

#include "core/base/ranges.h"
#include "core/domains/plane.h"
#include "core/sonar/ring.h"
#include "core/sonar/trace_facts.h"

#include <array>
#include <numbers>

namespace meno {
namespace {

constexpr double slack = 7; ///< Degrees, within which two directions are the same.

/// One sensor's view of a wall, or of two.
struct Sensing
{
    int sensor;
    int from;
    int to;
    std::vector<int> walls;
};

double bearingOf(const Wall &wall)
{
    return plane::bearing(wall.from, wall.to);
}

Movement movementAlong(const Wall &wall, const Pose &pose)
{
    // The free side is on the wall's left.
    const double angle = std::remainder(pose.heading * 180 / std::numbers::pi - bearingOf(wall), 360);
    if (std::abs(std::remainder(angle, 180)) <= slack)
        return Movement::Parallel;
    if (std::abs(std::abs(angle) - 90) <= slack)
        return angle < 0 ? Movement::StraightTo : Movement::StraightAway;
    return Movement::Diagonal;
}

std::vector<Sensing> sensingsIn(const SonarTrace &trace)
{
    std::vector<Sensing> all;
    for (const int sensor : indices(trace.bearings.size())) {
        for (int time = 1; time <= trace.length(); ++time) {
            const int wall = trace.echo(time, sensor).wall;
            if (time > 1 && all.back().walls[0] == wall)
                all.back().to = time;
            else
                all.push_back({sensor, time, time, {wall}});
        }
    }
    return filtered(all, [](const Sensing &each) { return each.walls[0] >= 0 && each.to > each.from; });
}

std::vector<Sensing> jumpsIn(const std::vector<Sensing> &sensings, const std::vector<Wall> &walls)
{
    constexpr double leastDepth = 0.2; ///< Metres. Less does not show between two time points.
    std::vector<Sensing> jumps;
    for (std::size_t i = 1; i < sensings.size(); ++i) {
        const Sensing &first = sensings[i - 1];
        const Sensing &second = sensings[i];
        const Wall &a = walls[first.walls[0]];
        const Wall &b = walls[second.walls[0]];
        const double depth = std::abs(plane::turned(plane::minus(b.from, a.from), -bearingOf(a)).y);
        const bool areParallel = std::abs(std::remainder(bearingOf(a) - bearingOf(b), 360)) <= slack;
        if (first.sensor == second.sensor && second.from == first.to + 1 && areParallel && depth >= leastDepth)
            jumps.push_back({first.sensor, first.from, second.to, {a.number, b.number}});
    }
    return jumps;
}

class ExampleMaker
{
public:
    ExampleMaker(const SonarTrace &trace, const std::vector<Wall> &walls) : m_trace(trace), m_walls(walls) {}

    Terms ofSensors(const std::string &name, const std::vector<Sensing> &sensings) const
    {
        return mapped(sensings, [&](const Sensing &each) { return example(name, integer(each.sensor), each); });
    }

    /// From when the first sensor of a class begins to sense the thing, to when the last one to begin ends.
    Terms ofClasses(const std::string &name, std::vector<Sensing> sensings) const
    {
        std::ranges::sort(sensings, {}, [](const Sensing &each) { return std::pair(each.from, each.to); });
        Terms examples;
        for (const SensorClass &group : sensorClassesOf(m_trace)) {
            std::vector<Sensing> shared;
            for (const Sensing &each :
                 filtered(sensings, [&](const Sensing &one) { return contains(group.sensors, one.sensor); })) {
                const auto same = std::ranges::find_if(shared, [&](const Sensing &earlier) {
                    return earlier.walls == each.walls && earlier.to >= each.from;
                });
                if (same == shared.end())
                    shared.push_back(each);
                else
                    same->to = each.to;
            }
            append(examples,
                   mapped(shared, [&](const Sensing &each) { return example(name, atom(group.name), each); }));
        }
        sortUnique(examples);
        return examples;
    }

private:
    Term example(const std::string &name, const Term &who, const Sensing &sensing) const
    {
        const Movement movement = movementAlong(m_walls[sensing.walls[0]], m_trace.pose(sensing.from));
        return compound(name,
                        {atom(m_trace.name), who, integer(sensing.from), integer(sensing.to), atom(keyword(movement))});
    }

    const SonarTrace &m_trace;
    const std::vector<Wall> &m_walls;
};

/// The width of the way at a pose: to the nearest wall on its left, and on its right.
double widthAt(const Pose &pose, const std::vector<Wall> &walls)
{
    std::array nearest{ring::reach, ring::reach};
    const auto seen = [&](Spot spot) {
        return plane::turned(plane::minus(spot, pose.at), -pose.heading * 180 / std::numbers::pi);
    };
    for (const Wall &wall : walls) {
        const Spot closest = plane::nearestOn(seen(wall.from), seen(wall.to), {});
        double &side = nearest[closest.y > 0 ? 0 : 1];
        side = std::min(side, std::hypot(closest.x, closest.y));
    }
    return nearest[0] + nearest[1];
}

int narrowestTimeOf(const SonarTrace &trace, const std::vector<Wall> &walls)
{
    const auto widths =
        mapped(trace.moments, [&](const SonarTrace::Moment &each) { return widthAt(each.pose, walls); });
    const double narrow = std::ranges::min(widths) + 0.01;
    const std::vector<int> times = filtered(indices(widths.size()), [&](int i) { return widths[i] <= narrow; });
    return times[times.size() / 2] + 1;
}

} // namespace

std::string keyword(Movement movement)
{
    return std::array{"parallel", "diagonal", "straight_to", "straight_away"}[static_cast<int>(movement)];
}

ClassifiedTrace ClassifiedTrace::of(const Drive &drive, const std::vector<Wall> &walls, std::string name,
                                    std::uint64_t seed)
{
    ClassifiedTrace result{ring::traceAlong({drive.from, drive.to}, walls, std::move(name), seed)};
    const std::vector<Sensing> sensings = sensingsIn(result.trace);
    const std::vector<Sensing> lines = filtered(sensings, [](const Sensing &each) { return each.to - each.from >= 2; });
    const std::vector<Sensing> jumps = jumpsIn(sensings, walls);
    const ExampleMaker maker(result.trace, walls);
    result.lines = maker.ofSensors("s_line", lines);
    result.jumps = maker.ofSensors("s_jump", jumps);
    result.groupLines = maker.ofClasses("sg_line", lines);
    result.groupJumps = maker.ofClasses("sg_jump", jumps);
    if (drive.throughDoor && result.trace.length() > 0) {
        result.throughDoor = drive.throughDoor;
        result.timeInDoor = narrowestTimeOf(result.trace, walls);
    }
    return result;
}

bool ClassifiedTrace::isAtDoor(int time) const
{
    return throughDoor && std::abs(time - timeInDoor) * ring::spacing <= 0.5;
}

} // namespace meno
