#include "widgets/scene/piece_painter.h"

#include "core/base/ranges.h"

namespace meno {
namespace {

// The scale from which each kind of detail is drawn.
constexpr double smoothFrom = 0.08;
constexpr double namesFrom = 2;

} // namespace

PiecePainter::PiecePainter(const QTransform &toScreen, const QRectF &screen)
    : m_toScreen(toScreen), m_inView(toScreen.inverted().mapRect(screen.adjusted(-10, -10, 10, 10)))
{}

void PiecePainter::add(const Figure &figure, const QColor &colour, Look look, const QString &name)
{
    const QColor shade = mixed(m_theme.paper, colour, look == Look::Dimmed ? 0.5 : 1);
    if (figure.isArea)
        m_areas.emplace_back(m_toScreen.map(figure.line),
                             look == Look::Lit ? m_theme.glow : mixed(m_theme.paper, shade, 0.15));
    else if (figure.isBox)
        m_boxes.emplace_back(m_toScreen.mapRect(figure.bounds), shade);
    else
        addTo(m_strokes[{look, shade.rgb()}], figure);
    if (look == Look::Lit && !figure.isArea)
        addTo(m_glow, figure);
    if (m_toScreen.m11() >= namesFrom)
        m_names.emplace_back(m_toScreen.map(figure.middle()) + QPointF(0, figure.isBox ? 0 : 14), name);
}

void PiecePainter::mark(const Figure &figure)
{
    if (sees(figure))
        addTo(m_marks, figure);
}

void PiecePainter::addTo(Batch &batch, const Figure &figure) const
{
    if (figure.isBox) {
        batch.boxes << m_toScreen.mapRect(figure.bounds);
        return;
    }
    const QPolygonF line = m_toScreen.map(figure.line);
    for (qsizetype i = 1; i < line.size(); ++i)
        batch.lines << QLineF(line[i - 1], line[i]);
    if (m_toScreen.m11() >= smoothFrom || line.size() == 1)
        batch.ends << line.first() << line.last();
}

void PiecePainter::stroke(QPainter &painter, const Batch &batch, const QColor &colour, double width, double endWidth)
{
    for (const QRectF &box : batch.boxes)
        painter.fillRect(box.adjusted(-width / 2, -width / 2, width / 2, width / 2), colour);
    painter.setPen(QPen(colour, width, Qt::SolidLine, width > 1 ? Qt::RoundCap : Qt::FlatCap));
    painter.drawLines(batch.lines);
    painter.setPen(QPen(colour, endWidth, Qt::SolidLine, Qt::RoundCap));
    painter.drawPoints(batch.ends);
}

void PiecePainter::paint(QPainter &painter) const
{
    const double scale = m_toScreen.m11();
    const bool isSmooth = scale >= smoothFrom;
    // A pen of one pixel takes the raster engine's fast path.
    const double width = isSmooth ? std::clamp(1.2 + (2.5 * scale), 1.0, 5.0) : 1;
    const double glow = std::clamp(26 * scale, 4.0, 18.0);
    painter.setRenderHint(QPainter::Antialiasing, isSmooth);
    painter.setPen(Qt::NoPen);
    for (const auto &[area, colour] : m_areas) {
        painter.setBrush(colour);
        painter.drawPolygon(area);
    }
    stroke(painter, m_glow, m_theme.glow, glow, 0);
    stroke(painter, {m_marks.lines, m_marks.ends, {}}, m_theme.ink, width + 7, (2 * width) + 7);
    stroke(painter, {m_marks.lines, m_marks.ends, {}}, m_theme.paper, width + 4, (2 * width) + 4);

    for (const auto &[box, colour] : m_boxes) {
        // A rim parts a box from its neighbours, but would leave nothing of a thin one.
        painter.setPen(std::min(box.width(), box.height()) >= 4 ? QPen(m_theme.paper, 1) : QPen(Qt::NoPen));
        painter.setBrush(colour);
        painter.drawRect(box);
    }
    for (const auto &[look, batch] : m_strokes)
        stroke(painter, batch, QColor(look.second), width, 1.8 * width);
    painter.setBrush(Qt::NoBrush);
    painter.setPen(QPen(m_theme.ink, 2));
    painter.drawRects(m_marks.boxes);
    for (const auto &[place, name] : m_names)
        painter.drawText(QRectF(place, place), Qt::AlignCenter | Qt::TextDontClip, name);
}

void paintPieces(QPainter &painter, const Diagram &diagram, const Presentation &presentation,
                 const QTransform &toScreen, const QRectF &screen)
{
    using enum PiecePainter::Look;
    const std::vector<Figure> &figures = diagram.geometry->figures;
    std::vector looks(figures.size(), presentation.lit.empty() ? Plain : Dimmed);
    for (const std::vector<int> &instance : presentation.lit) {
        for (const int vertex : instance)
            looks[vertex] = Lit;
    }
    QHash<QString, QColor> colours;
    for (const QString &kind : diagram.colours.kinds)
        colours[kind] = QColor(diagram.colours.ofKind(kind));

    PiecePainter pieces(toScreen, screen);
    for (const int index : indices(figures.size())) {
        const Diagram::Vertex &vertex = diagram.vertices[index];
        if (vertex.step < presentation.stepsShown && pieces.sees(figures[index]))
            pieces.add(figures[index], colours.value(vertex.kind), looks[index], vertex.name);
    }
    for (const int vertex : presentation.marked)
        pieces.mark(figures[vertex]);
    pieces.paint(painter);
    paintCaptions(painter, *diagram.geometry, presentation, toScreen, screen);
}

void paintCaptions(QPainter &painter, const SceneGeometry &geometry, const Presentation &presentation,
                   const QTransform &toScreen, const QRectF &screen)
{
    constexpr double captionsFrom = 0.25;
    if (toScreen.m11() < captionsFrom)
        return;
    const Theme theme = Theme::current();
    const QFontMetrics metrics = painter.fontMetrics();
    painter.setPen(theme.faint);
    for (const SceneGeometry::Caption &caption : geometry.captions) {
        const QLineF above = toScreen.map(caption.above);
        const QRectF place(above.p1(), QSizeF(above.dx(), metrics.height()));
        if (place.intersects(screen))
            painter.drawText(place, Qt::AlignCenter,
                             metrics.elidedText(caption.text, Qt::ElideRight, qRound(above.dx()) - 4));
    }
    if (presentation.foldedName.isEmpty())
        return;
    painter.setPen(theme.ink);
    QRectF tag = QRectF(metrics.boundingRect(presentation.foldedName)).adjusted(-4, -1, 4, 1);
    for (const std::vector<int> &instance : presentation.lit) {
        QPolygonF places;
        for (const int vertex : instance)
            places << geometry.places[vertex];
        tag.moveCenter(toScreen.map(places.boundingRect().center()));
        if (!places.isEmpty() && tag.intersects(screen)) {
            painter.fillRect(tag, theme.glow);
            painter.drawText(tag, Qt::AlignCenter, presentation.foldedName);
        }
    }
}

} // namespace meno
