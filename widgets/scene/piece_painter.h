#pragma once

#include "widgets/graph/graph_painter.h"

namespace meno {

/// Collects the figures of one frame, and paints those that look alike in one batch.
class PiecePainter
{
public:
    enum class Look : std::uint8_t { Dimmed, Plain, Lit };

    PiecePainter(const QTransform &toScreen, const QRectF &screen);

    bool sees(const Figure &figure) const { return figure.touches(m_inView); }
    void add(const Figure &figure, const QColor &colour, Look look, const QString &name);
    /// Rings a figure, as what is selected or searched for.
    void mark(const Figure &figure);
    void paint(QPainter &painter) const;

private:
    struct Batch
    {
        QList<QLineF> lines;
        QPolygonF ends;
        QList<QRectF> boxes;
    };

    void addTo(Batch &batch, const Figure &figure) const;
    static void stroke(QPainter &painter, const Batch &batch, const QColor &colour, double width, double endWidth);

    QTransform m_toScreen;
    QRectF m_inView;
    Theme m_theme = Theme::current();
    std::map<std::pair<Look, QRgb>, Batch> m_strokes;
    std::vector<std::pair<QRectF, QColor>> m_boxes; ///< In order, because one may hide another.
    std::vector<std::pair<QPolygonF, QColor>> m_areas;
    std::vector<std::pair<QPointF, QString>> m_names;
    Batch m_glow;
    Batch m_marks;
};

void paintPieces(QPainter &painter, const Diagram &diagram, const Presentation &presentation,
                 const QTransform &toScreen, const QRectF &screen);

/// What both kinds of drawing write over their figures: captions, and the name of each folded instance.
void paintCaptions(QPainter &painter, const SceneGeometry &geometry, const Presentation &presentation,
                   const QTransform &toScreen, const QRectF &screen);

} // namespace meno
