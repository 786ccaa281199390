#include "core/vessels/interpretation.h"

#include "core/base/ranges.h"
#include "core/domains/plane.h"
#include "core/vessels/thinning.h"

#include <cmath>
#include <deque>

namespace meno::vessels {
namespace {

constexpr int longestSide = 1400;
constexpr std::size_t mostSegments = 5000;

Term compassPoint(Spot from, Spot to)
{
    constexpr std::array names{"e", "ne", "n", "nw", "w", "sw", "s", "se"};
    return atom(names[(std::lround(plane::bearing(from, to) / 45) + 8) % 8]);
}

/// The width of the ridge through `middle` at half its height. `across` is one pixel long.
float widthAt(const Levels &contrast, Spot middle, Spot across, double farthest)
{
    constexpr double step = 0.25;
    const auto at = [&](double offset) { return levelAt(contrast, plane::plus(middle, plane::times(across, offset))); };
    const double half = std::max({at(-1), at(0), at(1)}) / 2;
    double width = 0;
    for (const int side : {-1, 1}) {
        double offset = step;
        while (offset < farthest && at(side * offset) > half)
            offset += step;
        width += offset - step / 2;
    }
    return static_cast<float>(width);
}

/// The skeleton says where to look, and the grey picture what is there.
Segment measured(std::span<const Spot> path, double radius, const Interpretation &stages)
{
    const Spot across = plane::turned({0, 1}, plane::bearing(path.front(), path.back()));
    const auto width = [&](Spot spot) { return widthAt(stages.thresholding.contrast, spot, across, 2 * radius + 2); };
    const auto grey = [&](Spot spot) -> float {
        return stages.picture[{static_cast<int>(spot.x), static_cast<int>(spot.y)}];
    };
    return {.from = path.front(),
            .to = path.back(),
            .diameter = medianOf(mapped(path, width)) * stages.shrinkage,
            .intensity = static_cast<int>(medianOf(mapped(path, grey)))};
}

/// Adds a tree's segments breadth first, which is how they are numbered.
void approximate(const Tree &tree, const std::string &mainVessel, double tolerance, Interpretation &stages)
{
    struct Rest
    {
        const Limb &limb;
        std::string vessel;
        int parent;
        std::span<const Spot> path;
        std::deque<Spot> corners;
    };
    const auto whole = [&](const Limb &limb, std::string vessel, int parent) {
        const Outline corners =
            plane::simplified(limb.path, tolerance > 0 ? tolerance / stages.shrinkage : limb.radius / 2 + 2);
        return Rest{limb, std::move(vessel), parent, limb.path, {corners.begin() + 1, corners.end()}};
    };
    int branches = 0;
    for (std::deque<Rest> open{whole(tree[0], mainVessel, -1)}; !open.empty(); open.pop_front()) {
        Rest &rest = open.front();
        const int index = static_cast<int>(stages.segments.size());
        const int corner = indexOf(rest.path, rest.corners.front());
        Segment segment = measured(rest.path.first(corner + 1), rest.limb.radius, stages);
        segment.vessel = rest.vessel;
        segment.isMain = rest.vessel == mainVessel;
        stages.segments.push_back(std::move(segment));
        if (rest.parent >= 0)
            stages.segments[rest.parent].children.push_back(index);

        rest.corners.pop_front();
        if (!rest.corners.empty()) {
            open.push_back({rest.limb, rest.vessel, index, rest.path.subspan(corner), rest.corners});
            continue;
        }
        for (const int child : rest.limb.children)
            open.push_back(whole(tree[child],
                                 tree[child].continues ? rest.vessel : mainVessel + 'b' + std::to_string(++branches),
                                 index));
    }
}

} // namespace

Terms Interpretation::facts() const
{
    const auto idOf = [](int index) { return integer(index + 1); };
    return mapped(indices(segments.size()), [&](int index) {
        const Segment &segment = segments[index];
        return compound("segment", {idOf(index), atom(segment.vessel), compassPoint(segment.from, segment.to),
                                    integer(std::max(std::lround(segment.diameter), 1L)), integer(segment.intensity),
                                    list(mapped(segment.children, idOf))});
    });
}

Interpretation interpreted(const Greys &picture, const std::string &name, const Settings &settings, const Work &work)
{
    const auto begin = [&](const Message &stage, double fraction) {
        if (work.stopped())
            throw Error({name}, phrase("vessels", "Tracing was stopped."));
        work.progress(stage.arg(name), fraction);
    };
    if (picture.values.empty())
        throw Error({name}, phrase("vessels", "The picture is empty."));

    begin(phrase("vessels", "Thresholding %1"), 0);
    const int shrinkage = factorToFit(picture, longestSide);
    Interpretation stages{shrinkage, shrunk(picture, shrinkage)};
    stages.thresholding = thresholded(stages.picture, settings.shade, settings.threshold);

    begin(phrase("vessels", "Thinning %1"), 0.6);
    stages.skeleton = thinned(stages.thresholding.mask);

    begin(phrase("vessels", "Tracing %1"), 0.8);
    stages.trees = traced(stages.skeleton, stages.thresholding.mask, settings.root);
    if (stages.trees.empty())
        throw Error(
            {name},
            phrase("vessels", "No line stands out from the ground by %1 grey levels or more.")
                .arg(stages.thresholding.threshold),
            phrase("vessels", "If the picture has lines, set the threshold, or say if they are dark or light."));

    for (const int piece : indices(stages.trees.size())) {
        begin(phrase("vessels", "Measuring %1"), 0.9);
        approximate(stages.trees[piece], "mb" + std::to_string(piece + 1), settings.tolerance, stages);
        if (stages.segments.size() > mostSegments)
            throw Error({name}, phrase("vessels", "The picture has more than %1 segments.").arg(mostSegments),
                        phrase("vessels", "Raise the threshold or the tolerance, or cut out the part that matters."));
    }
    return stages;
}

} // namespace meno::vessels
