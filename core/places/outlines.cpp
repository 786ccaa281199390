#include "core/places/outlines.h"

#include "core/base/ranges.h"
#include "core/domains/plane.h"
#include "core/world/regions.h"

#include <cmath>

namespace meno {
namespace {

using namespace plane;

/// The corners of the border that runs along the bottom of `start`, with the cell's label on its left.
Outline traced(const Grid<int> &labels, GridCell start, Mask &bottomsPassed)
{
    static constexpr std::array<GridCell, 4> cornerAhead{{{1, 0}, {1, 1}, {0, 1}, {0, 0}}};
    const auto isInside = [&](GridCell cell) { return labels.valueOr(cell, -1) == labels[start]; };
    Outline corners;
    GridCell cell = start;
    int heading = 0;
    while (heading != 0 || bottomsPassed[cell] == 0) {
        if (heading == 0)
            bottomsPassed[cell] = 1;
        const GridCell ahead = cell + sideSteps[heading];
        const int right = (heading + 3) % 4;
        if (isInside(ahead) && !isInside(ahead + sideSteps[right])) {
            cell = ahead;
            continue;
        }
        const GridCell corner = cell + cornerAhead[heading];
        corners.push_back({static_cast<double>(corner.x), static_cast<double>(corner.y)});
        cell = isInside(ahead) ? ahead + sideSteps[right] : cell;
        heading = isInside(ahead) ? right : (heading + 1) % 4;
    }
    return corners;
}

Outline simplifiedRing(Outline ring, double tolerance)
{
    // The start is always kept, so it should be a true corner.
    std::ranges::rotate(ring, std::ranges::max_element(ring, {}, [&](Spot spot) { return distance(spot, ring[0]); }));
    ring.push_back(ring.front());
    Outline kept = simplified(ring, tolerance);
    kept.pop_back();
    return kept;
}

/// Joins the nearest of the holes to the polygon, by the shortest slit between their corners.
void joinNearest(std::vector<Outline> &holes, Outline &polygon)
{
    std::tuple<double, int, int, int> best{INFINITY, 0, 0, 0};
    for (const int hole : indices(holes.size())) {
        for (const int inner : indices(holes[hole].size())) {
            for (int outer = 0; outer < std::ssize(polygon); ++outer)
                best = std::min(best, {distance(holes[hole][inner], polygon[outer]), hole, inner, outer});
        }
    }
    const auto [length, hole, inner, outer] = best;
    Outline detour = std::move(holes[hole]);
    holes.erase(holes.begin() + hole);
    std::ranges::rotate(detour, detour.begin() + inner);
    append(detour, Outline{detour.front(), polygon[outer]});
    polygon.insert(polygon.begin() + outer + 1, detour.begin(), detour.end());
}

} // namespace

std::vector<Outline> outlinesOf(const Grid<int> &labels, int count, double tolerance, double smallestHole)
{
    std::vector<Outline> polygons(count);
    std::vector<std::vector<Outline>> holes(count);
    Mask bottomsPassed(labels.width, labels.height);
    for (int index = 0; index < labels.count(); ++index) {
        const int label = labels.values[index];
        if (label < 0 || bottomsPassed.values[index] != 0 ||
            (index >= labels.width && labels.values[index - labels.width] == label))
            continue;
        const Outline ring = traced(labels, labels.cellAt(index), bottomsPassed);
        if (polygons[label].empty())
            polygons[label] = simplified(ring, tolerance);
        else if (-areaOf(ring) >= smallestHole)
            holes[label].push_back(simplifiedRing(ring, tolerance));
    }
    for (const int label : indices(count)) {
        while (!holes[label].empty())
            joinNearest(holes[label], polygons[label]);
    }
    return polygons;
}

double areaOf(const Outline &polygon)
{
    double twice = 0;
    for (std::size_t i = 0; i < polygon.size(); ++i) {
        const Spot next = polygon[(i + 1) % polygon.size()];
        twice += polygon[i].x * next.y - next.x * polygon[i].y;
    }
    return twice / 2;
}

void forEachCellIn(const Outline &polygon, int width, int height, const std::function<void(GridCell)> &visit)
{
    const auto firstFrom = [](double edge, int most) {
        return static_cast<int>(std::clamp(std::ceil(edge - 0.5), 0.0, static_cast<double>(most)));
    };
    std::map<int, std::vector<int>> crossings;
    for (std::size_t i = 0; i < polygon.size(); ++i) {
        const auto [low, high] = std::ranges::minmax(polygon[i], polygon[(i + 1) % polygon.size()], {}, &Spot::y);
        for (int y = firstFrom(low.y, height); y < firstFrom(high.y, height); ++y)
            crossings[y].push_back(firstFrom(low.x + (high.x - low.x) * (y + 0.5 - low.y) / (high.y - low.y), width));
    }
    for (auto &[y, columns] : crossings) {
        std::ranges::sort(columns);
        for (std::size_t i = 0; i + 1 < columns.size(); i += 2) {
            for (int x = columns[i]; x < columns[i + 1]; ++x)
                visit({x, y});
        }
    }
}

} // namespace meno
