#pragma once

#include "core/logic/scene.h"

namespace meno {

/// A line through a spot. Its left is the side that it was seen from.
struct Ruler
{
    Spot through;
    Spot direction; ///< Of length 1.

    double along(Spot spot) const { return (spot.x - through.x) * direction.x + (spot.y - through.y) * direction.y; }
    double leftOf(Spot spot) const { return (spot.y - through.y) * direction.x - (spot.x - through.x) * direction.y; }
    Spot at(double place) const { return {through.x + place * direction.x, through.y + place * direction.y}; }
};

/// Total least squares over weighted spots. Adding a spot, or another fit, takes constant time.
class LineFit
{
public:
    void add(Spot spot, double weight = 1);
    void add(const LineFit &other);

    double weight() const { return m_weight; }
    /// Of the line's two directions, the one nearer to `heading`.
    Ruler line(Spot heading) const;
    /// The root of the mean squared distance from the line.
    double scatter() const;

private:
    double m_weight = 0;
    Spot m_mean;
    double m_xx = 0; // Sums about the mean, which stay exact far from the origin.
    double m_xy = 0;
    double m_yy = 0;
};

} // namespace meno
