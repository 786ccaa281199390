#include "core/world/navigator.h"

#include "core/base/ranges.h"
#include "core/domains/plane.h"
#include "core/world/body.h"

#include <climits>
#include <optional>
#include <utility>

namespace meno {
namespace {

constexpr double safeDistance = body::radius + 0.04; ///< From the centre of an obstacle's cell.
constexpr double easyDistance = 0.42;
constexpr double smallestUnknown = 0.25; ///< In m². Less is a shadow, or the gap between two beams.

constexpr int sideCost = 5;
constexpr int diagonalCost = 7;
constexpr int closeFactor = 3;
/// A robot that finds itself too near to something may cross this many cells to get away.
constexpr int escape = 3;
constexpr int escapeFactor = 8;
constexpr int dearestStep = diagonalCost * (escapeFactor + 1) + 1;

std::vector<GridCell> stepsWithin(double cells)
{
    const int most = static_cast<int>(cells);
    std::vector<GridCell> steps;
    for (int y = -most; y <= most; ++y) {
        for (int x = -most; x <= most; ++x) {
            if (std::hypot(x, y) <= cells)
                steps.push_back({x, y});
        }
    }
    return steps;
}

int stepsBetween(GridCell a, GridCell b)
{
    return std::max(std::abs(a.x - b.x), std::abs(a.y - b.y));
}

int leastCost(GridCell a, GridCell b)
{
    const int diagonal = std::min(std::abs(a.x - b.x), std::abs(a.y - b.y));
    return sideCost * stepsBetween(a, b) + (diagonalCost - sideCost) * diagonal;
}

} // namespace

Navigator::Navigator(const SeenMap &seen)
    : m_sensed(seen), m_seen(seen.map()), m_touchingSteps(stepsWithin(safeDistance / m_seen.resolution)),
      m_closeSteps(stepsWithin(easyDistance / m_seen.resolution)), m_nearby(m_seen.cells.width, m_seen.cells.height)
{}

void Navigator::note(const SeenMap::Update &update)
{
    if (update.before != Ground::Occupied && update.after != Ground::Occupied)
        return;
    const auto count = [&](const std::vector<GridCell> &steps, std::uint8_t Obstacles::*counter) {
        for (const GridCell step : steps) {
            if (m_nearby.has(update.cell + step))
                m_nearby[update.cell + step].*counter += update.after == Ground::Occupied ? 1 : -1;
        }
    };
    count(m_touchingSteps, &Obstacles::touching);
    count(m_closeSteps, &Obstacles::close);
}

void Navigator::avoid(GridCell cell)
{
    constexpr std::uint8_t forGood = 0x80; // Fewer cells than this can touch the robot.
    if (m_nearby.has(cell))
        m_nearby[cell].touching |= forGood;
}

void Navigator::forgetSearch()
{
    if (m_costs.count() == 0) {
        m_costs = Grid<int>(m_nearby.width, m_nearby.height, INT_MAX);
        m_arrivals = Grid<std::int8_t>(m_nearby.width, m_nearby.height);
    }
    for (const GridCell cell : std::exchange(m_reached, {}))
        m_costs[cell] = INT_MAX;
}

/// A* with a ring of buckets, since steps have small whole costs.
template <typename Estimate, typename Visit>
void Navigator::search(GridCell start, const Estimate &estimate, const Visit &visit)
{
    forgetSearch();
    std::array<std::vector<GridCell>, dearestStep> buckets;
    int waiting = 0;
    const auto reach = [&](GridCell cell, int cost, int arrival) {
        if (cost >= m_costs[cell])
            return;
        m_reached.push_back(cell);
        m_costs[cell] = cost;
        m_arrivals[cell] = static_cast<std::int8_t>(arrival);
        buckets[(cost + estimate(cell)) % dearestStep].push_back(cell);
        ++waiting;
    };
    const auto expand = [&](GridCell cell) {
        const bool isEscaping = !isOpen(cell) && stepsBetween(cell, start) < escape;
        for (int way = 0; way < std::ssize(allSteps); ++way) {
            const GridCell next = cell + allSteps[way];
            const int cost = way % 2 == 0 ? sideCost : diagonalCost;
            if (isOpen(next))
                reach(next, m_costs[cell] + cost * (m_nearby[next].close > 0 ? closeFactor : 1), way);
            else if (isEscaping && m_seen.isFree(next))
                reach(next, m_costs[cell] + cost * escapeFactor, way);
        }
    };
    reach(start, 0, -1);
    for (int level = estimate(start); waiting > 0; ++level) {
        for (std::vector<GridCell> &bucket = buckets[level % dearestStep]; !bucket.empty(); --waiting) {
            const GridCell cell = bucket.back();
            bucket.pop_back();
            const bool isStale = m_costs[cell] + estimate(cell) != level;
            const Next next = isStale ? Next::Pass : visit(cell, m_costs[cell] * m_seen.resolution / sideCost);
            if (next == Next::Stop)
                return;
            if (next == Next::Expand)
                expand(cell);
        }
    }
}

Navigator::Way Navigator::wayBackFrom(GridCell goal) const
{
    Way way{goal};
    while (m_arrivals[way.back()] >= 0)
        way.push_back(way.back() + allSteps[(m_arrivals[way.back()] + allSteps.size() / 2) % allSteps.size()]);
    std::ranges::reverse(way);
    return way;
}

Navigator::Way Navigator::wayTo(Spot start, const std::vector<Spot> &goals, double reach)
{
    const std::vector<GridCell> cells = filtered(mapped(goals, [&](Spot goal) { return m_seen.cellOf(goal); }),
                                                 [&](GridCell cell) { return m_seen.cells.has(cell); });
    const auto estimate = [&](GridCell from) { return cells.size() == 1 ? leastCost(from, cells[0]) : 0; };
    const auto within = static_cast<int>(reach / m_seen.resolution * sideCost);
    Way way;
    search(m_seen.cellOf(start), estimate, [&](GridCell cell, double) {
        if (std::ranges::any_of(cells, [&](GridCell goal) { return leastCost(cell, goal) <= within; }))
            way = wayBackFrom(cell);
        return way.empty() && !cells.empty() ? Next::Expand : Next::Stop;
    });
    return way;
}

bool Navigator::isWorthALook(GridCell first) const
{
    const auto enough = static_cast<std::size_t>(smallestUnknown / (m_seen.resolution * m_seen.resolution));
    std::vector<GridCell> area{first};
    for (std::size_t next = 0; next < area.size() && area.size() < enough; ++next) {
        for (const GridCell step : sideSteps) {
            const GridCell cell = area[next] + step;
            if (isOpen(cell) && !isInspected(cell) && !contains(area, cell))
                area.push_back(cell);
        }
    }
    return area.size() >= enough;
}

Navigator::Way Navigator::wayToFrontier(Spot start, const Reluctance &reluctance)
{
    const GridCell first = m_seen.cellOf(start);
    std::optional<GridCell> best;
    double bestCost = HUGE_VAL;
    // Neighbouring cells of a frontier are alike, so one in each square metre is weighed.
    const auto squareOf = [&](GridCell cell) {
        const auto side = static_cast<int>(1 / m_seen.resolution);
        return std::pair(cell.x / side, cell.y / side);
    };
    std::set<std::pair<int, int>> weighed;
    search(
        first, [](GridCell) { return 0; },
        [&](GridCell cell, double metres) {
            if (metres >= bestCost)
                return Next::Stop;
            if (isInspected(cell) || cell == first)
                return Next::Expand;
            if (weighed.contains(squareOf(cell)) || !isWorthALook(cell))
                return m_seen.isFree(cell) ? Next::Expand : Next::Pass;
            weighed.insert(squareOf(cell));
            const double cost = metres + reluctance(m_seen.centreOf(cell));
            if (cost < bestCost)
                std::tie(best, bestCost) = std::pair(cell, cost);
            return Next::Pass;
        });
    return best ? wayBackFrom(*best) : Way();
}

} // namespace meno
