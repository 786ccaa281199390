#include "core/world/seen_map.h"

#include "core/world/ray.h"

#include <algorithm>
#include <utility>

namespace meno {
namespace {

// A hit outweighs several passes, since most beams through the cell of a table's leg miss the leg.
constexpr int hit = 4;
constexpr int pass = -1;
constexpr int surestFree = -12;
constexpr int surestOccupied = 24;
/// A surface is at the border of its cell, so noise would otherwise put half of the hits in front of it.
constexpr double depth = SeenMap::resolution / 2;
constexpr double closeBy = 3;

int cellsIn(double metres)
{
    return std::max(1, static_cast<int>(std::lround(metres / SeenMap::resolution)));
}

} // namespace

SeenMap::SeenMap(Spot low, Spot high)
    : m_map{low, resolution, {cellsIn(high.x - low.x), cellsIn(high.y - low.y), Ground::Unknown}},
      m_evidence(m_map.cells.width, m_map.cells.height), m_inspected(m_map.cells.width, m_map.cells.height)
{}

std::vector<SeenMap::Update> SeenMap::add(const Scan &scan)
{
    std::vector<Update> updates;
    const auto weigh = [&](GridCell cell, int weight) {
        std::int8_t &evidence = m_evidence[cell];
        if (evidence == surestFree && weight < 0)
            return true;
        evidence = static_cast<std::int8_t>(std::clamp(evidence + weight, surestFree, surestOccupied));
        const Ground ground = evidence > 0 ? Ground::Occupied : Ground::Free;
        if (m_map.cells[cell] != ground)
            updates.push_back({cell, std::exchange(m_map.cells[cell], ground), ground});
        return true;
    };
    for (int beam = 0; beam < std::ssize(scan.ranges); ++beam) {
        const bool returned = scan.ranges[beam] != Scan::noReturn;
        const double range = returned ? scan.ranges[beam] : scan.emptyTo;
        const double angle = scan.angleOf(beam);
        followRay(m_map, scan.pose.at, scan.pose.heading + angle, range - depth,
                  [&](GridCell cell) { return weigh(cell, pass); });
        followRay(m_map, scan.pose.at, scan.pose.heading + angle, std::min(range - depth, closeBy),
                  [&](GridCell cell) { return (m_inspected[cell] = 1) != 0; });
        const GridCell end = m_map.cellOf(scan.pose.ahead(range + depth, angle));
        if (returned && m_map.cells.has(end))
            weigh(end, hit);
    }
    return updates;
}

} // namespace meno
