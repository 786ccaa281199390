#include "widgets/robot/floor_view.h"

#include "core/base/ranges.h"
#include "core/explain/floor_drawing.h"
#include "core/explain/translation.h"
#include "core/sonar/ring.h"
#include "core/world/body.h"
#include "widgets/common/theme.h"
#include "widgets/robot/listener.h"
#include "widgets/robot/outing.h"
#include "widgets/scene/figure.h"

#include <QApplication>
#include <QMouseEvent>
#include <QPainter>

namespace meno {
namespace {

constexpr double unit = 60; ///< Of the view, in a metre.
constexpr QColor sonarColour(0x00, 0x9e, 0x73);

QPolygonF polygonOf(const Outline &outline)
{
    return Figure::of(outline, {}, unit).line;
}

QRectF areaOf(const FloorMap &map)
{
    const QSizeF size = QSizeF(map.cells.width, map.cells.height) * map.resolution * unit;
    return {pointOf(map.origin, unit) - QPointF(0, size.height()), size};
}

/// The cells are the picture's pixels, so nothing is copied.
void paintCells(QPainter &painter, const FloorMap &map, const QColor &free, const QColor &occupied)
{
    static_assert(sizeof(Ground) == 1);
    QImage image(reinterpret_cast<const uchar *>(map.cells.values.data()), map.cells.width, map.cells.height,
                 map.cells.width, QImage::Format_Indexed8);
    image.setColorTable({qRgba(0, 0, 0, 0), free.rgba(), occupied.rgba()});
    painter.save();
    painter.translate(pointOf(map.origin, unit));
    painter.scale(map.resolution * unit, -map.resolution * unit);
    painter.drawImage(0, 0, image);
    painter.restore();
}

QPen pen(const QColor &colour, double pixels, Qt::PenStyle style = Qt::SolidLine)
{
    QPen result(colour, pixels, style, Qt::RoundCap, Qt::RoundJoin);
    result.setCosmetic(true);
    return result;
}

QColor translucent(QColor colour, float opacity)
{
    colour.setAlphaF(opacity);
    return colour;
}

} // namespace

FloorView::FloorView(const Workbench &workbench, Outing &outing, const Listener &listener, QWidget *parent)
    : ZoomView(parent), m_workbench(workbench), m_outing(outing), m_listener(listener)
{
    setAccessibleName(tr("Floor"));
    setAccessibleDescription(tr("The arrow keys drive the robot, and pan with Shift. Space plays and pauses."));
    connect(&outing, &Outing::replaced, this, [this] {
        m_sinceWalls.invalidate();
        takeStep();
        refit();
    });
    connect(&outing, &Outing::moved, this, &FloorView::takeStep);
    connect(&outing, &Outing::statusChanged, this, &FloorView::takeStep);
    connect(&outing, &Outing::surveyed, this, &FloorView::takeSurvey);
    connect(&listener, &Listener::heard, this, qOverload<>(&QWidget::update));
}

void FloorView::takeStep()
{
    constexpr int wallMilliseconds = 150;
    if (!m_outing.isPlaying() || !m_sinceWalls.isValid() || m_sinceWalls.hasExpired(wallMilliseconds)) {
        m_walls = m_outing.expedition() ? m_outing.expedition()->robot().walls() : std::vector<Wall>();
        m_sinceWalls.start();
    }
    update();
}

void FloorView::takeSurvey()
{
    const std::vector<Piece> pieces =
        m_outing.perceived() ? piecesOf(m_outing.perceived()->scene) : std::vector<Piece>();
    const auto isSpace = [](const Piece &piece) { return piece.outline.size() > 2; };
    const std::vector<Piece> spaces = filtered(pieces, isSpace);
    const QStringList colours = coloursOfSpaces(mapped(spaces, &Piece::outline));
    m_spaces = mapped(indices(spaces.size()), [&](int i) {
        return Space{spaces[i].object, polygonOf(spaces[i].outline), QColor(colours[i])};
    });
    m_lines = filtered(pieces, std::not_fn(isSpace));
    update();
}

void FloorView::lightUp(const std::vector<Terms> &instances, const QString &name)
{
    m_lit.clear();
    for (const Terms &objects : instances)
        m_lit.insert(objects.begin(), objects.end());
    m_litName = name;
    update();
}

QPointF FloorView::screenPosition(Spot spot) const
{
    return toScreen().map(pointOf(spot, unit));
}

QRectF FloorView::wholeArea() const
{
    return m_outing.expedition() ? areaOf(m_outing.expedition()->robot().seen()) : QRectF();
}

void FloorView::paintEvent(QPaintEvent * /*event*/)
{
    const Theme theme = Theme::current();
    QPainter painter(this);
    painter.fillRect(rect(), mixed(theme.paper, theme.ink, 0.12));
    if (!m_outing.expedition())
        return;
    const Robot &robot = m_outing.expedition()->robot();
    painter.save();
    painter.setTransform(toScreen(), true);
    painter.setRenderHint(QPainter::SmoothPixmapTransform, scale() < 1);
    paintCells(painter, robot.site().building, mixed(theme.paper, theme.ink, 0.07), Qt::transparent);
    paintCells(painter, robot.seen(), theme.paper, theme.faint);
    painter.setRenderHint(QPainter::Antialiasing);
    paintSpaces(painter, theme);
    paintWalls(painter, theme);
    paintSonar(painter);
    paintRobot(painter, theme);
    painter.restore();
    paintNames(painter, theme);
    paintMarks(painter, theme);
}

void FloorView::paintSpaces(QPainter &painter, const Theme &theme) const
{
    painter.setPen(Qt::NoPen);
    for (const Space &space : m_spaces) {
        painter.setBrush(m_lit.contains(space.object) ? theme.glow
                                                      : translucent(space.colour, m_lit.empty() ? 0.2F : 0.07F));
        painter.drawPolygon(space.outline);
    }
}

void FloorView::paintWalls(QPainter &painter, const Theme &theme) const
{
    for (const Piece &line : m_lines) {
        painter.setPen(pen(mixed(theme.glow, theme.ink, 0.1), 7));
        if (m_lit.contains(line.object))
            painter.drawPolyline(polygonOf(line.outline));
        painter.setPen(pen(QColor(Colours().emphasis), 2, Qt::DotLine));
        if (line.type == "doorway")
            painter.drawPolyline(polygonOf(line.outline));
    }
    painter.setPen(pen(theme.ink, std::clamp(5 * scale(), 1.0, 4.0)));
    for (const Wall &wall : m_walls)
        painter.drawLine(pointOf(wall.from, unit), pointOf(wall.to, unit));
}

void FloorView::paintRobot(QPainter &painter, const Theme &theme) const
{
    const Robot &robot = m_outing.expedition()->robot();
    const Scan &scan = robot.lastScan();
    Outline fan{scan.pose.at};
    for (const int beam : indices(scan.ranges.size()))
        fan.push_back(scan.pose.ahead(scan.ranges[beam] == Scan::noReturn ? scan.emptyTo : scan.ranges[beam],
                                      scan.angleOf(beam)));
    painter.setPen(Qt::NoPen);
    painter.setBrush(translucent(theme.accent, 0.16F));
    painter.drawPolygon(polygonOf(fan));

    painter.setPen(pen(translucent(theme.accent, 0.45F), 1));
    painter.drawPolyline(polygonOf(mapped(robot.trail(), &Pose::at)));
    painter.setPen(pen(theme.accent, 1.5, Qt::DashLine));
    painter.drawPolyline(polygonOf(m_outing.expedition()->wayAhead()));
    painter.setPen(pen(theme.accent, 7));
    if (m_outing.orders().strategy == Orders::Strategy::Route)
        painter.drawPoints(polygonOf(m_outing.orders().route));

    constexpr double leastPixels = 6;
    const double radius = std::max(body::radius, leastPixels / scale() / unit);
    painter.setPen(pen(theme.paper, 1.5));
    painter.setBrush(theme.accent);
    painter.drawEllipse(pointOf(robot.pose().at, unit), radius * unit, radius * unit);
    painter.drawPolyline(polygonOf({robot.pose().at, robot.pose().ahead(radius)}));
}

void FloorView::paintSonar(QPainter &painter) const
{
    constexpr double halfBeam = 0.11; // Narrower than it is, so that the beams stand apart.
    const Pose &pose = m_outing.expedition()->robot().pose();
    const std::vector<Echo> echoes = m_listener.echoes();
    const std::vector<double> bearings = ring::bearings();
    painter.setPen(Qt::NoPen);
    painter.setBrush(translucent(sonarColour, 0.3F));
    for (const int sensor : filtered(indices(echoes.size()), [&](int each) { return !echoes[each].isLost(); })) {
        const auto edge = [&](double aside) { return pose.ahead(echoes[sensor].range, bearings[sensor] + aside); };
        painter.drawPolygon(polygonOf({pose.at, edge(-halfBeam), edge(halfBeam)}));
    }
}

/// The last one has its name beside it.
void FloorView::paintMarks(QPainter &painter, const Theme &theme) const
{
    const std::vector<Listener::Mark> &marks = m_listener.marks();
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(pen(theme.paper, 1));
    painter.setBrush(sonarColour);
    for (const Listener::Mark &mark : marks)
        painter.drawPolygon(QPolygonF({{0, -6}, {6, 0}, {0, 6}, {-6, 0}}).translated(screenPosition(mark.at)));
    const Concept *last = marks.empty() ? nullptr : m_workbench.state().library.withId(marks.back().conceptId);
    if (!last)
        return;
    QRectF tag = QRectF(painter.fontMetrics().boundingRect(toQString(last->name))).adjusted(-4, -1, 4, 1);
    tag.moveBottomLeft(screenPosition(marks.back().at) + QPointF(6, -6));
    painter.fillRect(tag, theme.paper);
    painter.setPen(theme.ink);
    painter.drawText(tag, Qt::AlignCenter, toQString(last->name));
}

/// So that what is lit does not show by colour alone.
void FloorView::paintNames(QPainter &painter, const Theme &theme) const
{
    painter.setPen(theme.ink);
    for (const Space &space : m_spaces) {
        const QPolygonF outline = toScreen().map(space.outline);
        QRectF tag = painter.fontMetrics().boundingRect(m_litName);
        tag.moveCenter(outline.boundingRect().center());
        const bool fits = outline.containsPoint(tag.topLeft(), Qt::OddEvenFill) &&
                          outline.containsPoint(tag.bottomRight(), Qt::OddEvenFill);
        if (m_lit.contains(space.object) && fits)
            painter.drawText(tag, Qt::AlignCenter | Qt::TextDontClip, m_litName);
    }
}

void FloorView::keyPressEvent(QKeyEvent *event)
{
    constexpr double turn = body::swing / 3;
    static const QHash<int, std::pair<double, double>> moves{{Qt::Key_Up, {0, body::stride}},
                                                             {Qt::Key_Down, {0, -body::stride}},
                                                             {Qt::Key_Left, {turn, 0}},
                                                             {Qt::Key_Right, {-turn, 0}}};
    if (moves.contains(event->key()) && !event->modifiers().testFlag(Qt::ShiftModifier))
        m_outing.drive(moves[event->key()].first, moves[event->key()].second);
    else if (event->key() == Qt::Key_Space || event->key() == Qt::Key_Escape)
        m_outing.isPlaying() || event->key() == Qt::Key_Escape ? m_outing.pause() : m_outing.play();
    else
        ZoomView::keyPressEvent(event);
}

void FloorView::mousePressEvent(QMouseEvent *event)
{
    m_pressedAt = m_draggedTo = event->position();
    m_dragging = false;
}

void FloorView::mouseMoveEvent(QMouseEvent *event)
{
    m_dragging = m_dragging || (event->position() - m_pressedAt).manhattanLength() >= QApplication::startDragDistance();
    if (m_dragging)
        pan(event->position() - std::exchange(m_draggedTo, event->position()));
}

void FloorView::mouseReleaseEvent(QMouseEvent *event)
{
    if (m_dragging || event->button() != Qt::LeftButton || !m_outing.expedition())
        return;
    const QPointF point = toScreen().inverted().map(event->position());
    const Spot spot{point.x() / unit, -point.y() / unit};
    if (event->modifiers().testFlag(Qt::ControlModifier) || m_outing.expedition()->robot().site().isLog()) {
        for (const Space &space :
             filtered(m_spaces, [&](const Space &each) { return each.outline.containsPoint(point, Qt::OddEvenFill); }))
            Q_EMIT objectPicked(space.object);
    } else if (event->modifiers().testFlag(Qt::ShiftModifier)) {
        Orders orders = m_outing.orders();
        if (std::exchange(orders.strategy, Orders::Strategy::Route) != Orders::Strategy::Route)
            orders.route.clear();
        orders.route.push_back(spot);
        m_outing.setOrders(orders);
    } else {
        m_outing.goTo(spot);
    }
}

} // namespace meno
