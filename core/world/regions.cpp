#include "core/world/regions.h"

#include <cmath>

namespace meno {
namespace {

constexpr float far = 1e6F;

/// Turns distances across a row into distances in the plane, by the lower envelope of their parabolas (Felzenszwalb
/// and Huttenlocher, 2012).
void spreadAlongRow(Grid<float> &distances, int y)
{
    struct Parabola
    {
        int x;
        double height;
        double from;
    };
    std::vector<Parabola> envelope;
    for (int x = 0; x < distances.width; ++x) {
        const double across = distances[{x, y}];
        Parabola next{x, across * across, -1};
        while (!envelope.empty()) {
            const Parabola &last = envelope.back();
            next.from = (next.height - last.height) / (2.0 * (x - last.x)) + (x + last.x) / 2.0;
            if (next.from > last.from)
                break;
            envelope.pop_back();
        }
        envelope.push_back(next);
    }
    std::size_t lowest = 0;
    for (int x = 0; x < distances.width; ++x) {
        while (lowest + 1 < envelope.size() && envelope[lowest + 1].from <= x)
            ++lowest;
        const double along = x - envelope[lowest].x;
        distances[{x, y}] = static_cast<float>(std::sqrt(along * along + envelope[lowest].height));
    }
}

} // namespace

Grid<float> distancesTo(const Mask &mask)
{
    Grid<float> distances(mask.width, mask.height);
    std::vector<float> &values = distances.values;
    for (int index = 0; index < mask.count(); ++index) {
        if (mask.values[index] == 0)
            values[index] = index < mask.width ? far : values[index - mask.width] + 1;
    }
    for (int index = mask.count() - mask.width - 1; index >= 0; --index)
        values[index] = std::min(values[index], values[index + mask.width] + 1);
    for (int y = 0; y < mask.height; ++y)
        spreadAlongRow(distances, y);
    return distances;
}

Regions Regions::of(const Mask &mask)
{
    Regions regions{Grid<int>(mask.width, mask.height, -1), {}};
    std::vector<GridCell> open;
    const auto reach = [&](GridCell cell) {
        if (mask.valueOr(cell, 0) == 0 || regions.labels[cell] >= 0)
            return;
        regions.labels[cell] = static_cast<int>(regions.sizes.size()) - 1;
        ++regions.sizes.back();
        open.push_back(cell);
    };
    for (int index = 0; index < mask.count(); ++index) {
        if (mask.values[index] == 0 || regions.labels.values[index] >= 0)
            continue;
        regions.sizes.push_back(0);
        reach(mask.cellAt(index));
        while (!open.empty()) {
            const GridCell cell = open.back();
            open.pop_back();
            for (const GridCell step : sideSteps)
                reach(cell + step);
        }
    }
    return regions;
}

} // namespace meno
