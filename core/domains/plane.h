#pragma once

#include "core/domains/domain.h"

#include <span>

namespace meno::plane {

inline Spot plus(Spot a, Spot b)
{
    return {a.x + b.x, a.y + b.y};
}

inline Spot minus(Spot a, Spot b)
{
    return {a.x - b.x, a.y - b.y};
}

inline Spot times(Spot a, double factor)
{
    return {a.x * factor, a.y * factor};
}

double distance(Spot a, Spot b);
/// The spot of a segment that is nearest to `spot`.
Spot nearestOn(Spot from, Spot to, Spot spot);
/// Douglas and Peucker's simplification of a line of two spots or more. It keeps both ends.
Outline simplified(std::span<const Spot> line, double tolerance);
/// The direction from one spot to another, in degrees anticlockwise from the x axis.
double bearing(Spot from, Spot to);
/// About the origin.
Spot turned(Spot spot, double degrees);

struct Bounds
{
    double left = 0;
    double bottom = 0;
    double right = 0;
    double top = 0;

    static Bounds of(const Outline &spots);
    Bounds united(const Bounds &other) const;

    /// Negative where the two overlap.
    double gapAcross(const Bounds &other) const;
    double gapUpwards(const Bounds &other) const;
};

/// The pairs, smaller index first and in rising order, that are within `reach` of each other on both axes. It takes
/// near-linear time unless most of them are.
std::vector<std::pair<int, int>> pairsWithin(double reach, const std::vector<Bounds> &bounds);

/// `type(object)` for each piece.
Terms typesOf(const std::vector<Piece> &pieces);
/// The pieces that have a place: two spots or more, all of them finite.
std::vector<Piece> placed(const std::vector<Piece> &pieces);

} // namespace meno::plane
