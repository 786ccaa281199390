#include "widgets/blocks/block_canvas.h"

#include "core/base/ranges.h"
#include "core/blocks/vocabulary.h"
#include "widgets/common/theme.h"

#include <QKeyEvent>
#include <QPainter>
#include <QtMath>

namespace meno {
namespace {

using blocks::Box;
using blocks::Position;
using blocks::usualBoard;
using blocks::X;
using blocks::Y;
using blocks::Z;
using Point = BlockPainter::Point;

constexpr Box unit(const Position &cell)
{
    return {cell, {1, 1, 1}};
}

constexpr int longestStroke = 24;

Point pointOf(const Position &cell, double offset = 0)
{
    return {cell[X] + offset, cell[Y] + offset, cell[Z] + offset};
}

Point endOf(const Box &box)
{
    return pointOf({box.end(X), box.end(Y), box.end(Z)});
}

Position cellOf(const Point &point)
{
    return {qFloor(point[X]), qFloor(point[Y]), qFloor(point[Z])};
}

Box boardFor(const blocks::Structure &structure)
{
    const Box bounds = blocks::boundsOf(structure);
    if (structure.empty() || bounds.touches(usualBoard))
        return usualBoard;
    const auto startOn = [&](int axis) {
        return bounds.start[axis] + ((bounds.size[axis] - usualBoard.size[axis]) / 2);
    };
    return {{startOn(X), bounds.start[Y], startOn(Z)}, usualBoard.size};
}

BlockPainter::Cubes cubesOf(const blocks::Structure &structure, int part = 0)
{
    return mapped(structure, [&](const auto &block) {
        return blocks::Model::Cube{pointOf(block.first), part, block.second};
    });
}

} // namespace

Box BlockCanvas::Stroke::box() const
{
    return unit(from).united(unit(to));
}

BlockCanvas::BlockCanvas(QWidget *parent) : QWidget(parent), m_board(usualBoard)
{
    setFocusPolicy(Qt::StrongFocus);
    setMouseTracking(true);
    setMinimumSize(240, 200);
    setContextMenuPolicy(Qt::PreventContextMenu);
    setAccessibleName(tr("Building board"));
    m_turning.setDuration(260);
    m_turning.setEasingCurve(QEasingCurve::InOutCubic);
    connect(&m_turning, &QVariantAnimation::valueChanged, this, qOverload<>(&QWidget::update));
}

void BlockCanvas::setBlocks(blocks::Structure blocks, bool isAnother)
{
    m_blocks = std::move(blocks);
    m_model = {cubesOf(m_blocks)};
    if (isAnother) {
        m_board = boardFor(m_blocks);
        m_cursor = {m_board.start[X] + (m_board.size[X] / 3), m_board.start[Y],
                    m_board.start[Z] + (m_board.size[Z] / 2)};
        m_stroke.reset();
    }
    if (!m_blocks.empty())
        m_board = m_board.united(blocks::boundsOf(m_blocks));
    update();
}

void BlockCanvas::showParse(const blocks::Parse &parse)
{
    m_model = {.labels = blocks::labelsFor(blocks::schemeOf(parse, false))};
    for (const int part : indices(parse.size()))
        append(m_model.cubes, cubesOf(parse[part].blocks, part));
    update();
}

void BlockCanvas::setTool(Tool tool)
{
    m_tool = tool;
    if (m_stroke)
        m_stroke->tool = tool;
    update();
}

void BlockCanvas::setColour(blocks::Colour colour)
{
    m_colour = colour;
    update();
}

void BlockCanvas::turnView(int quarters)
{
    const double from = m_turning.currentValue().toDouble();
    m_turn += quarters;
    m_turning.stop();
    m_turning.setStartValue(from);
    m_turning.setEndValue(static_cast<double>(m_turn));
    m_turning.start();
}

BlockPainter BlockCanvas::view() const
{
    return {pointOf(m_board.start), endOf(m_board), QRectF(rect()).adjusted(24, 16, -24, -16),
            m_turning.currentValue().toDouble(), 72};
}

bool BlockCanvas::isOverBoard(const Position &cell) const
{
    const Box withCell = m_board.united(unit(cell));
    return withCell.start == m_board.start && withCell.size[X] == m_board.size[X] &&
           withCell.size[Z] == m_board.size[Z];
}

std::optional<BlockCanvas::Stroke> BlockCanvas::strokeAt(const QPointF &spot, Tool tool) const
{
    const BlockPainter::Cubes cubes = cubesOf(m_blocks);
    const std::vector<BlockPainter::Face> faces = view().facesOf(cubes);
    const auto face = std::find_if(faces.rbegin(), faces.rend(),
                                   [&](const auto &each) { return each.outline.containsPoint(spot, Qt::OddEvenFill); });
    if (face == faces.rend() && tool != Tool::Add)
        return std::nullopt;
    Position cell = cellOf(face == faces.rend() ? view().pointAt(spot, m_board.start[Y]) : cubes[face->cube].start);
    if (face == faces.rend() && !isOverBoard(cell))
        return std::nullopt;
    if (face != faces.rend() && tool == Tool::Add)
        cell[face->axis] += face->side;
    return Stroke{tool, cell, cell};
}

/// Of the cells in line with `from`, the one that a drag points at most nearly.
Position BlockCanvas::endOfLine(const Position &from, const QPointF &drag) const
{
    std::vector<Position> ends{from};
    for (const int axis : blocks::axes) {
        for (int distance = -longestStroke; distance <= longestStroke; ++distance) {
            Position end = from;
            end[axis] += distance;
            if (isOverBoard(end))
                ends.push_back(end);
        }
    }
    const BlockPainter seen = view();
    const QPointF aim = seen.project(pointOf(from)) + drag;
    return std::ranges::min(ends, {},
                            [&](const Position &end) { return QLineF(seen.project(pointOf(end)), aim).length(); });
}

void BlockCanvas::apply(const Stroke &stroke)
{
    blocks::Structure result = m_blocks;
    for (const Position &cell : stroke.box().positions()) {
        if (stroke.tool == Tool::Remove)
            result.erase(cell);
        else if (result.contains(cell) == (stroke.tool == Tool::Paint))
            result[cell] = m_colour;
    }
    m_cursor = stroke.to;
    if (result != m_blocks)
        Q_EMIT edited(result);
    update();
}

void BlockCanvas::mousePressEvent(QMouseEvent *event)
{
    m_stroke = strokeAt(event->position(), event->button() == Qt::RightButton ? Tool::Remove : m_tool);
    m_pressedAt = event->position();
    update();
}

void BlockCanvas::mouseMoveEvent(QMouseEvent *event)
{
    if (!m_pressedAt)
        m_stroke = strokeAt(event->position(), m_tool);
    else if (m_stroke)
        m_stroke->to = endOfLine(m_stroke->from, event->position() - *m_pressedAt);
    update();
}

void BlockCanvas::mouseReleaseEvent(QMouseEvent *event)
{
    mouseMoveEvent(event);
    const std::optional<Stroke> stroke = std::exchange(m_stroke, std::nullopt);
    if (std::exchange(m_pressedAt, std::nullopt) && stroke)
        apply(*stroke);
}

void BlockCanvas::leaveEvent(QEvent * /*event*/)
{
    if (!m_pressedAt)
        m_stroke.reset();
    update();
}

void BlockCanvas::moveCursor(Position step)
{
    step = blocks::turned(step, -m_turn);
    const Position next{m_cursor[X] + step[X], m_cursor[Y] + step[Y], m_cursor[Z] + step[Z]};
    if (isOverBoard(next) && next[Y] <= m_board.end(Y))
        m_cursor = next;
}

void BlockCanvas::keyPressEvent(QKeyEvent *event)
{
    static const std::map<int, Position> steps{{Qt::Key_Left, {-1, 0, 0}},  {Qt::Key_Right, {1, 0, 0}},
                                               {Qt::Key_Up, {0, 0, -1}},    {Qt::Key_Down, {0, 0, 1}},
                                               {Qt::Key_PageUp, {0, 1, 0}}, {Qt::Key_PageDown, {0, -1, 0}}};
    const int key = event->key();
    const Position before = m_cursor;
    if (steps.contains(key)) {
        moveCursor(steps.at(key));
        if (event->modifiers().testFlag(Qt::ShiftModifier))
            apply({m_tool, before, m_cursor});
    } else if (key == Qt::Key_Space || key == Qt::Key_Return || key == Qt::Key_Enter) {
        apply({m_tool, m_cursor, m_cursor});
    } else if (key == Qt::Key_Delete || key == Qt::Key_Backspace) {
        apply({Tool::Remove, m_cursor, m_cursor});
    } else {
        QWidget::keyPressEvent(event);
        return;
    }
    m_stroke = {m_tool, m_cursor, m_cursor};
    update();
}

void BlockCanvas::paintStroke(QPainter &painter, const BlockPainter &view) const
{
    if (!m_stroke)
        return;
    const Box box = m_stroke->box();
    const Theme theme = Theme::current();
    if (m_stroke->tool == Tool::Add) {
        painter.setOpacity(0.5);
        view.paintCubes(painter, cubesOf(blocks::filled(box, m_colour)));
        painter.setOpacity(1);
    }
    // A line down to the board shows how high it is.
    const Point middle = pointOf(box.start, 0.5);
    painter.setPen(QPen(theme.faint, 1, Qt::DotLine));
    if (m_stroke->tool == Tool::Add && box.start[Y] > m_board.start[Y])
        painter.drawLine(view.project(middle), view.project({middle[X], 1.0 * m_board.start[Y], middle[Z]}));
    painter.setPen(QPen(m_stroke->tool == Tool::Remove ? theme.wrong : theme.accent, 1.4));
    view.paintFrame(painter, pointOf(box.start), endOf(box));
}

void BlockCanvas::paintEvent(QPaintEvent * /*event*/)
{
    QPainter painter(this);
    painter.setRenderHint(QPainter::Antialiasing);
    const BlockPainter seen = view();
    seen.paintGround(painter, m_model.cubes, palette());
    seen.paintCubes(painter, m_model.cubes);
    seen.paintLabels(painter, m_model, palette());
    paintStroke(painter, seen);
    if (m_blocks.empty()) {
        painter.setPen(Theme::current().faint);
        painter.drawText(
            QRect(0, 0, width(), height() / 3), Qt::AlignCenter | Qt::TextWordWrap,
            tr("Build one example of your concept.\nFor an L, drag along the board, then up from one end."));
    }
}

} // namespace meno
