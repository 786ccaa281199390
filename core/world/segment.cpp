#include "core/world/segment.h"

#include "core/domains/plane.h"

#include <algorithm>
#include <span>

namespace meno {
namespace {

using plane::distance;
using plane::minus;

// In metres.
constexpr double offLine = 0.06;   ///< A return further from its run's line ends the run.
constexpr double widestGap = 0.35; ///< Between returns. No doorway is so narrow.
constexpr double shortest = 0.1;   ///< Below this a run has no direction to speak of.
constexpr double offWall = 0.1;    ///< Views of one wall differ by the errors of their poses.
constexpr double roughestWall = 0.04;
constexpr double widestCrack = 0.15;
constexpr std::size_t fewestReturns = 3;

std::size_t lengthOfRun(std::span<const Spot> spots)
{
    LineFit fit;
    fit.add(spots[0]);
    std::size_t count = 1;
    for (; count < spots.size() && distance(spots[count - 1], spots[count]) <= widestGap; ++count) {
        fit.add(spots[count]);
        const Ruler line = fit.line({});
        if (std::max(std::abs(line.leftOf(spots[count])), std::abs(line.leftOf(spots[0]))) > offLine)
            break;
    }
    return count;
}

/// A run goes a little way round a corner before its line gives, and that would tilt a short wall.
std::span<const Spot> upToCorner(std::span<const Spot> run)
{
    const double length = distance(run.front(), run.back());
    if (length < shortest)
        return run;
    const Ruler chord{run.front(), plane::times(minus(run.back(), run.front()), 1 / length)};
    const auto bulge = [&](Spot spot) { return std::abs(chord.leftOf(spot)); };
    const auto corner = std::ranges::max_element(run, {}, bulge);
    return bulge(*corner) > offLine ? upToCorner({run.begin(), corner + 1}) : run;
}

Segment segmentOf(std::span<const Spot> run)
{
    // Each return stands for the surface around it, so that a close look does not outweigh a long one.
    LineFit fit;
    for (std::size_t i = 1; i < run.size(); ++i) {
        const double weight = distance(run[i - 1], run[i]) / 2 + 1e-6;
        fit.add(run[i - 1], weight);
        fit.add(run[i], weight);
    }
    return Segment{fit, run.front(), run.back()}.straightened();
}

} // namespace

double Segment::length() const
{
    return distance(from, to);
}

Segment Segment::straightened() const
{
    const Ruler ruler = line();
    return {fit, ruler.at(ruler.along(from)), ruler.at(ruler.along(to))};
}

std::vector<Segment> segmentsIn(const Scan &scan)
{
    const std::vector<Spot> returns = scan.returns();
    std::vector<Segment> segments;
    for (std::span<const Spot> rest = returns; !rest.empty();) {
        const std::span<const Spot> run = upToCorner(rest.first(lengthOfRun(rest)));
        const bool isLine = run.size() >= fewestReturns && distance(run.front(), run.back()) >= shortest;
        if (isLine)
            segments.push_back(segmentOf(run));
        rest = rest.subspan(isLine ? run.size() : 1);
    }
    return segments;
}

std::optional<Segment> joinedSegment(const Segment &a, const Segment &b)
{
    const Spot wayOfA = minus(a.to, a.from);
    const Spot wayOfB = minus(b.to, b.from);
    const double agreement = wayOfA.x * wayOfB.x + wayOfA.y * wayOfB.y;
    constexpr double leastCosineSquared = 0.67; // 35°
    const auto squared = [](Spot way) { return way.x * way.x + way.y * way.y; };
    if (agreement <= 0 || agreement * agreement < leastCosineSquared * squared(wayOfA) * squared(wayOfB))
        return std::nullopt;

    LineFit fit = a.fit;
    fit.add(b.fit);
    const Ruler line = fit.line(wayOfA);
    const auto isOff = [&](Spot end) { return std::abs(line.leftOf(end)) > offWall; };
    const auto isBefore = [&](Spot one, Spot other) { return line.along(one) < line.along(other); };
    const auto [firstStart, lastStart] = std::minmax({a.from, b.from}, isBefore);
    const auto [firstEnd, lastEnd] = std::minmax({a.to, b.to}, isBefore);
    if (std::ranges::any_of(std::array{a.from, a.to, b.from, b.to}, isOff) ||
        line.along(lastStart) - line.along(firstEnd) > widestCrack || fit.scatter() > roughestWall)
        return std::nullopt;
    return Segment{fit, firstStart, lastEnd};
}

} // namespace meno
