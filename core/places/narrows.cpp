#include "core/places/narrows.h"

#include "core/base/ranges.h"
#include "core/domains/plane.h"

#include <span>

namespace meno {
namespace {

using namespace plane;

// Lengths are in metres.
constexpr double widestDoorway = 2.4; ///< A double door, with room to spare.
constexpr double inLine = 0.75;       ///< It may be wider by this share for each wall whose line it carries on.
constexpr double deepestFrame = 0.6;  ///< From the middle of a doorway, the wall has ended within this.
constexpr double jamb = 0.3;          ///< A widening that is shorter or shallower is a wall's roughness.
constexpr double thickestWall = 0.45;
constexpr double shortestWall = 0.6;
constexpr double widening = 1.7; ///< Times as wide, on both sides of other doors. No cupboard narrows a room so much.
constexpr double opening = 2.2;  ///< Times as wide as a passage that ends in it. A crossing of passages has 1.4.

Spot spotOf(GridCell cell)
{
    return {static_cast<double>(cell.x), static_cast<double>(cell.y)};
}

class NarrowsFinder
{
public:
    explicit NarrowsFinder(const BareFloor &bare) : m_bare(bare), m_barriers(bare.walls) {}

    /// The narrowest go first and are shut, so that a passage does not seem to widen at each of its doors.
    std::vector<Narrows> run()
    {
        std::vector<Narrows> candidates = crossings();
        std::erase_if(candidates, [this](const Narrows &each) { return spanOf(each) > cells(widestDoorway); });
        std::ranges::stable_sort(candidates, {}, [this](const Narrows &each) { return spanOf(each); });
        for (int round = 0; round < 2; ++round) {
            shutAll(candidates, &NarrowsFinder::isDoor);
            reopenFalseDoors();
        }
        shutAll(candidates, &NarrowsFinder::isMouth);
        return m_shut;
    }

private:
    void shutAll(const std::vector<Narrows> &candidates, bool (NarrowsFinder::*test)(const Narrows &) const)
    {
        for (const Narrows &each : candidates) {
            if (isClear(each) && (this->*test)(each)) {
                draw(each, 1);
                m_shut.push_back(each);
            }
        }
    }

    /// A passage may have seemed to widen at an opening that is wider than itself, and was shut later.
    void reopenFalseDoors()
    {
        std::erase_if(m_shut, [this](const Narrows &each) {
            draw(each, -1);
            if (!isDoor(each))
                return true;
            draw(each, 1);
            return false;
        });
    }

    double cells(double metres) const { return metres / m_bare.resolution; }
    bool isBarrier(Spot spot) const { return m_barriers.valueOr(nearestCell(spot), 0) != 0; }
    bool isFloor(Spot spot) const { return m_bare.floor.valueOr(nearestCell(spot), 0) != 0; }

    /// The diameters of the circles that touch a wall at both ends.
    std::vector<Narrows> crossings() const
    {
        std::vector<Narrows> found;
        const Grid<float> &clearance = m_bare.clearance;
        const double least = std::max(cells(narrowestPassage) / 2, 1.0);
        const double most = cells(widestDoorway) * (1 + 2 * inLine) / 2;
        for (int index = 0; index < clearance.count(); ++index) {
            const double radius = clearance.values[index];
            if (radius < least || radius > most || !isOnRidge(clearance.cellAt(index)))
                continue;
            const Spot middle = spotOf(clearance.cellAt(index));
            const Spot from = nearestEdge(clearance.cellAt(index));
            const Spot back = times(minus(middle, from), 1 / radius);
            const Spot to = nearestEdge(nearestCell(plus(middle, times(back, radius))));
            if (distance(to, plus(middle, times(back, radius))) <= 2.5 && isBarrier(from) && isBarrier(to))
                found.push_back({from, to, (endsWall(from, to) ? 1 : 0) + (endsWall(to, from) ? 1 : 0)});
        }
        return found;
    }

    double spanOf(const Narrows &narrows) const { return narrows.width() / (1 + inLine * narrows.wallEnds); }

    /// Whether a wall ends here and points at the other spot.
    bool endsWall(Spot end, Spot other) const
    {
        const Spot back = times(minus(end, other), 1 / distance(end, other));
        return std::ranges::any_of(std::array{0, -6, 6},
                                   [&](int degrees) { return isThinWall(end, turned(back, degrees)); });
    }

    bool isThinWall(Spot start, Spot along) const
    {
        const auto depth = [&](Spot spot, int side) {
            int aside = 0;
            while (aside <= cells(thickestWall) && !isFloor(plus(spot, times({-along.y, along.x}, side * aside))))
                ++aside;
            return aside;
        };
        for (int gone = 1; gone <= cells(shortestWall); ++gone) {
            const Spot spot = plus(start, times(along, gone));
            if ((isFloor(spot) && !isBarrier(spot)) ||
                (gone <= cells(jamb) && depth(spot, 1) + depth(spot, -1) > cells(thickestWall)))
                return false;
        }
        return true;
    }

