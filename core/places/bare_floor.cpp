#include "core/places/bare_floor.h"

#include "core/base/ranges.h"
#include "core/domains/plane.h"

namespace meno {
namespace {

constexpr double largestClutter = 0.8; ///< Metres across: a chair, a bin, a pot plant.

Mask thickened(const Mask &mask)
{
    Mask thick = mask;
    for (int index = 0; index < mask.count(); ++index) {
        if (mask.values[index] == 0)
            continue;
        for (const GridCell step : allSteps) {
            if (const GridCell near = mask.cellAt(index) + step; mask.has(near))
                thick[near] = 1;
        }
    }
    return thick;
}

Mask withoutPiecesUpTo(double cellsAcross, Mask mask)
{
    const Regions pieces = Regions::of(mask);
    std::vector<Outline> spots(pieces.sizes.size());
    for (int index = 0; index < mask.count(); ++index) {
        if (const int piece = pieces.labels.values[index]; piece >= 0) {
            const GridCell cell = mask.cellAt(index);
            spots[piece].push_back({static_cast<double>(cell.x), static_cast<double>(cell.y)});
        }
    }
    for (const Outline &piece : spots) {
        const auto isFar = [&](Spot spot) { return plane::distance(spot, piece.front()) > cellsAcross; };
        if (std::ranges::any_of(piece, isFar))
            continue;
        for (const Spot spot : piece)
            mask[{static_cast<int>(spot.x), static_cast<int>(spot.y)}] = 0;
    }
    return mask;
}

/// Along one row or column, takes for floor each short run that has floor at both ends and no wall.
void bridge(const FloorMap &seen, GridCell start, GridCell step, BareFloor &bare)
{
    const int longest = static_cast<int>(largestClutter / seen.resolution);
    int run = longest + 1;
    for (GridCell cell = start; seen.cells.has(cell); cell = cell + step) {
        if (seen.cells[cell] != Ground::Free) {
            run = bare.walls[cell] != 0 ? longest + 1 : run + 1;
            continue;
        }
        for (int back = 1; back <= run && run <= longest; ++back)
            bare.floor[{cell.x - back * step.x, cell.y - back * step.y}] = 1;
        run = 0;
    }
}

} // namespace

BareFloor BareFloor::of(const FloorMap &seen)
{
    const Mask surfaces = thickened(maskOf(seen.cells, [](Ground ground) { return ground == Ground::Occupied; }));
    BareFloor bare{seen.resolution,
                   maskOf(seen.cells, [](Ground ground) { return ground == Ground::Free; }),
                   withoutPiecesUpTo(largestClutter / seen.resolution + 2, surfaces),
                   {}};
    for (int y = 0; y < seen.cells.height; ++y)
        bridge(seen, {0, y}, {1, 0}, bare);
    for (int x = 0; x < seen.cells.width; ++x)
        bridge(seen, {x, 0}, {0, 1}, bare);
    bare.clearance = clearanceIn(bare.floor);
    return bare;
}

Grid<float> clearanceIn(const Mask &mask)
{
    Mask rest = maskOf(mask, std::logical_not());
    for (int x = 0; x < rest.width && rest.height > 0; ++x)
        rest[{x, 0}] = rest[{x, rest.height - 1}] = 1;
    for (int y = 0; y < rest.height && rest.width > 0; ++y)
        rest[{0, y}] = rest[{rest.width - 1, y}] = 1;
    return distancesTo(rest);
}

} // namespace meno
