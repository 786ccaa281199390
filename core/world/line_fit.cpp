#include "core/world/line_fit.h"

#include <cmath>

namespace meno {

void LineFit::add(Spot spot, double weight)
{
    LineFit single;
    single.m_weight = weight;
    single.m_mean = spot;
    add(single);
}

void LineFit::add(const LineFit &other)
{
    const double share = other.m_weight / (m_weight + other.m_weight);
    const double x = other.m_mean.x - m_mean.x;
    const double y = other.m_mean.y - m_mean.y;
    m_xx += other.m_xx + m_weight * share * x * x;
    m_xy += other.m_xy + m_weight * share * x * y;
    m_yy += other.m_yy + m_weight * share * y * y;
    m_mean = {m_mean.x + share * x, m_mean.y + share * y};
    m_weight += other.m_weight;
}

Ruler LineFit::line(Spot heading) const
{
    // The eigenvector of the larger eigenvalue, in whichever of its two forms does not vanish.
    const double half = (m_xx - m_yy) / 2;
    const double root = std::sqrt(half * half + m_xy * m_xy);
    Spot way = half >= 0 ? Spot{half + root, m_xy} : Spot{m_xy, root - half};
    if (root == 0)
        way = heading == Spot{} ? Spot{1, 0} : heading;
    const double length = std::sqrt(way.x * way.x + way.y * way.y);
    const double scale = (way.x * heading.x + way.y * heading.y < 0 ? -1 : 1) / length;
    return {m_mean, {way.x * scale, way.y * scale}};
}

double LineFit::scatter() const
{
    const double least = (m_xx + m_yy) / 2 - std::hypot((m_xx - m_yy) / 2, m_xy);
    return std::sqrt(std::fmax(least, 0) / m_weight);
}

} // namespace meno
