#include "core/world/body.h"

#include "core/base/random.h"
#include "core/base/ranges.h"
#include "core/world/ray.h"

namespace meno::body {
namespace {

/// The sum of four uniform numbers is Gaussian enough, and has no wild tails.
double noiseFrom(std::uint64_t bits)
{
    constexpr double top = 0xffff;
    double sum = 0;
    for (int part = 0; part < 4; ++part, bits >>= 16U)
        sum += static_cast<double>(bits & 0xffffU) / top;
    return (sum - 2) * std::numbers::sqrt3;
}

} // namespace

bool fitsAt(const FloorMap &building, Spot spot)
{
    const GridCell low = building.cellOf({spot.x - radius, spot.y - radius});
    const GridCell high = building.cellOf({spot.x + radius, spot.y + radius});
    const auto gap = [&](double offset) { return std::max(0.0, std::abs(offset) - building.resolution / 2); };
    for (int y = low.y; y <= high.y; ++y) {
        for (int x = low.x; x <= high.x; ++x) {
            const Spot centre = building.centreOf({x, y});
            if (!building.isFree({x, y}) && std::hypot(gap(centre.x - spot.x), gap(centre.y - spot.y)) < radius)
                return false;
        }
    }
    return building.isFree(building.cellOf(spot));
}

bool fitsBetween(const FloorMap &building, Spot from, Spot to)
{
    return fitsAt(building, {(from.x + to.x) / 2, (from.y + to.y) / 2}) && fitsAt(building, to);
}

Scan scanFrom(const FloorMap &building, const Pose &pose, double noise, std::uint64_t seed)
{
    Scan scan{pose, std::vector(beams, Scan::noReturn), laserReach};
    for (int beam = 0; beam < beams; ++beam) {
        const double range = followRay(building, pose.at, pose.heading + scan.angleOf(beam), laserReach,
                                       [&](GridCell cell) { return building.cells[cell] == Ground::Free; });
        if (range < laserReach)
            scan.ranges[beam] = static_cast<float>(std::max(0.0, range + noise * noiseFrom(combined(seed, beam))));
    }
    return scan;
}

Leeway::Leeway(const FloorMap &building)
    : m_building(building),
      m_clearance(distancesTo(maskOf(building.cells, [](Ground ground) { return ground != Ground::Free; })))
{
    for (int index = 0; index < m_clearance.count(); ++index) {
        const auto [x, y] = m_clearance.cellAt(index);
        const int toOutside = std::min({x + 1, y + 1, m_clearance.width - x, m_clearance.height - y});
        m_clearance.values[index] = std::min(m_clearance.values[index], static_cast<float>(toOutside));
    }
    const double least = radius / building.resolution + 0.5;
    m_areas = Regions::of(maskOf(m_clearance, [&](float cells) { return cells >= least; }));
}

std::optional<Spot> Leeway::usualStart() const
{
    struct Area
    {
        int alongEdge = 0;
        int size = 0;
        int roomiest = -1;
    };
    std::vector<Area> areas(m_areas.sizes.size());
    const int edge = static_cast<int>(std::ceil(radius / m_building.resolution));
    for (int index = 0; index < m_clearance.count(); ++index) {
        if (m_areas.labels.values[index] < 0)
            continue;
        Area &area = areas[m_areas.labels.values[index]];
        const auto [x, y] = m_clearance.cellAt(index);
        area.alongEdge += std::min({x, y, m_clearance.width - 1 - x, m_clearance.height - 1 - y}) == edge ? 1 : 0;
        ++area.size;
        if (area.roomiest < 0 || m_clearance.values[index] > m_clearance.values[area.roomiest])
            area.roomiest = index;
    }
    const auto spotOf = [&](const Area &area) { return m_building.centreOf(m_clearance.cellAt(area.roomiest)); };
    std::erase_if(areas, [&](const Area &area) { return !fitsAt(m_building, spotOf(area)); });
    if (areas.empty())
        return std::nullopt;
    const auto merit = [&](const Area &area) {
        const bool isOutdoors = area.alongEdge > (m_clearance.width + m_clearance.height) / 3;
        const bool isCloset = area.size * m_building.resolution * m_building.resolution < 2;
        return std::pair(!isOutdoors && !isCloset, area.size);
    };
    return spotOf(std::ranges::max(areas, {}, merit));
}

Mask Leeway::floorReachedFrom(Spot start) const
{
    // The robot may fit at a spot and not at the centre of its cell.
    const GridCell first = m_building.cellOf(start);
    int area = m_areas.labels.valueOr(first, -1);
    for (const GridCell step : allSteps)
        area = area < 0 ? m_areas.labels.valueOr(first + step, -1) : area;
    Mask floor = maskOf(m_areas.labels, [&](int label) { return label == area && area >= 0; });
    floor[first] = 1;

    const Grid<float> away = distancesTo(floor);
    for (int index = 0; index < floor.count(); ++index) {
        const bool isSwept = away.values[index] * m_building.resolution <= radius * 1.001;
        floor.values[index] = isSwept && m_building.cells.values[index] == Ground::Free ? 1 : 0;
    }
    return floor;
}

} // namespace meno::body
