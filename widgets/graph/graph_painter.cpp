#include "widgets/graph/graph_painter.h"

#include "core/base/ranges.h"

#include <QPainterPath>

#include <cmath>

namespace meno {
namespace {

// The spacing, in pixels, from which each kind of detail is drawn.
constexpr double dashesFrom = 14;
constexpr double arrowsFrom = 26;
constexpr double namesFrom = 44;
constexpr double relationNamesFrom = 125;

QPen roundPen(const QColor &colour, double width)
{
    return {colour, width, Qt::SolidLine, Qt::RoundCap};
}

void drawCentred(QPainter &painter, const QPointF &centre, const QString &text, double widest)
{
    const QString shown = painter.fontMetrics().elidedText(text, Qt::ElideMiddle, qRound(widest));
    painter.drawText(QRectF(centre, centre), Qt::AlignCenter | Qt::TextDontClip, shown);
}

} // namespace

std::vector<std::vector<int>> Presentation::instancesByVertex() const
{
    std::vector<std::vector<int>> instances(positions.size());
    for (const int instance : indices(lit.size())) {
        for (const int vertex : lit[instance])
            instances[vertex].push_back(instance);
    }
    return instances;
}

GraphPainter::GraphPainter(const Diagram &diagram, const Presentation &presentation, const QTransform &toScreen,
                           const QRectF &screen)
    : m_diagram(diagram), m_presentation(presentation), m_screen(screen.adjusted(-60, -30, 60, 30)),
      m_spacing(toScreen.m11() * Diagram::edgeLength),
      m_points(mapped(presentation.positions, [&](const QPointF &position) { return toScreen.map(position); })),
      m_instancesAt(presentation.instancesByVertex()), m_foldedInto(m_points.size(), -1)
{
    if (!presentation.foldedName.isEmpty())
        fold();
}

void GraphPainter::fold()
{
    for (const std::vector<int> &instance : m_presentation.lit) {
        if (instance.empty() || std::ranges::any_of(instance, [&](int vertex) { return m_foldedInto[vertex] >= 0; }))
            continue;
        QPointF centre;
        for (const int vertex : instance)
            centre += m_points[vertex] / static_cast<double>(instance.size());
        for (const int vertex : instance) {
            m_points[vertex] = centre;
            m_foldedInto[vertex] = instance[0];
        }
    }
}

void GraphPainter::paint(QPainter &painter) const
{
    painter.setRenderHint(QPainter::Antialiasing, m_spacing > 4);
    if (m_presentation.foldedName.isEmpty())
        paintGlow(painter);
    paintEdges(painter, false);
    paintEdges(painter, true);
    paintVertices(painter);
    paintNames(painter);
}

int GraphPainter::vertexAt(const QPointF &point) const
{
    int nearest = -1;
    double least = INFINITY;
    for (int vertex = 0; vertex < std::ssize(m_points); ++vertex) {
        const double distance = QLineF(point, m_points[vertex]).length();
        if (distance < std::min(least, radiusOf(vertex) + 4) && isVisible(vertex)) {
            least = distance;
            nearest = vertex;
        }
    }
    return nearest;
}

bool GraphPainter::isVisible(int vertex) const
{
    return m_diagram.vertices[vertex].step < m_presentation.stepsShown && m_screen.contains(m_points[vertex]) &&
           (m_foldedInto[vertex] < 0 || m_foldedInto[vertex] == vertex);
}

bool GraphPainter::isWithinInstance(const Diagram::Edge &edge) const
{
    const std::vector<int> &others = m_instancesAt[edge.to];
    return std::ranges::any_of(m_instancesAt[edge.from],
                               [&](int each) { return std::ranges::binary_search(others, each); });
}

std::optional<QLineF> GraphPainter::lineOf(const Diagram::Edge &edge) const
{
    const QLineF line(m_points[edge.from], m_points[edge.to]);
    if (edge.step >= m_presentation.stepsShown || m_presentation.hiddenRelations.contains(edge.relation) ||
        (m_foldedInto[edge.from] >= 0 && m_foldedInto[edge.from] == m_foldedInto[edge.to]) ||
        !QRectF(line.p1(), line.p2()).normalized().adjusted(-1, -1, 1, 1).intersects(m_screen))
        return std::nullopt;
    if (edge.shift == 0 || line.isNull())
        return line;
    const double scale = edge.shift * std::min(m_spacing / Diagram::edgeLength, 1.5) / line.length();
    return line.translated(-line.dy() * scale, line.dx() * scale);
}

double GraphPainter::radiusOf(int vertex) const
{
    const double radius = std::clamp(m_spacing * 0.19, 1.3, 11.0);
    return m_foldedInto[vertex] >= 0 ? 2 * radius : m_diagram.vertices[vertex].object ? radius : 0.6 * radius;
}

QColor GraphPainter::shade(const QString &colour, bool lit) const
{
    const bool dimmed = !lit && m_presentation.foldedName.isEmpty();
    return mixed(m_theme.paper, QColor(colour), dimmed ? 0.45 : 1);
}

void GraphPainter::paintGlow(QPainter &painter) const
{
    QList<QLineF> lines;
    QPolygonF dots;
    for (const Diagram::Edge &edge : m_diagram.edges) {
        if (const auto line = isWithinInstance(edge) ? lineOf(edge) : std::nullopt)
            lines << *line;
    }
    for (int vertex = 0; vertex < std::ssize(m_points); ++vertex) {
        if (!m_instancesAt[vertex].empty() && isVisible(vertex))
            dots << m_points[vertex];
    }
    const double width = std::clamp(m_spacing * 0.66, 5.0, 38.0);
    painter.setPen(QPen(m_theme.glow, width, Qt::SolidLine, Qt::FlatCap));
    painter.drawLines(lines);
    painter.setPen(roundPen(m_theme.glow, width));
    painter.drawPoints(dots);
}

void GraphPainter::paintEdges(QPainter &painter, bool lit) const
{
    struct Batch
    {
        QList<QLineF> lines;
        QList<QLineF> barbs;
        QPainterPath loops;
    };
    std::map<int, Batch> batches;
    for (const Diagram::Edge &edge : m_diagram.edges) {
        const std::optional<QLineF> line =
            (m_presentation.lit.empty() || isWithinInstance(edge)) == lit ? lineOf(edge) : std::nullopt;
        if (!line)
            continue;
        Batch &batch = batches[edge.relation];
        const double radius = radiusOf(edge.to);
        if (edge.from == edge.to) {
            batch.loops.addEllipse(line->p1() - QPointF(0, radius), radius, radius);
            continue;
        }
        batch.lines << *line;
        if (edge.directed && m_spacing >= arrowsFrom && line->length() > 2 * radius) {
            const QPointF tip = line->pointAt(1 - (radius + 1) / line->length());
            for (const double turn : {155.0, -155.0})
                batch.barbs << QLineF::fromPolar(std::min(m_spacing / 7, 8.0), line->angle() + turn).translated(tip);
        }
    }
    const Colours &colours = m_diagram.colours;
    painter.setBrush(Qt::NoBrush);
    for (const auto &[relation, batch] : batches) {
        const QString name = colours.relations.value(relation);
        // A pen of one pixel takes the raster engine's fast path.
        QPen pen(shade(colours.ofRelation(name), lit), m_spacing < dashesFrom ? 1 : std::min(1 + m_spacing / 70, 2.2));
        painter.setPen(pen);
        painter.drawLines(batch.barbs);
        if (m_spacing >= dashesFrom)
            pen.setDashPattern(colours.dashesOf(name));
        pen.setCapStyle(Qt::FlatCap);
        painter.setPen(pen);
        painter.drawLines(batch.lines);
        painter.drawPath(batch.loops);
    }
}

void GraphPainter::paintVertices(QPainter &painter) const
{
    std::map<std::tuple<bool, double, QString>, QPolygonF> batches;
    for (int vertex = 0; vertex < std::ssize(m_points); ++vertex) {
        if (isVisible(vertex) && m_foldedInto[vertex] < 0)
            batches[{isLit(vertex), radiusOf(vertex), m_diagram.vertices[vertex].kind}] << m_points[vertex];
    }
    for (const auto &[look, points] : batches) {
        const auto &[lit, radius, kind] = look;
        painter.setPen(roundPen(shade(m_diagram.colours.ofKind(kind), lit), 2 * radius));
        painter.drawPoints(points);
    }
    painter.setPen(QPen(m_theme.accent, 2));
    for (int vertex = 0; vertex < std::ssize(m_points); ++vertex) {
        if (m_foldedInto[vertex] == vertex && isVisible(vertex)) {
            painter.setBrush(m_theme.glow);
            painter.drawEllipse(m_points[vertex], radiusOf(vertex), radiusOf(vertex));
        }
    }
    painter.setBrush(Qt::NoBrush);
    for (const int vertex : m_presentation.marked) {
        if (isVisible(vertex))
            painter.drawEllipse(m_points[vertex], radiusOf(vertex) + 3.5, radiusOf(vertex) + 3.5);
    }
}

void GraphPainter::paintNames(QPainter &painter) const
{
    const double drop = painter.fontMetrics().height() * 0.6;
    for (int vertex = 0; vertex < std::ssize(m_points) && m_spacing >= dashesFrom; ++vertex) {
        const bool folded = m_foldedInto[vertex] >= 0;
        if (!isVisible(vertex) || (!folded && m_spacing < namesFrom))
            continue;
        painter.setPen(isLit(vertex) ? m_theme.ink : m_theme.faint);
        drawCentred(painter, m_points[vertex] + QPointF(0, radiusOf(vertex) + drop),
                    folded ? m_presentation.foldedName : m_diagram.vertices[vertex].name,
                    std::max(1.6 * m_spacing, 70.0));
    }
    painter.setPen(m_theme.faint);
    for (const Diagram::Edge &edge : m_diagram.edges) {
        // Parallel edges have their names at different points along the way.
        if (const auto line = m_spacing >= relationNamesFrom ? lineOf(edge) : std::nullopt)
            drawCentred(painter, line->pointAt(std::clamp(0.5 + edge.shift / 24, 0.2, 0.8)),
                        m_diagram.colours.relations.value(edge.relation), m_spacing);
    }
}

} // namespace meno
