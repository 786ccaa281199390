#include "widgets/editor/piece_canvas.h"

#include "core/base/ranges.h"
#include "core/domains/plane.h"
#include "core/explain/translation.h"
#include "core/logic/writer.h"
#include "widgets/scene/piece_painter.h"

#include <QApplication>
#include <QMouseEvent>

#include <cmath>

namespace meno {
namespace {

using plane::minus;
using plane::plus;

constexpr double reachInPixels = 7;

std::set<int> setOf(const std::vector<int> &pieces)
{
    return {pieces.begin(), pieces.end()};
}

} // namespace

PieceCanvas::PieceCanvas(QWidget *parent) : ZoomView(parent)
{
    setAccessibleName(tr("Drawing"));
    setMouseTracking(true);
}

void PieceCanvas::load(const Scene &scene, bool isAnother)
{
    if (isAnother) {
        m_draft.choose({});
        m_cursor = {};
    }
    const std::vector<Piece> before = m_draft.pieces();
    m_draft.load(scene);
    m_stored = m_draft.pieces();
    // Something other than this canvas has changed the scene, as an undo does.
    if (isAnother || before != m_stored) {
        m_start.reset();
        m_drag = Drag::None;
    }
    if (isAnother)
        fit();
    update();
    Q_EMIT choiceChanged();
}

void PieceCanvas::setPen(const std::string &type)
{
    m_pen = type;
    m_start.reset();
    setCursor(type.empty() ? Qt::ArrowCursor : Qt::CrossCursor);
    choose({});
}

void PieceCanvas::retypeChosen(const std::string &type)
{
    m_draft.retype(type);
    report(PieceEdit::Retyped);
}

void PieceCanvas::removeChosen()
{
    const Terms objects = m_draft.chosenObjects();
    m_draft.remove();
    if (!objects.empty())
        Q_EMIT edited(PieceEdit::Deleted, objects);
}

void PieceCanvas::duplicateChosen()
{
    m_draft.duplicate();
    if (!m_draft.chosen().empty())
        keepInView(m_draft.pieces().back().outline.back());
    report(PieceEdit::Drawn);
}

QRectF PieceCanvas::wholeArea() const
{
    constexpr double margin = 50;
    QPolygonF corners;
    for (const Figure &figure : m_draft.figures())
        corners << figure.bounds.topLeft() << figure.bounds.bottomRight();
    return corners.isEmpty() ? QRectF(-margin, -8 * margin, 9 * margin, 9 * margin)
                             : corners.boundingRect().adjusted(-margin, -margin, margin, margin);
}

Spot PieceCanvas::spotAt(const QPointF &point) const
{
    const QPointF place = toScreen().inverted().map(point) / m_draft.unit();
    return {place.x(), -place.y()};
}

double PieceCanvas::reach() const
{
    return reachInPixels / scale() / m_draft.unit();
}

void PieceCanvas::choose(std::set<int> pieces)
{
    m_draft.choose(std::move(pieces));
    update();
    Q_EMIT choiceChanged();
}

void PieceCanvas::keepInView(const Spot &spot)
{
    constexpr double margin = 20;
    const QPointF point = screenPosition(spot);
    pan(QPointF(std::clamp(point.x(), margin, width() - margin), std::clamp(point.y(), margin, height() - margin)) -
        point);
}

void PieceCanvas::report(PieceEdit edit)
{
    if (m_draft.pieces() != m_stored)
        Q_EMIT edited(edit, m_draft.chosenObjects());
}

PieceCanvas::Drag PieceCanvas::grip(const QPointF &point, bool extends)
{
    const int piece = figureAt(m_draft.figures(), toScreen().inverted().map(point), reachInPixels / scale());
    if (extends) {
        std::set<int> chosen = m_draft.chosen();
        if (piece >= 0 && chosen.erase(piece) == 0)
            chosen.insert(piece);
        choose(chosen);
        return piece < 0 ? Drag::Band : Drag::None;
    }
    const std::vector<Draft::Handle> handles = m_draft.handles();
    const auto distanceTo = [&](const Draft::Handle &each) {
        return plane::distance(m_draft.spotOf(each), spotAt(point));
    };
    if (const auto nearest = std::ranges::min_element(handles, {}, distanceTo);
        nearest != handles.end() && distanceTo(*nearest) <= reach()) {
        // Chosen pieces that meet there go on meeting.
        m_handles =
            filtered(handles, [&](const auto &each) { return distanceTo(each) <= distanceTo(*nearest) + 1e-6; });
        return Drag::Reshape;
    }
    if (piece < 0)
        return Drag::Pan;
    if (!m_draft.chosen().contains(piece))
        choose({piece});
    m_gripped = m_draft.pieces()[piece].outline;
    m_shift = {};
    return Drag::Move;
}

void PieceCanvas::dragTo(const QPointF &point, bool snaps)
{
    const QPointF moved = point - std::exchange(m_draggedTo, point);
    if (m_drag == Drag::Pan) {
        pan(moved);
    } else if (m_drag == Drag::Move) {
        const Spot wanted = minus(spotAt(point), spotAt(m_pressedAt));
        const Spot shift = snaps ? m_draft.snappedShift(m_gripped, wanted, reach()) : wanted;
        m_draft.move(minus(shift, std::exchange(m_shift, shift)));
    } else if (m_drag == Drag::Reshape) {
        for (const Draft::Handle &handle : m_handles)
            m_draft.reshape(handle, m_cursor);
    }
}

/// Starts a piece at the cursor or ends one there. Lines that `goesOn` follow one another until they meet another.
void PieceCanvas::pressPen(bool goesOn)
{
    const std::optional<Spot> start = std::exchange(m_start, m_start ? std::nullopt : std::optional(m_cursor));
    if (!start || m_draft.isFlat(m_pen, *start, m_cursor))
        return;
    const auto endsHere = [this](const Piece &piece) {
        return std::min(plane::distance(piece.outline.front(), m_cursor),
                        plane::distance(piece.outline.back(), m_cursor)) < 1e-5;
    };
    if (goesOn && shapeOf(&m_draft.domain(), m_pen) != Domain::Shape::Box &&
        std::ranges::none_of(m_draft.pieces(), endsHere))
        m_start = m_cursor;
    Q_EMIT edited(PieceEdit::Drawn, {m_draft.add(m_pen, *start, m_cursor)});
}

void PieceCanvas::mousePressEvent(QMouseEvent *event)
{
    pan({}); // From now on the view is the user's, and a resize does not fit it again.
    m_hasMoved = false;
    m_drag = Drag::None;
    m_pressedAt = m_draggedTo = event->position();
    mouseMoveEvent(event);
    if (event->button() == Qt::MiddleButton) {
        m_drag = Drag::Pan;
    } else if (event->button() == Qt::LeftButton && m_pen.empty()) {
        m_drag = grip(m_pressedAt, event->modifiers().testFlag(Qt::ShiftModifier));
    } else if (event->button() == Qt::LeftButton) {
        m_drag = m_start ? Drag::None : Drag::Draw;
        pressPen(true);
    }
}

void PieceCanvas::mouseMoveEvent(QMouseEvent *event)
{
    const QPointF point = event->position();
    const bool snaps = !event->modifiers().testFlag(Qt::ControlModifier);
    if (!m_pen.empty() || m_drag == Drag::Reshape)
        m_cursor = snaps ? m_draft.snapped(spotAt(point), reach()) : spotAt(point);
    m_hasMoved = m_hasMoved || (point - m_pressedAt).manhattanLength() >= QApplication::startDragDistance() / 2.0;
    if (m_hasMoved)
        dragTo(point, snaps);
    if (!m_pen.empty() || m_drag != Drag::None)
        update();
}

void PieceCanvas::mouseReleaseEvent(QMouseEvent *event)
{
    const Drag drag = std::exchange(m_drag, Drag::None);
    if (drag == Drag::Draw && m_hasMoved && m_start) {
        pressPen(false);
    } else if (drag == Drag::Move || drag == Drag::Reshape) {
        report(drag == Drag::Move ? PieceEdit::Moved : PieceEdit::Reshaped);
    } else if (drag == Drag::Pan && !m_hasMoved) {
        choose({});
    } else if (drag == Drag::Band) {
        const QRectF band = toScreen().inverted().mapRect(QRectF(m_pressedAt, event->position()).normalized());
        choose(setOf(filtered(indices(m_stored.size()), [&](int piece) {
            return m_draft.chosen().contains(piece) || m_draft.figures()[piece].touches(band);
        })));
    }
    update();
}

/// Returns whether there was anything to move.
bool PieceCanvas::nudge(const Spot &by, Qt::KeyboardModifiers modifiers)
{
    if (!m_pen.empty()) {
        m_cursor = m_draft.snapped(plus(m_cursor, by), 0.75 * m_draft.domain().grid);
        keepInView(m_cursor);
        return true;
    }
    if (m_draft.chosen().empty())
        return false;
    const bool movesFirst = modifiers.testFlag(Qt::ControlModifier);
    const bool movesLast = modifiers.testFlag(Qt::ShiftModifier);
    if (!movesFirst && !movesLast) {
        m_draft.move(by);
        report(PieceEdit::Moved);
        return true;
    }
    for (const int piece : m_draft.chosen()) {
        const int last = static_cast<int>(m_draft.pieces()[piece].outline.size()) - 1;
        const int spot = movesLast ? last / (movesFirst ? 2 : 1) : 0;
        m_draft.reshape({piece, spot, spot}, plus(m_draft.spotOf({piece, spot, spot}), by));
    }
    report(PieceEdit::Reshaped);
    return true;
}

/// Returns whether the key means anything.
bool PieceCanvas::obey(int key, bool withControl)
{
    const int count = static_cast<int>(m_stored.size());
    if (key == Qt::Key_Escape) {
        setPen(m_pen);
    } else if (!m_pen.empty()) {
        if (key != Qt::Key_Space && key != Qt::Key_Return && key != Qt::Key_Enter)
            return false;
        pressPen(true);
    } else if (key == Qt::Key_Delete || key == Qt::Key_Backspace) {
        removeChosen();
    } else if (key == Qt::Key_D && withControl) {
        duplicateChosen();
    } else if (key == Qt::Key_A && withControl) {
        choose(setOf(indices(count)));
    } else if ((key == Qt::Key_N || key == Qt::Key_P) && count > 0) {
        const int step = key == Qt::Key_N ? 1 : count - 1;
        const int piece = m_draft.chosen().empty() ? 0 : (*m_draft.chosen().begin() + step) % count;
        keepInView(m_stored[piece].outline.front());
        choose({piece});
    } else {
        return false;
    }
    return true;
}

void PieceCanvas::keyPressEvent(QKeyEvent *event)
{
    static const QHash<int, Spot> arrows{
        {Qt::Key_Left, {-1, 0}}, {Qt::Key_Right, {1, 0}}, {Qt::Key_Up, {0, 1}}, {Qt::Key_Down, {0, -1}}};
    if (m_drag != Drag::None)
        return;
    const bool isUsed = arrows.contains(event->key())
                            ? nudge(plane::times(arrows[event->key()], m_draft.domain().grid), event->modifiers())
                            : obey(event->key(), event->modifiers().testFlag(Qt::ControlModifier));
    if (!isUsed)
        ZoomView::keyPressEvent(event);
    update();
}

bool PieceCanvas::event(QEvent *event)
{
    // Escape is otherwise the window's, to stop work.
    if (event->type() == QEvent::ShortcutOverride && m_start &&
        static_cast<QKeyEvent *>(event)->key() == Qt::Key_Escape)
        event->accept();
    return ZoomView::event(event);
}

void PieceCanvas::paintEvent(QPaintEvent * /*event*/)
{
    QPainter painter(this);
    painter.fillRect(rect(), Theme::current().paper);
    paintGrid(painter);
    const Colours colours{.kinds = kindsOf(&m_draft.domain())};
    std::map<std::string, QColor> colourOf;
    for (const int type : indices(colours.kinds.size()))
        colourOf[m_draft.domain().types[type].name] = QColor(colours.ofKind(colours.kinds[type]));

    PiecePainter pieces(toScreen(), rect());
    for (const int index : indices(m_draft.pieces().size())) {
        const Piece &piece = m_draft.pieces()[index];
        if (const Figure &figure = m_draft.figures()[index]; pieces.sees(figure))
            pieces.add(figure, colourOf[piece.type], PiecePainter::Look::Plain, toQString(plainText(piece.object)));
    }
    for (const int piece : m_draft.chosen())
        pieces.mark(m_draft.figures()[piece]);
    if (m_start)
        pieces.add(m_draft.figureFor(m_pen, *m_start, m_cursor), colourOf[m_pen], PiecePainter::Look::Lit, {});
    pieces.paint(painter);
    paintTools(painter);
}

void PieceCanvas::paintGrid(QPainter &painter) const
{
    constexpr double closest = 7;
    double step = m_draft.domain().grid * m_draft.unit() * scale();
    while (step < closest)
        step *= 4;
    const QPointF origin = screenPosition({});
    QList<QLineF> lines;
    for (int index = 0; index * step < std::max(width(), height()) + step; ++index) {
        const QPointF corner =
            QPointF(std::fmod(origin.x(), step), std::fmod(origin.y(), step)) + QPointF(index, index) * step;
        lines << QLineF(corner.x(), 0, corner.x(), height()) << QLineF(0, corner.y(), width(), corner.y());
    }
    painter.setPen(mixed(Theme::current().paper, Theme::current().line, 0.5));
    painter.drawLines(lines);
}

void PieceCanvas::paintTools(QPainter &painter) const
{
    const Theme theme = Theme::current();
    painter.setPen(QPen(theme.accent, 1.5));
    painter.setBrush(theme.paper);
    const auto around = [this](const Spot &spot, double radius) {
        return QRectF(screenPosition(spot), QSizeF(0, 0)).adjusted(-radius, -radius, radius, radius);
    };
    for (const Draft::Handle &handle : m_draft.handles())
        painter.drawRect(around(m_draft.spotOf(handle), 3));
    painter.setBrush(Qt::NoBrush);
    if (!m_pen.empty())
        painter.drawEllipse(around(m_cursor, 5));
    if (m_drag == Drag::Band)
        painter.drawRect(QRectF(m_pressedAt, m_draggedTo));
}

} // namespace meno
