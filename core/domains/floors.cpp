#include "core/base/ranges.h"
#include "core/domains/plane.h"
#include "core/domains/planting.h"

#include <cmath>

namespace meno {
namespace {

using namespace plane;

constexpr double cornerReach = 0.05; ///< Metres.
constexpr double thickestWall = 0.3;

/// `other`, seen with `wall` lying along the x axis from the origin.
Outline seenFrom(const Outline &wall, const Outline &other)
{
    const double angle = bearing(wall.front(), wall.back());
    return {turned(minus(other.front(), wall.front()), -angle), turned(minus(other.back(), wall.front()), -angle)};
}

/// Whether `other` ends on `wall`, or runs along its back.
bool meets(const Outline &wall, const Outline &other)
{
    const double length = distance(wall.front(), wall.back());
    const Outline ends = seenFrom(wall, other);
    const auto isOnWall = [&](Spot end) { return distance(end, {std::clamp(end.x, 0.0, length), 0}) <= cornerReach; };
    const Bounds bounds = Bounds::of(ends);
    const bool isParallel = bounds.top - bounds.bottom <= (bounds.right - bounds.left) / 20;
    const bool isBehind =
        std::max(bounds.top, -bounds.bottom) <= thickestWall && bounds.gapAcross({.right = length}) < -cornerReach;
    return std::ranges::any_of(ends, isOnWall) || (isParallel && isBehind);
}

Terms floorFacts(const std::vector<Piece> &pieces)
{
    Terms facts = typesOf(pieces);
    const std::vector<Piece> walls = placed(pieces);
    const auto bounds = mapped(walls, [](const Piece &wall) { return Bounds::of(wall.outline); });
    for (const auto &[a, b] : pairsWithin(thickestWall, bounds)) {
        if (meets(walls[a].outline, walls[b].outline) || meets(walls[b].outline, walls[a].outline))
            facts.push_back(compound("touches", {walls[a].object, walls[b].object}));
    }
    return facts;
}

} // namespace

Domain floorsDomain()
{
    return {.name = "floors",
            .title = phrase("domains", "Floors"),
            .types = {{"wall", Domain::Shape::Segment}, {"door", Domain::Shape::Segment}},
            .grid = 0.25,
            .factsOf = floorFacts,
            .symmetric = {"touches"},
            .plant = plantFloors};
}

} // namespace meno
