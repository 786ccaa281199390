#include "core/vessels/filters.h"

#include <algorithm>
#include <cmath>
#include <deque>
#include <numeric>

namespace meno::vessels {
namespace {

using Line = std::vector<float>;

/// Filters each row, then each column.
template <typename Filter>
Levels alongBothAxes(Levels levels, const Filter &filter)
{
    for (int axis = 0; axis < 2; ++axis) {
        Levels transposed(levels.height, levels.width);
        for (int y = 0; y < levels.height; ++y) {
            const auto start = levels.values.begin() + levels.indexOf({0, y});
            const Line line = filter(Line(start, start + levels.width));
            for (int x = 0; x < levels.width; ++x)
                transposed[{y, x}] = line[x];
        }
        levels = std::move(transposed);
    }
    return levels;
}

template <typename Beats>
Line slidingBest(const Line &line, int radius, const Beats &beats)
{
    const int count = static_cast<int>(line.size());
    Line best(count);
    std::deque<int> candidates;
    for (int at = 0, next = 0; at < count; ++at) {
        for (; next < count && next <= at + radius; ++next) {
            while (!candidates.empty() && !beats(line[candidates.back()], line[next]))
                candidates.pop_back();
            candidates.push_back(next);
        }
        if (candidates.front() < at - radius)
            candidates.pop_front();
        best[at] = line[candidates.front()];
    }
    return best;
}

/// With a margin that repeats the edge; a negative one is cut off.
Levels withMargin(const Levels &levels, int margin)
{
    Levels result(levels.width + 2 * margin, levels.height + 2 * margin);
    for (int y = 0; y < result.height; ++y) {
        for (int x = 0; x < result.width; ++x)
            result[{x, y}] =
                levels[{std::clamp(x - margin, 0, levels.width - 1), std::clamp(y - margin, 0, levels.height - 1)}];
    }
    return result;
}

} // namespace

int factorToFit(const Greys &picture, int side)
{
    return std::max((std::max(picture.width, picture.height) + side - 1) / side, 1);
}

Greys shrunk(const Greys &picture, int factor)
{
    Greys result((picture.width + factor - 1) / factor, (picture.height + factor - 1) / factor);
    for (int index = 0; index < result.count(); ++index) {
        const GridCell cell = result.cellAt(index);
        std::int64_t sum = 0;
        std::int64_t count = 0;
        for (int y = cell.y * factor; y < std::min((cell.y + 1) * factor, picture.height); ++y) {
            for (int x = cell.x * factor; x < std::min((cell.x + 1) * factor, picture.width); ++x, ++count)
                sum += picture[{x, y}];
        }
        result.values[index] = static_cast<std::uint8_t>(sum / count);
    }
    return result;
}

Levels blurred(Levels levels, int radius)
{
    return alongBothAxes(std::move(levels), [radius](Line line) {
        const int count = static_cast<int>(line.size());
        std::vector<double> sums(count + 1);
        std::inclusive_scan(line.begin(), line.end(), sums.begin() + 1, std::plus(), 0.0);
        for (int at = 0; at < count; ++at) {
            const int from = std::max(at - radius, 0);
            const int to = std::min(at + radius + 1, count);
            line[at] = static_cast<float>((sums[to] - sums[from]) / (to - from));
        }
        return line;
    });
}

Levels opened(const Levels &levels, int radius)
{
    const auto lowest = [radius](const Line &line) { return slidingBest(line, radius, std::less()); };
    const auto highest = [radius](const Line &line) { return slidingBest(line, radius, std::greater()); };
    return withMargin(alongBothAxes(alongBothAxes(withMargin(levels, radius), lowest), highest), -radius);
}

double levelAt(const Levels &levels, Spot spot)
{
    const GridCell corner{static_cast<int>(std::floor(spot.x)), static_cast<int>(std::floor(spot.y))};
    const auto inRow = [&](int up) {
        return std::lerp(levels.valueOr(corner + GridCell{0, up}, 0), levels.valueOr(corner + GridCell{1, up}, 0),
                         spot.x - corner.x);
    };
    return std::lerp(inRow(0), inRow(1), spot.y - corner.y);
}

double medianOf(std::vector<float> values)
{
    if (values.empty())
        return 0;
    const auto middle = values.begin() + std::ssize(values) / 2;
    std::nth_element(values.begin(), middle, values.end());
    return *middle;
}

} // namespace meno::vessels
