#include "core/experiments/floors.h"

#include "core/base/ranges.h"
#include "core/concepts/recogniser.h"
#include "core/places/outlines.h"
#include "core/world/pilot.h"

namespace meno {
namespace {

/// The largest overlap of each region, and its size.
struct Overlaps
{
    std::vector<int> largest;
    std::vector<int> sizes;

    double meanShare() const
    {
        double sum = 0;
        for (const int region : indices(sizes.size()))
            sum += sizes[region] > 0 ? static_cast<double>(largest[region]) / sizes[region] : 0;
        return sum / count();
    }

    double share() const
    {
        return std::reduce(largest.begin(), largest.end(), 0.0) / std::reduce(sizes.begin(), sizes.end(), 0.0);
    }

    int count() const { return static_cast<int>(std::ssize(sizes) - std::ranges::count(sizes, 0)); }
};

Agreement agreementOf(const Terms &objects, int label, const LabelledFloor &floor)
{
    const auto isInside = mapped(floor.painted.spaces, [&](const Term &each) { return contains(objects, each); });
    Agreement agreement;
    for (int index = 0; index < floor.truth.count(); ++index) {
        const int space = floor.painted.labels.values[index];
        const int truth = floor.truth.values[index];
        const int found = truth >= 0 && space >= 0 && isInside[space] ? 1 : 0;
        const int present = truth == label ? 1 : 0;
        agreement += {found * present, found, present};
    }
    return agreement;
}

std::map<std::string, Agreement> agreementsWith(int label, const Library &library,
                                                const std::vector<const LabelledFloor *> &floors, const Work &work)
{
    std::map<std::string, Agreement> agreements;
    for (const LabelledFloor *floor : floors) {
        Recogniser recogniser(floor->scene, library, work);
        for (const Concept *each : library.unrejected())
            agreements[each->name] += agreementOf(recogniser.objectsInInstancesOf(*each), label, *floor);
    }
    return agreements;
}

} // namespace

Sighting exploredToTheEnd(const std::shared_ptr<const Site> &site, int seed, const Work &work)
{
    Robot robot(site, {.seed = seed});
    Pilot pilot(robot);
    const Message stage = phrase("world", "Exploring %1").arg(site->name);
    while (!work.stopped() && pilot.step() == Pilot::Status::Driving)
        work.progress(stage, robot.coverage().value_or(0));
    return robot.sighting();
}

PaintedSpaces PaintedSpaces::of(const Scene &scene, const FloorMap &map)
{
    PaintedSpaces painted{{}, Grid<int>(map.cells.width, map.cells.height, -1)};
    const auto inCells = [&](Spot spot) { return plane::times(plane::minus(spot, map.origin), 1 / map.resolution); };
    for (const Term &fact : scene.facts) {
        if (!fact.is("space", 1))
            continue;
        forEachCellIn(mapped(scene.outlines.at(fact.args[0]), inCells), map.cells.width, map.cells.height,
                      [&](GridCell cell) { painted.labels[cell] = static_cast<int>(painted.spaces.size()); });
        painted.spaces.push_back(fact.args[0]);
    }
    return painted;
}

SpaceScore SpaceScore::of(const PaintedSpaces &found, const Regions &truth, int fewestCells)
{
    Overlaps spaces{std::vector<int>(found.spaces.size()), std::vector<int>(found.spaces.size())};
    Overlaps rooms{std::vector<int>(truth.sizes.size()),
                   mapped(truth.sizes, [&](int size) { return size < fewestCells ? 0 : size; })};
    std::map<std::pair<int, int>, int> shared;
    for (int index = 0; index < truth.labels.count(); ++index) {
        const int space = found.labels.values[index];
        const int room = truth.labels.values[index];
        if (space >= 0)
            ++spaces.sizes[space];
        if (space >= 0 && room >= 0 && rooms.sizes[room] > 0)
            ++shared[{space, room}];
    }
    for (const auto &[pair, cells] : shared) {
        spaces.largest[pair.first] = std::max(spaces.largest[pair.first], cells);
        rooms.largest[pair.second] = std::max(rooms.largest[pair.second], cells);
    }
    return {rooms.count(), spaces.meanShare(), rooms.meanShare(), spaces.share(), rooms.share()};
}

PlaceScore scorePlace(int label, const Library &library, const std::vector<const LabelledFloor *> &training,
                      const LabelledFloor &heldOut, const Work &work)
{
    const std::map<std::string, Agreement> agreements = agreementsWith(label, library, training, work);
    const auto best = std::ranges::max_element(agreements, {}, [](const auto &each) { return each.second.f1(); });
    if (best == agreements.end() || best->second.right == 0)
        return {{}, agreementOf({}, label, heldOut)};
    const Terms objects = Recogniser(heldOut.scene, library, work).objectsInInstancesOf(*library.named(best->first));
    return {best->first, agreementOf(objects, label, heldOut)};
}

} // namespace meno