    bool isOnRidge(GridCell cell) const
    {
        const Grid<float> &clearance = m_bare.clearance;
        return std::ranges::any_of(std::span(allSteps).first(4), [&](GridCell step) {
            const float ahead = clearance[cell] - clearance[cell + step];
            const float behind = clearance[cell] - clearance[cell + GridCell{-step.x, -step.y}];
            return ahead >= 0 && behind >= 0 && ahead + behind > 0.7F;
        });
    }

    Spot nearestEdge(GridCell cell) const
    {
        const double radius = m_bare.clearance.valueOr(cell, 0);
        for (int x = -static_cast<int>(radius); x <= radius; ++x) {
            const int y = static_cast<int>(std::lround(std::sqrt(radius * radius - x * x)));
            for (const GridCell edge : {cell + GridCell{x, y}, cell + GridCell{x, -y}}) {
                if (std::abs(x * x + y * y - radius * radius) < 0.5 && m_bare.clearance.valueOr(edge, 0) == 0)
                    return spotOf(edge);
            }
        }
        return spotOf(cell);
    }

    /// How far one can go, up to `most`. What is unseen does not stand in the way.
    double reach(Spot from, Spot direction, double most) const
    {
        double gone = 0;
        while (gone < most && !isBarrier(plus(from, times(direction, gone))))
            ++gone;
        return gone;
    }

    /// Whether one can step through it, and it crosses none that is shut.
    bool isClear(const Narrows &narrows) const
    {
        const double depth = cells(deepestFrame);
        const Spot ahead = minus(narrows.beside(1), narrows.beside(0));
        return reach(narrows.beside(-depth), ahead, 2 * depth) >= 2 * depth &&
               widthAt(narrows, 0, narrows.width()) >= narrows.width() - 6;
    }

    double widthAt(const Narrows &narrows, double offset, double most) const
    {
        const Spot along = times(minus(narrows.to, narrows.from), 1 / narrows.width());
        const Spot spot = narrows.beside(offset);
        // Barriers are a cell thicker than walls.
        return isFloor(spot) ? reach(spot, along, most) + reach(spot, times(along, -1), most) + 2 : 0;
    }

    bool widens(const Narrows &narrows, int side, double enough) const
    {
        int wide = 0;
        for (int offset = 1; offset <= cells(deepestFrame + jamb) && wide < cells(jamb); ++offset)
            wide = widthAt(narrows, side * offset, enough) >= enough ? wide + 1 : 0;
        return wide >= cells(jamb);
    }

    bool isDoor(const Narrows &narrows) const
    {
        const double enough = narrows.wallEnds > 0 ? narrows.width() + cells(jamb) : widening * narrows.width();
        return widens(narrows, 1, enough) && widens(narrows, -1, enough);
    }

    bool opensOut(const Narrows &narrows, int side) const
    {
        const double radius = opening * narrows.width() / 2;
        const Spot middle = narrows.beside(0);
        const Spot ahead = minus(narrows.beside(side), middle);
        return std::ranges::any_of(std::array{0, -20, 20, -40, 40},
                                   [&](int degrees) {
                                       const Spot way = turned(ahead, degrees);
                                       const auto fits = [&](double radii) {
                                           return m_bare.clearance.valueOr(
                                                      nearestCell(plus(middle, times(way, radii * radius))), 0) >=
                                                      radius &&
                                                  reach(middle, way, radii * radius) >= radii * radius;
                                       };
                                       return fits(1.5) || fits(2.5);
                                   }) &&
               widens(narrows, side, narrows.width() + cells(jamb));
    }

    bool isMouth(const Narrows &narrows) const { return opensOut(narrows, 1) || opensOut(narrows, -1); }

    void draw(const Narrows &narrows, int change)
    {
        for (const GridCell cell : narrows.cells()) {
            for (const GridCell step : allSteps) {
                if (m_barriers.has(cell + step))
                    m_barriers[cell + step] += change;
            }
        }
    }

    const BareFloor &m_bare;
    Mask m_barriers; ///< How many walls and shut narrows each cell is at.
    std::vector<Narrows> m_shut;
};

} // namespace

double Narrows::width() const
{
    return distance(from, to);
}

Spot Narrows::beside(double distance) const
{
    const Spot left{from.y - to.y, to.x - from.x};
    return plus(times(plus(from, to), 0.5), times(left, distance / width()));
}

std::vector<GridCell> Narrows::cells() const
{
    const int steps = static_cast<int>(std::ceil(width()));
    return mapped(indices(steps + 1), [&](int step) {
        return nearestCell(plus(from, times(minus(to, from), static_cast<double>(step) / steps)));
    });
}

GridCell nearestCell(Spot spot)
{
    return {static_cast<int>(std::floor(spot.x + 0.5)), static_cast<int>(std::floor(spot.y + 0.5))};
}

std::vector<Narrows> narrowsOf(const BareFloor &bare)
{
    return NarrowsFinder(bare).run();
}

} // namespace meno
