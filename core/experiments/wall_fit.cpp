#include "core/experiments/wall_fit.h"

#include "core/domains/plane.h"

#include <algorithm>

namespace meno {
namespace {

bool isWithin(double reach, Spot spot, const Wall &wall)
{
    const Spot gap = plane::minus(spot, plane::nearestOn(wall.from, wall.to, spot));
    return gap.x * gap.x + gap.y * gap.y <= reach * reach;
}

} // namespace

double shareNearWalls(const std::vector<Scan> &scans, const std::vector<Wall> &walls, double reach)
{
    double near = 0;
    double all = 0;
    for (const Scan &scan : scans) {
        for (const Spot spot : scan.returns()) {
            ++all;
            near += std::ranges::any_of(walls, [&](const Wall &wall) { return isWithin(reach, spot, wall); }) ? 1 : 0;
        }
    }
    return near / all;
}

} // namespace meno
