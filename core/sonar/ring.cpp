#include "core/sonar/ring.h"

#include "core/base/random.h"
#include "core/base/ranges.h"
#include "core/domains/plane.h"
#include "core/places/outlines.h"
#include "core/world/regions.h"

#include <numbers>

namespace meno::ring {
namespace {

using namespace plane;

constexpr double degree = std::numbers::pi / 180;
constexpr double halfBeam = 12.5 * degree;
constexpr int raysAside = 5;
constexpr double steepestEcho = 45 * degree; ///< From the wall's normal. Beyond it the sound glances off.
constexpr int lostOneIn = 500;
constexpr int noiseTenthsOfMillimetres = 40;

double cross(Spot a, Spot b)
{
    return a.x * b.y - a.y * b.x;
}

/// Lost if the first wall that the ray meets does not send it back.
Echo echoOfRay(Spot from, double angle, const std::vector<const Wall *> &walls)
{
    const Spot way{std::cos(angle), std::sin(angle)};
    double nearest = reach;
    Echo echo;
    for (const Wall *wall : walls) {
        const Spot along = minus(wall->to, wall->from);
        const Spot offset = minus(wall->from, from);
        const double facing = cross(way, along);
        const double range = cross(offset, along) / facing;
        const double share = cross(offset, way) / facing;
        if (facing <= 0 || range <= 0 || range >= nearest || share < 0 || share > 1)
            continue;
        nearest = range;
        const bool comesBack = facing >= std::cos(steepestEcho) * distance(wall->from, wall->to);
        echo = comesBack ? Echo{static_cast<float>(range), wall->number} : Echo();
    }
    return echo;
}

} // namespace

std::vector<double> bearings(double first)
{
    return mapped(indices(sensors), [&](int sensor) { return first + sensor * 360 * degree / sensors; });
}

std::vector<Echo> echoesAt(const Pose &pose, const std::vector<Wall> &walls, std::uint64_t seed)
{
    const Bounds here{pose.at.x, pose.at.y, pose.at.x, pose.at.y};
    std::vector<const Wall *> near;
    for (const Wall &wall : walls) {
        const auto [left, right] = std::minmax(wall.from.x, wall.to.x);
        const auto [bottom, top] = std::minmax(wall.from.y, wall.to.y);
        if (const Bounds bounds{left, bottom, right, top};
            std::max(here.gapAcross(bounds), here.gapUpwards(bounds)) < reach)
            near.push_back(&wall);
    }
    Random random(seed);
    return mapped(bearings(pose.heading), [&](double bearing) {
        Echo nearest;
        for (int ray = -raysAside; ray <= raysAside; ++ray)
            nearest = std::ranges::min(nearest, echoOfRay(pose.at, bearing + halfBeam * ray / raysAside, near), {},
                                       &Echo::range);
        nearest.range += static_cast<float>(random.between(-noiseTenthsOfMillimetres, noiseTenthsOfMillimetres)) / 1e4F;
        return random.between(1, lostOneIn) == 1 ? Echo() : nearest;
    });
}

SonarTrace traceAlong(const Outline &way, const std::vector<Wall> &walls, std::string name, std::uint64_t seed)
{
    SonarTrace trace{std::move(name), bearings()};
    double gone = 0; // Along the leg, to the next time point.
    for (std::size_t leg = 1; leg < way.size(); ++leg) {
        const double length = distance(way[leg - 1], way[leg]);
        const Pose start{way[leg - 1], bearing(way[leg - 1], way[leg]) * degree};
        while (length > 0 && gone <= length + 1e-9) {
            const Pose pose{start.ahead(gone), start.heading};
            trace.moments.push_back({pose, echoesAt(pose, walls, combined(seed, trace.moments.size()))});
            gone += spacing;
        }
        gone -= length;
    }
    return trace;
}

std::vector<Wall> facesOf(const FloorMap &building)
{
    const Regions floors = Regions::of(maskOf(building.cells, [](Ground ground) { return ground == Ground::Free; }));
    std::vector<Wall> faces;
    for (const Outline &cells : outlinesOf(floors.labels, static_cast<int>(floors.sizes.size()), 1, 0)) {
        const Outline corners =
            mapped(cells, [&](Spot cell) { return plus(building.origin, times(cell, building.resolution)); });
        for (std::size_t side = 0; side < corners.size(); ++side) {
            const Spot from = corners[side];
            const Spot to = corners[(side + 1) % corners.size()];
            // The slits that lead to a polygon's holes have floor on both sides.
            const Pose middle{times(plus(from, to), 0.5), bearing(from, to) * degree};
            const auto isSolidAt = [&](double cellsBehind) {
                return !building.isFree(building.cellOf(middle.ahead(cellsBehind * building.resolution, -90 * degree)));
            };
            if (from != to && std::ranges::any_of(std::array{-0.5, 0.5, 1.5}, isSolidAt))
                faces.push_back({static_cast<int>(faces.size()), from, to});
        }
    }
    return faces;
}

} // namespace meno::ring
