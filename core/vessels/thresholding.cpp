#include "core/vessels/thresholding.h"

#include "core/base/ranges.h"

#include <cmath>
#include <numbers>

namespace meno::vessels {
namespace {

constexpr double deviationsPerMedian = 1.4826; ///< Of normal noise, for its median absolute size.
constexpr double faintest = 8;

/// Its standard deviation. Next-door pixels are not compared, since compression makes them alike.
double noiseOf(const Levels &levels)
{
    std::vector<float> differences;
    for (int index = 2; index < levels.count(); ++index)
        differences.push_back(std::abs(levels.values[index] - levels.values[index - 2]));
    return medianOf(std::move(differences)) * deviationsPerMedian / std::numbers::sqrt2;
}

/// Blurs as much as the noise calls for, and returns the noise that is left.
double calm(Levels &levels)
{
    const double noise = noiseOf(levels);
    const int passes = std::min(static_cast<int>(std::lround(noise / 5)), 8);
    for (int pass = 0; pass < passes; ++pass)
        levels = blurred(std::move(levels), 1);
    return passes == 0 ? noise : noise / (3 * std::sqrt(passes));
}

/// Lines are the few pixels that lie far from the mean around them, so they skew the differences their way.
Shade shadeOf(const Levels &levels, int reach)
{
    const Levels around = blurred(levels, reach);
    double skew = 0;
    for (int index = 0; index < levels.count(); ++index) {
        const double difference = levels.values[index] - around.values[index];
        skew += difference * difference * difference;
    }
    return skew > 0 ? Shade::Light : Shade::Dark;
}

Levels contrastOf(Levels levels, Shade shade, int reach)
{
    if (shade == Shade::Dark)
        std::ranges::transform(levels.values, levels.values.begin(), std::negate());
    std::ranges::transform(levels.values, opened(levels, reach).values, levels.values.begin(), std::minus());
    // The opening runs along the bottom of the noise, and the ground is in the middle of it.
    const auto ground = static_cast<float>(medianOf(levels.values));
    for (float &level : levels.values)
        level -= ground;
    return levels;
}

/// Otsu's threshold: midway between the means of the two classes that differ most.
double otsuOf(const Levels &contrast)
{
    std::array<double, 256> counts{};
    double total = 0;
    for (const float value : contrast.values) {
        const int level = std::clamp(static_cast<int>(value), 0, 255);
        ++counts[level];
        total += level;
    }
    double best = 0;
    double threshold = 0;
    double below = 0;
    double sumBelow = 0;
    for (int level = 0; level < std::ssize(counts); ++level) {
        below += counts[level];
        sumBelow += level * counts[level];
        const double above = contrast.count() - below;
        if (below == 0 || above == 0)
            continue;
        const double low = sumBelow / below;
        const double high = (total - sumBelow) / above;
        if (const double apart = below * above * (high - low) * (high - low); apart > best) {
            best = apart;
            threshold = (low + high) / 2;
        }
    }
    return threshold;
}

/// The pixels of at least `low` that are joined to one of at least `high`: a faint branch counts, a faint stain not.
Mask grownFrom(const Levels &contrast, double high, double low)
{
    Mask mask = maskOf(contrast, [high](float level) { return level >= high; });
    std::vector<int> open = filtered(indices(mask.count()), [&](int index) { return mask.values[index] != 0; });
    while (!open.empty()) {
        const GridCell cell = mask.cellAt(open.back());
        open.pop_back();
        for (const GridCell step : allSteps) {
            if (const GridCell next = cell + step; mask.valueOr(next, 1) == 0 && contrast[next] >= low) {
                mask[next] = 1;
                open.push_back(mask.indexOf(next));
            }
        }
    }
    return mask;
}

/// Thinning would make a loop of each.
void fillPinholes(Mask &mask)
{
    constexpr int largest = 16;
    const Regions gaps = Regions::of(maskOf(mask, std::logical_not()));
    for (int index = 0; index < mask.count(); ++index) {
        if (const int gap = gaps.labels.values[index]; gap >= 0 && gaps.sizes[gap] <= largest)
            mask.values[index] = 1;
    }
}

} // namespace

Thresholding thresholded(const Greys &picture, Shade shade, int threshold)
{
    Levels levels(picture.width, picture.height);
    std::ranges::copy(picture.values, levels.values.begin());
    const double noise = calm(levels);
    const int reach = std::max(std::max(picture.width, picture.height) / 12, 7);
    if (shade == Shade::Automatic)
        shade = shadeOf(levels, reach);
    Levels contrast = contrastOf(std::move(levels), shade, reach);

    double high = threshold;
    if (threshold == 0) {
        const double texture =
            deviationsPerMedian * medianOf(mapped(contrast.values, [](float level) { return std::abs(level); }));
        high = std::max({otsuOf(contrast), 6 * noise, faintest});
        threshold = static_cast<int>(std::clamp(4 * texture, high / 2, high));
    }
    Mask mask = grownFrom(contrast, high, threshold);
    fillPinholes(mask);
    return {shade, threshold, std::move(contrast), std::move(mask)};
}

} // namespace meno::vessels
