#include "core/vessels/thinning.h"

#include "core/base/ranges.h"

#include <utility>

namespace meno::vessels {
namespace {

/// True of a pixel on the side that faces `allSteps[side]`, if it neither ends a line nor holds two parts together.
bool isSpare(const Mask &mask, GridCell cell, int side)
{
    const auto has = [&](int step) { return mask.valueOr(cell + allSteps[(side + step) % 8], 0) != 0; };
    if (has(0) && (has(1) || has(2) || !has(7)))
        return false;
    int parts = 0;
    int pairsAfter = 0;
    int pairsBefore = 0;
    for (int step = 0; step < 8; step += 2) {
        parts += static_cast<int>(!has(step) && (has(step + 1) || has(step + 2)));
        pairsAfter += static_cast<int>(has(step) || has(step + 1));
        pairsBefore += static_cast<int>(has(step + 1) || has(step + 2));
    }
    const int neighbours = std::min(pairsAfter, pairsBefore);
    return parts == 1 && neighbours >= 2 && neighbours <= 3;
}

} // namespace

Mask thinned(Mask mask)
{
    // Only a pixel beside one that has just gone can have become spare, so thick shapes cost no more than their area.
    std::array<std::vector<int>, 2> due;
    due.fill(filtered(indices(mask.count()), [&](int index) { return mask.values[index] != 0; }));
    for (int pass = 0; !due[0].empty() || !due[1].empty(); pass = 1 - pass) {
        sortUnique(due[pass]);
        const std::vector<int> spare = filtered(std::exchange(due[pass], {}), [&](int index) {
            return mask.values[index] != 0 && isSpare(mask, mask.cellAt(index), 4 * pass);
        });
        for (const int index : spare)
            mask.values[index] = 0;
        for (const int index : spare) {
            for (const GridCell step : allSteps) {
                if (const GridCell next = mask.cellAt(index) + step; mask.valueOr(next, 0) != 0) {
                    due[0].push_back(mask.indexOf(next));
                    due[1].push_back(mask.indexOf(next));
                }
            }
        }
    }
    return mask;
}

} // namespace meno::vessels
