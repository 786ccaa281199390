#include "core/world/wall_finder.h"

#include "core/base/ranges.h"
#include "core/domains/plane.h"

namespace meno {
namespace {

using namespace plane;

// In metres.
constexpr double tileSide = 1;
constexpr double tileMargin = 0.2;
constexpr double shortestWall = 0.25;
constexpr double covering = 0.12;   ///< A wall this near to a longer one is another view of it.
constexpr double cornerReach = 0.2; ///< Ends are moved this far to meet.

Spot between(Spot from, Spot to, double share)
{
    return plus(from, times(minus(to, from), share));
}

std::vector<Spot> spotsAlong(const Segment &segment, double apart)
{
    const int gaps = 1 + static_cast<int>(segment.length() / apart);
    return mapped(indices(gaps + 1), [&](int i) { return between(segment.from, segment.to, 1.0 * i / gaps); });
}

std::vector<std::int64_t> tilesAround(const Segment &segment)
{
    const auto tileAt = [](double metres) { return static_cast<std::int64_t>(std::floor(metres / tileSide)); };
    std::vector<std::int64_t> tiles;
    for (const Spot spot : spotsAlong(segment, tileSide / 2)) {
        for (const double x : {spot.x - tileMargin, spot.x + tileMargin}) {
            for (const double y : {spot.y - tileMargin, spot.y + tileMargin})
                tiles.push_back(tileAt(x) * (std::int64_t{1} << 32U) + tileAt(y));
        }
    }
    sortUnique(tiles);
    return tiles;
}

bool isSolid(const Segment &segment, const FloorMap &seen)
{
    const std::vector<Spot> spots = spotsAlong(segment, seen.resolution);
    const auto isBacked = [&](Spot spot) {
        const GridCell cell = seen.cellOf(spot);
        return std::ranges::any_of(allSteps, [&](GridCell step) {
            return seen.at(cell + step) == Ground::Occupied || seen.at(cell + step + step) == Ground::Occupied;
        });
    };
    return 2 * std::ranges::count_if(spots, isBacked) >= std::ssize(spots);
}

Bounds boundsOf(const Segment &segment)
{
    return Bounds::of({segment.from, segment.to});
}

/// Cuts off each end of `segment` as far as it runs along `longer`.
void trim(Segment &segment, const Segment &longer)
{
    const Ruler line = longer.line();
    if (line.along(segment.to) - line.along(segment.from) < segment.length() / 2)
        return;
    const auto isCovered = [&](Spot spot) {
        const double place = line.along(spot);
        return std::abs(line.leftOf(spot)) <= covering && place >= line.along(longer.from) &&
               place <= line.along(longer.to);
    };
    const std::vector<Spot> open = filtered(spotsAlong(segment, 0.05), std::not_fn(isCovered));
    segment.to = open.empty() ? segment.from : open.back();
    segment.from = open.empty() ? segment.from : open.front();
}

/// Where `first` ends near the start of `second`, at an angle, both are made to end where their lines cross.
void meet(Segment &first, Segment &second)
{
    const Ruler one = first.line();
    const Ruler other = second.line();
    const double sine = one.direction.y * other.direction.x - one.direction.x * other.direction.y;
    if (std::abs(sine) < 0.5)
        return;
    const Spot corner = one.at(-other.leftOf(one.through) / sine);
    if (distance(corner, first.to) <= cornerReach && distance(corner, second.from) <= cornerReach)
        first.to = second.from = corner;
}

} // namespace

void WallFinder::add(const Scan &scan)
{
    for (const Segment &segment : segmentsIn(scan))
        add(segment);
}

void WallFinder::add(const Segment &segment)
{
    Segment grown = segment;
    std::vector<int> merged;
    for (const int near : candidatesNear(segment)) {
        if (const std::optional<Segment> both = joinedSegment(m_candidates[near].segment, grown)) {
            grown = *both;
            merged.push_back(near);
        }
    }
    const int oldest = merged.empty() ? static_cast<int>(m_candidates.size()) : std::ranges::min(merged);
    if (merged.empty())
        m_candidates.emplace_back();
    for (const int each : merged)
        m_candidates[each].successor = oldest;
    m_candidates[oldest] = {grown, oldest};
    for (const std::int64_t key : tilesAround(segment)) {
        if (std::vector<int> &tile = m_tiles[key]; !contains(tile, oldest))
            tile.push_back(oldest);
    }
}

std::vector<int> WallFinder::candidatesNear(const Segment &segment)
{
    std::vector<int> near;
    for (const std::int64_t key : tilesAround(segment)) {
        std::vector<int> &tile = m_tiles[key];
        for (int &each : tile)
            each = successorOf(each);
        sortUnique(tile);
        append(near, tile);
    }
    sortUnique(near);
    std::ranges::stable_sort(near, std::greater(), [&](int each) { return m_candidates[each].segment.fit.weight(); });
    return near;
}

int WallFinder::successorOf(int candidate)
{
    while (m_candidates[candidate].successor != candidate)
        candidate = m_candidates[candidate].successor;
    return candidate;
}

std::vector<Wall> WallFinder::walls(const FloorMap &seen) const
{
    const auto isLong = [](const Segment &segment) { return segment.length() >= shortestWall; };
    const std::vector<int> kept = filtered(indices(m_candidates.size()), [&](int each) {
        const auto &[segment, successor] = m_candidates[each];
        return successor == each && isLong(segment) && isSolid(segment, seen);
    });
    std::vector<Segment> segments = mapped(kept, [&](int each) { return m_candidates[each].segment.straightened(); });

    const auto attested = [&](int each) { return segments[each].fit.weight(); };
    auto neighbours = mapped(pairsWithin(2 * cornerReach, mapped(segments, boundsOf)), [&](std::pair<int, int> pair) {
        return attested(pair.first) >= attested(pair.second) ? pair : std::pair(pair.second, pair.first);
    });
    std::ranges::stable_sort(neighbours, std::greater(), [&](const auto &pair) { return attested(pair.first); });
    const auto bothLong = [&](int a, int b) { return isLong(segments[a]) && isLong(segments[b]); };
    for (const auto &[stronger, weaker] : neighbours) {
        if (bothLong(stronger, weaker))
            trim(segments[weaker], segments[stronger]);
    }
    for (const auto &[a, b] : neighbours) {
        if (bothLong(a, b)) {
            meet(segments[a], segments[b]);
            meet(segments[b], segments[a]);
        }
    }
    const auto rounded = [](Spot spot) { return Spot{std::round(spot.x * 1e3) / 1e3, std::round(spot.y * 1e3) / 1e3}; };
    return mapped(filtered(indices(kept.size()), [&](int i) { return isLong(segments[i]); }), [&](int i) {
        return Wall{kept[i] + 1, rounded(segments[i].from), rounded(segments[i].to)};
    });
}

} // namespace meno
