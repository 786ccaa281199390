#include "core/experiments/wall_fit.h"

#include <algorithm>

namespace meno {
namespace {

bool isWithin(double reach, Spot spot, const Wall &wall)
{
    const Spot way{wall.to.x - wall.from.x, wall.to.y - wall.from.y};
    const Spot off{spot.x - wall.from.x, spot.y - wall.from.y};
    const double share = std::clamp((off.x * way.x + off.y * way.y) / (way.x * way.x + way.y * way.y), 0.0, 1.0);
    const Spot gap{off.x - share * way.x, off.y - share * way.y};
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
