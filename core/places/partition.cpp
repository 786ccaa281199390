#include "core/places/partition.h"

#include "core/base/disjoint_sets.h"
#include "core/domains/plane.h"
#include "core/places/narrows.h"
#include "core/places/outlines.h"

namespace meno {
namespace {

constexpr double smallestSpace = 1.5;     ///< Square metres: a lavatory.
constexpr double shallowest = 1.5;        ///< A space has so many times the square on its doorway, or it is a recess.
constexpr double outlineTolerance = 0.09; ///< Metres: the raggedness of a wall as a laser sees it.

/// Gives the floor next to labelled cells their label, for a number of steps.
void spread(Grid<int> &labels, const Mask &floor, int steps)
{
    std::vector<GridCell> front;
    for (int index = 0; index < labels.count(); ++index) {
        if (floor.values[index] != 0 && labels.values[index] < 0)
            front.push_back(labels.cellAt(index));
    }
    for (int step = 0; step < steps; ++step) {
        std::vector<std::pair<GridCell, int>> reached;
        std::erase_if(front, [&](GridCell cell) {
            int label = -1;
            for (const GridCell side : sideSteps)
                label = std::max(label, labels.valueOr(cell + side, -1));
            if (label >= 0)
                reached.emplace_back(cell, label);
            return label >= 0;
        });
        for (const auto &[cell, label] : reached)
            labels[cell] = label;
    }
}

/// The pieces of floor between the narrows. Chinks and stray beams join nothing, since nothing could pass there.
Regions piecesOf(const BareFloor &bare, const std::vector<Narrows> &narrows)
{
    const double radius = narrowestPassage / 2 / bare.resolution;
    Mask passable = maskOf(bare.clearance, [&](float clearance) { return clearance >= radius; });
    for (const Narrows &each : narrows) {
        for (const GridCell cell : each.cells())
            passable[cell] = 0;
    }
    Regions pieces = Regions::of(passable);
    spread(pieces.labels, bare.floor, static_cast<int>(std::ceil(2 * radius)));
    std::ranges::fill(pieces.sizes, 0);
    for (const int label : pieces.labels.values) {
        if (label >= 0)
            ++pieces.sizes[label];
    }
    return pieces;
}

std::array<int, 2> sidesOf(const Narrows &narrows, const Grid<int> &labels)
{
    return {labels.valueOr(nearestCell(narrows.beside(2)), -1), labels.valueOr(nearestCell(narrows.beside(-2)), -1)};
}

/// A piece that is too small for a space joins the one beyond its widest narrows, or else is dropped.
Regions withoutScraps(Regions pieces, const std::vector<Narrows> &narrows, double fewestCells)
{
    DisjointSets joined(pieces.sizes.size());
    std::vector<int> &sizes = pieces.sizes;
    std::vector<Narrows> widestFirst = narrows;
    std::ranges::stable_sort(widestFirst, std::greater(), &Narrows::width);
    for (const Narrows &each : widestFirst) {
        const auto [left, right] = sidesOf(each, pieces.labels);
        if (left < 0 || right < 0)
            continue;
        const int a = joined.find(left);
        const int b = joined.find(right);
        if (std::min(sizes[a], sizes[b]) < std::max(fewestCells, shallowest * each.width() * each.width()) &&
            joined.unite(a, b))
            sizes[joined.find(a)] = sizes[a] + sizes[b];
    }
    std::vector<int> numbers(sizes.size(), -1);
    std::vector<int> kept;
    for (const int piece : indices(sizes.size())) {
        if (joined.find(piece) != piece) {
            numbers[piece] = numbers[joined.find(piece)];
        } else if (sizes[piece] >= fewestCells) {
            numbers[piece] = static_cast<int>(kept.size());
            kept.push_back(sizes[piece]);
        }
    }
    for (int &label : pieces.labels.values)
        label = label < 0 ? label : numbers[label];
    return {std::move(pieces.labels), kept};
}

/// What the cells of a space add up to.
struct Survey
{
    float widest = 0;
    float roomiest = -1;
    GridCell centre{};
    int border = 0;
    int shut = 0;
};

std::vector<Survey> surveysOf(const Regions &regions, const BareFloor &bare, const FloorMap &seen)
{
    const Grid<float> elbowRoom = clearanceIn(maskOf(seen.cells, [](Ground ground) { return ground == Ground::Free; }));
    const Grid<int> &labels = regions.labels;
    std::vector<Survey> surveys(regions.sizes.size());
    for (int index = 0; index < labels.count(); ++index) {
        if (labels.values[index] < 0)
            continue;
        const GridCell cell = labels.cellAt(index);
        Survey &survey = surveys[labels[cell]];
        survey.widest = std::max(survey.widest, bare.clearance[cell]);
        if (const float room = elbowRoom[cell] * bare.clearance[cell]; room > survey.roomiest) {
            survey.roomiest = room;
            survey.centre = cell;
        }
        for (const GridCell step : sideSteps) {
            const int beyond = labels.valueOr(cell + step, -1);
            survey.border += beyond != labels[cell] ? 1 : 0;
            survey.shut += beyond != labels[cell] && (beyond >= 0 || bare.walls.valueOr(cell + step, 1) != 0) ? 1 : 0;
        }
    }
    return surveys;
}

} // namespace

int Partition::spaceAt(Spot spot) const
{
    return labels.valueOr(FloorMap{origin, resolution}.cellOf(spot), -1);
}

Partition partitionOf(const FloorMap &seen)
{
    const double side = seen.resolution;
    const double fewestCells = smallestSpace / (side * side);
    const BareFloor bare = BareFloor::of(seen);
    const std::vector<Narrows> narrows = narrowsOf(bare);
    Regions regions = withoutScraps(piecesOf(bare, narrows), narrows, fewestCells);
    const std::vector<Survey> surveys = surveysOf(regions, bare, seen);
    const std::vector<Outline> outlines =
        outlinesOf(regions.labels, static_cast<int>(surveys.size()), outlineTolerance / side, fewestCells);

    Partition partition{std::move(regions.labels), {}, {}, seen.origin, side};
    const auto inMetres = [&](Spot corner) { return plane::plus(seen.origin, plane::times(corner, side)); };
    for (const int space : indices(surveys.size())) {
        const Survey &survey = surveys[space];
        partition.spaces.push_back({.outline = mapped(outlines[space], inMetres),
                                    .centre = seen.centreOf(survey.centre),
                                    .area = regions.sizes[space] * side * side,
                                    .width = (2 * survey.widest - 1) * side,
                                    .enclosed = static_cast<double>(survey.shut) / survey.border});
    }
    for (const Narrows &each : narrows) {
        const auto [left, right] = sidesOf(each, partition.labels);
        if (left >= 0 && right >= 0 && left != right)
            partition.doorways.push_back(
                {seen.centreOf(nearestCell(each.from)), seen.centreOf(nearestCell(each.to)), {left, right}});
    }
    return partition;
}

} // namespace meno
