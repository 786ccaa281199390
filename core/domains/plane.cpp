#include "core/domains/plane.h"

#include "core/base/ranges.h"

#include <cmath>
#include <numbers>

namespace meno::plane {
namespace {

constexpr double degree = std::numbers::pi / 180;

} // namespace

double distance(Spot a, Spot b)
{
    return std::hypot(a.x - b.x, a.y - b.y);
}

Spot nearestOn(Spot from, Spot to, Spot spot)
{
    const Spot along = minus(to, from);
    const Spot offset = minus(spot, from);
    const double square = along.x * along.x + along.y * along.y;
    const double share = square > 0 ? (offset.x * along.x + offset.y * along.y) / square : 0;
    return plus(from, times(along, std::clamp(share, 0.0, 1.0)));
}

Outline simplified(std::span<const Spot> line, double tolerance)
{
    const auto stray = [&](Spot spot) { return distance(spot, nearestOn(line.front(), line.back(), spot)); };
    const auto farthest = std::ranges::max_element(line, {}, stray);
    if (stray(*farthest) <= tolerance)
        return {line.front(), line.back()};
    Outline kept = simplified({line.begin(), farthest + 1}, tolerance);
    kept.pop_back();
    append(kept, simplified({farthest, line.end()}, tolerance));
    return kept;
}

double bearing(Spot from, Spot to)
{
    return std::atan2(to.y - from.y, to.x - from.x) / degree;
}

Spot turned(Spot spot, double degrees)
{
    const double cosine = std::cos(degrees * degree);
    const double sine = std::sin(degrees * degree);
    return {spot.x * cosine - spot.y * sine, spot.x * sine + spot.y * cosine};
}

Bounds Bounds::of(const Outline &spots)
{
    const auto [left, right] = std::ranges::minmax(spots, {}, &Spot::x);
    const auto [bottom, top] = std::ranges::minmax(spots, {}, &Spot::y);
    return {left.x, bottom.y, right.x, top.y};
}

Bounds Bounds::united(const Bounds &other) const
{
    return {std::min(left, other.left), std::min(bottom, other.bottom), std::max(right, other.right),
            std::max(top, other.top)};
}

double Bounds::gapAcross(const Bounds &other) const
{
    return std::max(left, other.left) - std::min(right, other.right);
}

double Bounds::gapUpwards(const Bounds &other) const
{
    return std::max(bottom, other.bottom) - std::min(top, other.top);
}

std::vector<std::pair<int, int>> pairsWithin(double reach, const std::vector<Bounds> &bounds)
{
    // A sweep from left to right in each horizontal band. Bands of the mean height hold three entries a box at most.
    double height = reach;
    for (const Bounds &each : bounds)
        height += (each.top - each.bottom) / static_cast<double>(bounds.size());
    const auto bandAt = [&](double y) { return static_cast<std::int64_t>(std::floor(y / height)); };

    std::map<std::int64_t, std::vector<int>> bands;
    for (const int i : indices(bounds.size())) {
        for (std::int64_t band = bandAt(bounds[i].bottom); band <= bandAt(bounds[i].top + reach); ++band)
            bands[band].push_back(i);
    }
    std::vector<std::pair<int, int>> pairs;
    for (auto &[band, members] : bands) {
        std::ranges::sort(members, {}, [&](int i) { return bounds[i].left; });
        for (auto a = members.begin(); a != members.end(); ++a) {
            for (auto b = a + 1; b != members.end() && bounds[*b].left <= bounds[*a].right + reach; ++b) {
                if (bounds[*a].gapUpwards(bounds[*b]) <= reach)
                    pairs.emplace_back(std::min(*a, *b), std::max(*a, *b));
            }
        }
    }
    sortUnique(pairs);
    return pairs;
}

Terms typesOf(const std::vector<Piece> &pieces)
{
    return mapped(pieces, [](const Piece &piece) { return compound(piece.type, {piece.object}); });
}

std::vector<Piece> placed(const std::vector<Piece> &pieces)
{
    constexpr double farthest = 1e12;
    const auto isFinite = [](Spot spot) { return std::abs(spot.x) < farthest && std::abs(spot.y) < farthest; };
    return filtered(pieces, [&](const Piece &piece) {
        return piece.outline.size() >= 2 && std::ranges::all_of(piece.outline, isFinite);
    });
}

} // namespace meno::plane
