#include "core/world/site.h"

#include "core/base/ranges.h"
#include "core/world/ray.h"
#include "core/world/seen_map.h"

namespace meno {
namespace {

plane::Bounds widened(const plane::Bounds &bounds, double margin)
{
    return {bounds.left - margin, bounds.bottom - margin, bounds.right + margin, bounds.top + margin};
}

void build(const Piece &wall, FloorMap &map)
{
    holdsBetween(map, wall.outline.front(), wall.outline.back(), [&](GridCell cell) {
        map.cells[cell] = Ground::Occupied;
        for (const GridCell step : allSteps)
            map.cells[cell + step] = Ground::Occupied;
        return true;
    });
}

} // namespace

plane::Bounds Site::bounds() const
{
    // The outside of a map is solid, and its face needs cells to be seen in.
    constexpr double margin = 4 * SeenMap::resolution;
    if (!isLog()) {
        const auto [x, y] = building.origin;
        const double side = building.resolution;
        return widened({x, y, x + building.cells.width * side, y + building.cells.height * side}, margin);
    }
    plane::Bounds all = plane::Bounds::of({log.front().pose.at});
    for (const Scan &scan : log) {
        Outline spots = scan.returns();
        spots.push_back(scan.pose.at);
        all = all.united(plane::Bounds::of(spots));
    }
    return widened(all, margin);
}

Site siteOfPlan(const Scene &plan)
{
    const std::vector<Piece> walls =
        filtered(plane::placed(piecesOf(plan)), [](const Piece &piece) { return piece.type == "wall"; });
    if (plan.domain != "floors" || walls.empty())
        throw Error({plan.name}, phrase("world", "This scene has no walls for a robot to explore."),
                    phrase("world", "Give a map, a laser log, or a floor plan that was drawn in Meno."));
    plane::Bounds bounds = plane::Bounds::of(walls[0].outline);
    for (const Piece &wall : walls)
        bounds = bounds.united(plane::Bounds::of(wall.outline));
    // There is room to drive round the outside, and walls on the editor's grid run through the middles of cells.
    bounds = widened(bounds, 1.5 + SeenMap::resolution / 2);
    checkSize(bounds, plan.name);

    FloorMap map = SeenMap({bounds.left, bounds.bottom}, {bounds.right, bounds.top}).map();
    std::ranges::fill(map.cells.values, Ground::Free);
    for (const Piece &wall : walls)
        build(wall, map);
    return {plan.name, std::move(map)};
}

void checkSize(const plane::Bounds &bounds, const std::string &name)
{
    constexpr double largest = FloorMap::mostCells * SeenMap::resolution * SeenMap::resolution;
    constexpr double farthest = 1e8;
    const double width = bounds.right - bounds.left;
    const double height = bounds.top - bounds.bottom;
    if (std::max(width, 1.0) * std::max(height, 1.0) > largest)
        throw Error({name},
                    phrase("world", "The floor measures %1 by %2 m, and the limit is %3 m².")
                        .arg(std::llround(width))
                        .arg(std::llround(height))
                        .arg(std::llround(largest)),
                    phrase("world", "Check that its scale is in metres, or cut it into parts."));
    if (std::max(std::abs(bounds.left), std::abs(bounds.bottom)) > farthest)
        throw Error({name}, phrase("world", "The floor is too far from the origin."),
                    phrase("world", "Check that its coordinates are in metres."));
}

} // namespace meno
