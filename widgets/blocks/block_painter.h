#pragma once

#include "core/blocks/model.h"
#include "widgets/common/painting.h"

#include <QPalette>
#include <QPolygonF>

class QPainter;

namespace meno {

QColor paintOf(blocks::Colour colour);

/// Draws blocks in a parallel view from above and to the right. It needs no widget, and so no particular thread.
class BlockPainter
{
public:
    using Point = blocks::Model::Point;
    using Cubes = std::vector<blocks::Model::Cube>;

    struct Face
    {
        QPolygonF outline;
        int cube;
        int axis;
        int side; ///< 1 or -1: which way along the axis it looks.
    };

    /// Shows the space from `start` to `end` as large as fits. `turn` is in quarters.
    BlockPainter(const Point &start, const Point &end, const QRectF &area, double turn = 0, double largestBlock = 56);

    QPointF project(const Point &point) const;
    /// The point at this height that is seen at `spot`.
    Point pointAt(const QPointF &spot, double height) const;
    /// Those that look at the viewer, the farthest first. Parts stand a little apart from each other.
    std::vector<Face> facesOf(const Cubes &cubes) const;

    /// A board under the space, with the shadows of the cubes.
    void paintGround(QPainter &painter, const Cubes &cubes, const QPalette &palette) const;
    /// A cube of no colour gets that of its part.
    void paintCubes(QPainter &painter, const Cubes &cubes) const;
    /// Each on its part, unless that is hidden or another label is in the way.
    void paintLabels(QPainter &painter, const blocks::Model &model, const QPalette &palette) const;
    /// The edges of a box, with the painter's pen.
    void paintFrame(QPainter &painter, const Point &start, const Point &end) const;

private:
    double nearnessOf(const Point &point) const;
    QPolygonF outlineOf(const Point &start, const Point &end, int axis, int side) const;
    QColor shaded(const QColor &colour, int axis, int side) const;

    Point m_start;
    Point m_end;
    double m_cos;
    double m_sin;
    double m_scale = 1;
    QPointF m_origin;
};

Painting paintingOf(blocks::Model model);

} // namespace meno
