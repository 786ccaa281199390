#include "widgets/scene/figure.h"

#include "core/base/ranges.h"
#include "core/explain/wording.h"

#include <QLineF>

#include <cmath>
#include <complex>

namespace meno {
namespace {

/// The arc of the circle through three points, by chords from the first: the centre of a flat arc is too far away.
QPolygonF arcThrough(const QPolygonF &points)
{
    using Complex = std::complex<double>;
    constexpr int segments = 32;
    const Complex from(points[0].x(), points[0].y());
    const Complex via(points[1].x(), points[1].y());
    const Complex to(points[2].x(), points[2].y());
    // Half of the angle that the arc spans.
    const double half = std::arg((to - via) * std::conj(via - from));
    if (std::abs(std::sin(half)) < 1e-3)
        return points;
    QPolygonF line;
    for (int step = 0; step <= segments; ++step) {
        const double turned = half * step / segments;
        const Complex point =
            from + ((to - from) * std::polar(1.0, turned - half) * (std::sin(turned) / std::sin(half)));
        line << QPointF(point.real(), point.imag());
    }
    return line;
}

double distanceToSegment(const QPointF &point, const QPointF &from, const QPointF &to)
{
    const QPointF along = to - from;
    const double share =
        along.isNull() ? 0 : QPointF::dotProduct(point - from, along) / QPointF::dotProduct(along, along);
    return QLineF(point, from + along * std::clamp(share, 0.0, 1.0)).length();
}

} // namespace

Figure Figure::of(const Outline &outline, std::optional<Domain::Shape> shape, double unit)
{
    Figure figure{.isBox = shape == Domain::Shape::Box && outline.size() == 2};
    for (const Spot &spot : outline)
        figure.line << pointOf(spot, unit);
    if (figure.isBox)
        figure.line = QPolygonF(figure.line.boundingRect());
    else if (shape == Domain::Shape::Arc && outline.size() == 3)
        figure.line = arcThrough(figure.line);
    figure.bounds = figure.line.boundingRect();
    return figure;
}

QPointF Figure::middle() const
{
    return isArea || line.isClosed() ? bounds.center() : (line[line.size() / 2] + line[(line.size() - 1) / 2]) / 2;
}

double Figure::distanceTo(const QPointF &point) const
{
    if (isArea)
        return line.containsPoint(point, Qt::OddEvenFill) ? 0 : INFINITY;
    double least = isBox && bounds.contains(point) ? 0 : INFINITY;
    for (qsizetype i = 0; i < line.size(); ++i)
        least = std::min(least, distanceToSegment(point, line[std::max<qsizetype>(i - 1, 0)], line[i]));
    return least;
}

bool Figure::touches(const QRectF &area) const
{
    // QRectF::intersects is false of a level line.
    return !line.isEmpty() && bounds.left() <= area.right() && bounds.right() >= area.left() &&
           bounds.top() <= area.bottom() && bounds.bottom() >= area.top();
}

int figureAt(const std::vector<Figure> &figures, const QPointF &point, double reach)
{
    const QRectF near = QRectF(point, point).adjusted(-reach, -reach, reach, reach);
    int nearest = -1;
    int beneath = -1;
    for (const int index : indices(figures.size())) {
        const double distance = figures[index].touches(near) ? figures[index].distanceTo(point) : INFINITY;
        if (distance <= reach && figures[index].isArea) {
            beneath = index;
        } else if (distance <= reach) {
            reach = distance;
            nearest = index;
        }
    }
    return nearest < 0 ? beneath : nearest;
}

std::optional<Domain::Shape> shapeOf(const Domain *domain, const std::string &type)
{
    if (!domain)
        return std::nullopt;
    const auto found = std::ranges::find(domain->types, type, &Domain::PieceType::name);
    return found == domain->types.end() ? std::nullopt : std::optional(found->shape);
}

QStringList kindsOf(const Domain *domain)
{
    QStringList kinds;
    for (const Domain::PieceType &type : domain ? domain->types : std::vector<Domain::PieceType>())
        kinds << Wording::words(type.name);
    return kinds;
}

double unitOf(const Domain &domain)
{
    constexpr double gridStep = 10;
    return gridStep / domain.grid;
}

} // namespace meno
