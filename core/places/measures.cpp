#include "core/places/measures.h"

#include "core/base/ranges.h"
#include "core/domains/plane.h"
#include "core/places/outlines.h"

#include <charconv>
#include <cmath>

namespace meno {
namespace {

using namespace plane;

constexpr double mostlySeen = 0.6; ///< Of a space's border. Before that, its measures would be those of a glimpse.
constexpr double widestGap = 1;    ///< Metres between walls that are measured against each other.
constexpr double beforeWall = 0.2; ///< Metres: clear of the wall's own roughness.
constexpr double doorwayDrift = 0.75;

using Numbered = std::map<int, Outline>;

/// The outlines of the objects that are called `prefix` and a number.
Numbered numberedIn(const Scene &scene, char prefix)
{
    Numbered found;
    for (const auto &[object, outline] : scene.outlines) {
        const std::string &name = object.name;
        int number = 0;
        if (name.starts_with(prefix) && name.size() < 10 && !outline.empty() &&
            std::from_chars(&name[1], name.data() + name.size(), number).ptr == name.data() + name.size())
            found[number] = outline;
    }
    return found;
}

struct Likeness
{
    double degree;
    int earlier;
    int index;
};

/// The likest pairs go first. What is left over gets a new number.
Terms namesFor(char prefix, std::size_t count, const Numbered &earlier, std::vector<Likeness> pairs)
{
    std::ranges::stable_sort(pairs, std::greater(), &Likeness::degree);
    std::vector<int> numbers(count, -1);
    std::set<int> taken;
    for (const Likeness &pair : pairs) {
        if (numbers[pair.index] < 0 && taken.insert(pair.earlier).second)
            numbers[pair.index] = pair.earlier;
    }
    int last = earlier.empty() ? 0 : earlier.rbegin()->first;
    return mapped(numbers, [&](int number) { return atom(prefix + std::to_string(number < 0 ? ++last : number)); });
}

Terms spaceNames(const Partition &partition, const Numbered &earlier)
{
    const Grid<int> &labels = partition.labels;
    const auto inCells = [&](Spot spot) { return times(minus(spot, partition.origin), 1 / partition.resolution); };
    std::vector<Likeness> pairs;
    for (const auto &[number, outline] : earlier) {
        std::vector<double> shared(partition.spaces.size());
        forEachCellIn(mapped(outline, inCells), labels.width, labels.height, [&](GridCell cell) {
            if (labels[cell] >= 0)
                ++shared[labels[cell]];
        });
        for (const int space : indices(shared.size())) {
            if (shared[space] > 0)
                pairs.push_back({shared[space], number, space});
        }
    }
    return namesFor('s', partition.spaces.size(), earlier, std::move(pairs));
}

Terms doorwayNames(const std::vector<Doorway> &doorways, const Numbered &earlier)
{
    std::vector<Likeness> pairs;
    for (const auto &[number, ends] : earlier) {
        for (const int index : indices(doorways.size())) {
            const double drift =
                distance(plus(ends.front(), ends.back()), plus(doorways[index].from, doorways[index].to)) / 2;
            if (drift <= doorwayDrift)
                pairs.push_back({-drift, number, index});
        }
    }
    return namesFor('d', doorways.size(), earlier, std::move(pairs));
}

Term nameOf(const Wall &wall)
{
    return atom('w' + std::to_string(wall.number));
}

double rounded(double value)
{
    return std::round(value * 1000) / 1000;
}

void measure(Terms &measures, const std::string &name, Terms objects, double value)
{
    objects.push_back(real(rounded(value)));
    measures.push_back(compound(name, std::move(objects)));
}

void measureWall(const Wall &wall, const Partition &partition, const Terms &spaces, Terms &measures)
{
    const double length = distance(wall.from, wall.to);
    const double direction = bearing(wall.from, wall.to);
    measure(measures, "length_of", {nameOf(wall)}, length);
    measure(measures, "bearing_of", {nameOf(wall)}, direction);
    const int steps = static_cast<int>(std::ceil(length / beforeWall));
    std::map<int, double> borders;
    for (int step = 0; step < steps; ++step)
        borders[partition.spaceAt(plus(wall.from, turned({(step + 0.5) * length / steps, beforeWall}, direction)))] +=
            length / steps;
    borders.erase(-1);
    for (const auto &[space, metres] : borders)
        measure(measures, "border", {nameOf(wall), spaces[space]}, metres);
}

void measureGaps(const std::vector<Wall> &walls, Terms &measures)
{
    const auto bounds = mapped(walls, [](const Wall &wall) { return Bounds::of({wall.from, wall.to}); });
    for (const auto &[first, second] : pairsWithin(widestGap, bounds)) {
        for (const auto &[a, b] : {std::pair(walls[first], walls[second]), std::pair(walls[second], walls[first])}) {
            if (const double gap = distance(a.to, b.from); gap <= widestGap) {
                measure(measures, "gap", {nameOf(a), nameOf(b)}, gap);
                measure(measures, "turn", {nameOf(a), nameOf(b)},
                        std::remainder(bearing(b.from, b.to) - bearing(a.from, a.to), 360));
            }
        }
    }
}

void measureSpace(const Space &space, const Term &name, std::int64_t doorways, Terms &measures)
{
    measure(measures, "enclosure", {name}, space.enclosed);
    if (space.enclosed < mostlySeen)
        return;
    measure(measures, "area_of", {name}, space.area);
    measure(measures, "width_of", {name}, space.width);
    measure(measures, "elongation", {name}, space.area / (space.width * space.width));
    measures.push_back(compound("door_count", {name, integer(doorways)}));
}

void add(const std::string &type, const Term &object, const Outline &outline, Scene &scene)
{
    scene.facts.push_back(compound(type, {object}));
    scene.outlines[object] = mapped(outline, [](Spot spot) { return Spot{rounded(spot.x), rounded(spot.y)}; });
}

} // namespace

MeasuredFloor MeasuredFloor::of(const std::vector<Wall> &walls, const Partition &partition, const Scene &earlier)
{
    const Terms spaces = spaceNames(partition, numberedIn(earlier, 's'));
    const Terms doorways = doorwayNames(partition.doorways, numberedIn(earlier, 'd'));
    Scene scene{.name = earlier.name, .domain = buildingDomain};
    Terms measures;
    for (const Wall &wall : walls) {
        add("wall", nameOf(wall), {wall.from, wall.to}, scene);
        measureWall(wall, partition, spaces, measures);
    }
    measureGaps(walls, measures);
    std::vector<int> doorCounts(spaces.size());
    for (const int index : indices(doorways.size())) {
        const Doorway &doorway = partition.doorways[index];
        add("doorway", doorways[index], {doorway.from, doorway.to}, scene);
        measure(measures, "width_of", {doorways[index]}, distance(doorway.from, doorway.to));
        for (const int space : doorway.spaces) {
            measures.push_back(compound("side", {doorways[index], spaces[space]}));
            ++doorCounts[space];
        }
    }
    for (const int index : indices(spaces.size())) {
        add("space", spaces[index], partition.spaces[index].outline, scene);
        measureSpace(partition.spaces[index], spaces[index], doorCounts[index], measures);
    }
    return {std::move(scene), std::move(measures)};
}

const std::set<Predicate> &MeasuredFloor::predicates()
{
    static const std::set<Predicate> all{{"area_of", 2},    {"bearing_of", 2}, {"border", 3},  {"door_count", 2},
                                         {"elongation", 2}, {"enclosure", 2},  {"gap", 3},     {"length_of", 2},
                                         {"side", 2},       {"turn", 3},       {"width_of", 2}};
    return all;
}

} // namespace meno
