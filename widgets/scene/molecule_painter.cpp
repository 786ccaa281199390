#include "widgets/scene/molecule_painter.h"

#include "core/base/ranges.h"
#include "widgets/scene/piece_painter.h"

namespace meno {
namespace {

// The length of a bond, in pixels, from which each kind of detail is drawn.
constexpr double smoothFrom = 5;
constexpr double symbolsFrom = 12;
constexpr double hydrogensFrom = 20;

QString chargeText(int charge)
{
    return (std::abs(charge) > 1 ? QString::number(std::abs(charge)) : QString()) + (charge > 0 ? u'+' : u'−');
}

void drawAt(QPainter &painter, const QPointF &centre, const QString &text)
{
    painter.drawText(QRectF(centre, centre), Qt::AlignCenter | Qt::TextDontClip, text);
}

} // namespace

MoleculePainter::MoleculePainter(const Diagram &diagram, const Presentation &presentation, const QTransform &toScreen,
                                 const QRectF &screen)
    : m_diagram(diagram), m_geometry(*diagram.geometry), m_presentation(presentation), m_toScreen(toScreen),
      m_bond(toScreen.m11() * Diagram::edgeLength),
      m_points(mapped(m_geometry.places, [&](const QPointF &place) { return toScreen.map(place); })),
      m_instancesAt(presentation.instancesByVertex())
{
    m_screen = screen.adjusted(-m_bond, -m_bond, m_bond, m_bond);
}

void MoleculePainter::paint(QPainter &painter) const
{
    painter.setRenderHint(QPainter::Antialiasing, m_bond >= smoothFrom);
    paintGlow(painter);
    paintBonds(painter);
    if (m_bond < symbolsFrom)
        paintDots(painter);
    else
        paintSymbols(painter);
    painter.setPen(QPen(m_theme.accent, 2));
    const double radius = std::max(0.3 * m_bond, 4.0);
    for (const int vertex : m_presentation.marked) {
        if (m_screen.contains(m_points[vertex]))
            painter.drawEllipse(m_points[vertex], radius, radius);
    }
    paintCaptions(painter, m_geometry, m_presentation, m_toScreen, m_screen);
}

/// A hydroxyl without its hydrogen would read as another group.
double MoleculePainter::visibleFrom(int vertex) const
{
    if (!isHydrogen(vertex) || m_geometry.isFragment)
        return 0;
    return m_geometry.isOnCarbon[vertex] ? hydrogensFrom : symbolsFrom;
}

bool MoleculePainter::isLettered(int vertex) const
{
    return m_geometry.isFragment || m_geometry.symbols[vertex] != u"C" || m_geometry.charges[vertex] != 0;
}

bool MoleculePainter::isShown(int vertex) const
{
    return m_screen.contains(m_points[vertex]) && m_diagram.vertices[vertex].step < m_presentation.stepsShown &&
           m_diagram.vertices[vertex].object && m_bond >= visibleFrom(vertex);
}

bool MoleculePainter::isBondShown(int edge) const
{
    const Diagram::Edge &ends = m_diagram.edges[edge];
    return m_geometry.bonds[edge].order >= 0 && ends.step < m_presentation.stepsShown && isShown(ends.from) &&
           isShown(ends.to) && m_points[ends.from] != m_points[ends.to];
}

bool MoleculePainter::isWithinInstance(const Diagram::Edge &edge) const
{
    return std::ranges::any_of(m_instancesAt[edge.from],
                               [&](int each) { return std::ranges::binary_search(m_instancesAt[edge.to], each); });
}

QColor MoleculePainter::colourOf(int vertex) const
{
    // The chemists' convention, in shades that colour-blind people can tell apart.
    static const QHash<QString, QColor> usual{{u"N"_qs, 0x0072b2},  {u"O"_qs, 0xd53e00}, {u"S"_qs, 0xa89000},
                                              {u"P"_qs, 0xd98600},  {u"F"_qs, 0x009e73}, {u"Cl"_qs, 0x009e73},
                                              {u"Br"_qs, 0xa0522d}, {u"I"_qs, 0x7a5fc4}};
    const QColor own = usual.value(m_geometry.symbols[vertex], isHydrogen(vertex) ? m_theme.faint : m_theme.ink);
    return mixed(m_theme.paper, mixed(own, m_theme.ink, m_theme.isDark ? 0.25 : 0), isLit(vertex) ? 1 : 0.5);
}

void MoleculePainter::addLinesOf(int edge, QList<QLineF> &lines) const
{
    const Diagram::Edge &ends = m_diagram.edges[edge];
    const auto [order, side] = m_geometry.bonds[edge];
    const QLineF whole(m_points[ends.from], m_points[ends.to]);
    const QPointF along = (whole.p2() - whole.p1()) * m_bond / whole.length();
    const auto add = [&](double sideways, double inset) {
        const auto gapAt = [&](int vertex) {
            const double letter = isHydrogen(vertex) ? 0.15 : 0.26;
            return std::max(inset, m_bond >= symbolsFrom && isLettered(vertex) ? letter : 0);
        };
        lines << QLineF(whole.p1() + along * gapAt(ends.from), whole.p2() - along * gapAt(ends.to))
                     .translated(QPointF(along.y(), -along.x()) * sideways);
    };
    constexpr double spacing = 0.17;
    if (order == 2 && side == 0 && m_bond >= smoothFrom) {
        add(spacing / 2, 0);
        add(-spacing / 2, 0);
        return;
    }
    add(0, 0);
    if (order >= 2 && m_bond >= smoothFrom)
        add(side < 0 ? -spacing : spacing, 0.13);
    if (order == 3 && m_bond >= smoothFrom)
        add(-spacing, 0.13);
}

void MoleculePainter::paintGlow(QPainter &painter) const
{
    QList<QLineF> lines;
    QPolygonF dots;
    for (int edge = 0; edge < std::ssize(m_diagram.edges) && m_bond >= smoothFrom; ++edge) {
        const Diagram::Edge &ends = m_diagram.edges[edge];
        if (isBondShown(edge) && isWithinInstance(ends))
            lines << QLineF(m_points[ends.from], m_points[ends.to]);
    }
    for (int vertex = 0; vertex < std::ssize(m_points); ++vertex) {
        if (!m_instancesAt[vertex].empty() && isShown(vertex))
            dots << m_points[vertex];
    }
    const double width = std::max(0.6 * m_bond, 4.0);
    painter.setPen(QPen(m_theme.glow, width, Qt::SolidLine, Qt::FlatCap));
    painter.drawLines(lines);
    painter.setPen(QPen(m_theme.glow, width, Qt::SolidLine, m_bond >= smoothFrom ? Qt::RoundCap : Qt::SquareCap));
    painter.drawPoints(dots);
}

void MoleculePainter::paintBonds(QPainter &painter) const
{
    enum Weight : std::uint8_t { Faint, Dimmed, Full };
    std::map<Weight, QList<QLineF>> batches;
    for (int edge = 0; edge < std::ssize(m_diagram.edges); ++edge) {
        const Diagram::Edge &ends = m_diagram.edges[edge];
        if (!isBondShown(edge))
            continue;
        const bool isBright = m_presentation.lit.empty() || isWithinInstance(ends);
        const Weight usual = isBright ? Full : Dimmed;
        addLinesOf(edge, batches[isHydrogen(ends.from) || isHydrogen(ends.to) ? Faint : usual]);
    }
    for (const auto &[weight, lines] : batches) {
        const double width = m_bond < symbolsFrom || weight == Faint ? 1 : std::min(0.7 + (m_bond / 32), 3.5);
        const QColor colour = mixed(m_theme.paper, m_theme.ink, weight == Full ? 1 : 0.45);
        painter.setPen(QPen(colour, width, Qt::SolidLine, Qt::SquareCap));
        painter.drawLines(lines);
    }
}

void MoleculePainter::paintDots(QPainter &painter) const
{
    std::map<QRgb, QPolygonF> batches;
    for (int vertex = 0; vertex < std::ssize(m_points); ++vertex) {
        if (isShown(vertex) && isLettered(vertex))
            batches[colourOf(vertex).rgb()] << m_points[vertex];
    }
    for (const auto &[colour, points] : batches) {
        painter.setPen(m_bond < smoothFrom ? QPen(QColor(colour))
                                           : QPen(QColor(colour), m_bond / 2, Qt::SolidLine, Qt::RoundCap));
        painter.drawPoints(points);
    }
}

void MoleculePainter::paintSymbols(QPainter &painter) const
{
    painter.save();
    for (const bool isSmall : {false, true}) {
        QFont font = painter.font();
        font.setPixelSize(qRound(std::max(m_bond * (isSmall ? 0.3 : 0.48), isSmall ? 7.0 : 9.0)));
        painter.setFont(font);
        for (int vertex = 0; vertex < std::ssize(m_points); ++vertex) {
            if (!isShown(vertex) || !isLettered(vertex))
                continue;
            painter.setPen(colourOf(vertex));
            if (isHydrogen(vertex) == isSmall)
                drawAt(painter, m_points[vertex], m_geometry.symbols[vertex]);
            if (isSmall && m_geometry.charges[vertex] != 0)
                drawAt(painter, m_points[vertex] + QPointF(0.36, -0.24) * m_bond,
                       chargeText(m_geometry.charges[vertex]));
        }
    }
    painter.restore();
}

} // namespace meno
