#include "core/world/scan.h"

#include <numbers>

namespace meno {

double Scan::angleOf(int beam) const
{
    const auto gaps = static_cast<double>(ranges.size() - ranges.size() % 2);
    return std::numbers::pi * (beam / gaps - 0.5);
}

std::vector<Spot> Scan::returns() const
{
    std::vector<Spot> spots;
    for (int beam = 0; beam < std::ssize(ranges); ++beam) {
        if (ranges[beam] != noReturn)
            spots.push_back(pose.ahead(ranges[beam], angleOf(beam)));
    }
    return spots;
}

} // namespace meno
