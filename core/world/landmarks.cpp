#include "core/world/landmarks.h"

#include "core/base/ranges.h"
#include "core/concepts/recogniser.h"
#include "core/places/outlines.h"
#include "core/world/regions.h"

namespace meno {
namespace {

using namespace plane;

constexpr double standOff = 0.5; ///< Metres from a wall.

Spot middleOf(const Outline &outline)
{
    const Bounds bounds = Bounds::of(outline);
    return {(bounds.left + bounds.right) / 2, (bounds.bottom + bounds.top) / 2};
}

/// The free spot that is farthest from the polygon's sides and from every obstacle.
Spot roomiestSpotIn(const Outline &polygon, const FloorMap &seen)
{
    const Bounds bounds = Bounds::of(polygon);
    const GridCell low = seen.cellOf({bounds.left, bounds.bottom}) + GridCell{-1, -1};
    const GridCell high = seen.cellOf({bounds.right, bounds.top}) + GridCell{2, 2};
    const Spot corner = plus(seen.origin, {low.x * seen.resolution, low.y * seen.resolution});
    const Outline inCells = mapped(polygon, [&](Spot spot) { return times(minus(spot, corner), 1 / seen.resolution); });

    Mask taken(high.x - low.x, high.y - low.y, 1);
    forEachCellIn(inCells, taken.width, taken.height,
                  [&](GridCell cell) { taken[cell] = seen.isFree(low + cell) ? 0 : 1; });
    const std::vector<float> room = distancesTo(taken).values;
    return seen.centreOf(low + taken.cellAt(static_cast<int>(std::ranges::max_element(room) - room.begin())));
}

Spot spotBefore(const Outline &ends)
{
    return plus(middleOf(ends), turned({0, standOff}, bearing(ends.front(), ends.back())));
}

} // namespace

std::vector<Pilot::Landmark> landmarksIn(const Scene &scene, const Library &library, const Work &work)
{
    Recogniser recogniser(scene, library, work);
    TermSet explained;
    for (const Concept *each : library.unrejected()) {
        const Terms objects = recogniser.objectsInInstancesOf(*each);
        explained.insert(objects.begin(), objects.end());
    }
    return mapped(scene.outlines, [&](const auto &entry) {
        return Pilot::Landmark{middleOf(entry.second), explained.contains(entry.first)};
    });
}

bool Destination::holds(Spot spot) const
{
    bool inside = distance(spot, at) <= 2 * standOff;
    const Outline around = mapped(space, [&](Spot corner) { return plus(minus(corner, spot), {0.5, 0.5}); });
    if (!space.empty())
        forEachCellIn(around, 1, 1, [&](GridCell) { inside = true; });
    return inside;
}

std::vector<Destination> destinationsOf(const Concept &known, const Scene &scene, const Library &library,
                                        const FloorMap &seen, const Work &work)
{
    std::vector<Destination> destinations;
    for (const Terms &objects : Recogniser(scene, library, work).instancesOf(known)) {
        std::vector<Outline> spaces;
        std::vector<Outline> lines;
        for (const Term &object : objects) {
            if (const auto found = scene.outlines.find(object); found != scene.outlines.end())
                (found->second.size() > 2 ? spaces : lines).push_back(found->second);
        }
        const auto lengthOf = [](const Outline &ends) { return distance(ends.front(), ends.back()); };
        if (!spaces.empty()) {
            const Outline smallest = std::ranges::min(spaces, {}, areaOf);
            destinations.push_back({objects, roomiestSpotIn(smallest, seen), smallest});
        } else if (!lines.empty()) {
            destinations.push_back({objects, spotBefore(std::ranges::max(lines, {}, lengthOf))});
        }
    }
    return destinations;
}

} // namespace meno
