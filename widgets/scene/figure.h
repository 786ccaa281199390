#pragma once

#include "core/domains/domain.h"

#include <QPolygonF>
#include <QStringList>

namespace meno {

/// An outline as it is painted: in a view's coordinates, where y is downwards.
struct Figure
{
    /// `unit` is the length in the view of 1 in the scene. An outline that is not of its shape is taken as it stands.
    static Figure of(const Outline &outline, std::optional<Domain::Shape> shape, double unit);

    QPointF middle() const;
    /// 0 inside a box.
    double distanceTo(const QPointF &point) const;
    bool touches(const QRectF &area) const;

    QPolygonF line; ///< One point for a dot, and none for an object that is not drawn.
    QRectF bounds;
    bool isBox = false;
    bool isArea = false; ///< A polygon that lies under the other figures.
};

/// The nearest figure within reach, or -1. Of boxes that overlap, the one that is painted last.
int figureAt(const std::vector<Figure> &figures, const QPointF &point, double reach);

std::optional<Domain::Shape> shapeOf(const Domain *domain, const std::string &type);
/// The names of a domain's types, as a person reads them.
QStringList kindsOf(const Domain *domain);
/// The `unit` at which a domain's pieces are about as far apart as a graph's vertices.
double unitOf(const Domain &domain);

inline QPointF pointOf(const Spot &spot, double unit)
{
    return {spot.x * unit, -spot.y * unit};
}

} // namespace meno
