#include "widgets/graph/graph_view.h"

#include "core/base/ranges.h"
#include "widgets/common/elements.h"
#include "widgets/common/exporting.h"

#include <QApplication>
#include <QMouseEvent>
#include <QToolTip>

#include <cmath>

namespace meno {

GraphView::GraphView(QWidget *parent) : QWidget(parent)
{
    setAccessibleName(tr("Graph"));
    setAccessibleDescription(tr("Arrow keys pan, plus and minus zoom, and 0 shows everything."));
    setFocusPolicy(Qt::StrongFocus);
    setMinimumSize(200, 140);
    setAttribute(Qt::WA_OpaquePaintEvent);
    Exporting::offerImage(this);
}

void GraphView::setDiagram(std::shared_ptr<const Diagram> diagram, const QString &placeholder)
{
    m_diagram = std::move(diagram);
    m_placeholder = placeholder;
    m_presentation = {.positions = m_diagram ? m_diagram->positions : Layout()};
    m_grabbed = -1;
    fit();
}

void GraphView::showSteps(int count)
{
    m_presentation.stepsShown = count;
    update();
}

void GraphView::setRelationHidden(int relation, bool hidden)
{
    if (hidden)
        m_presentation.hiddenRelations.insert(relation);
    else
        m_presentation.hiddenRelations.remove(relation);
    update();
}

void GraphView::lightUp(const std::vector<Terms> &instances, const QString &foldedName)
{
    m_presentation.lit = mapped(instances, [this](const Terms &objects) { return verticesOf(objects); });
    m_presentation.foldedName = foldedName;
    update();
}

void GraphView::mark(const Terms &objects)
{
    m_presentation.marked = verticesOf(objects);
    update();
}

int GraphView::search(const QString &text)
{
    m_presentation.marked = filtered(indices(m_presentation.positions.size()), [&](int index) {
        const Diagram::Vertex &vertex = m_diagram->vertices[index];
        return !text.isEmpty() &&
               (vertex.name.contains(text, Qt::CaseInsensitive) || vertex.kind.contains(text, Qt::CaseInsensitive));
    });
    if (m_presentation.marked.empty())
        fit();
    else
        frame(boundsOf(m_presentation.marked));
    return static_cast<int>(m_presentation.marked.size());
}

void GraphView::fit()
{
    frame(boundsOf(indices(m_presentation.positions.size())));
    m_keepsFitted = true;
}

void GraphView::reveal(const Terms &objects)
{
    constexpr double readableScale = 0.3;
    const QRectF area = boundsOf(verticesOf(objects));
    if (!area.isNull() && (m_scale < readableScale || !QRectF(rect()).contains(toScreen().mapRect(area))))
        frame(area);
}

QPointF GraphView::screenPosition(const Term &object) const
{
    return toScreen().map(boundsOf(verticesOf({object})).center());
}

QTransform GraphView::toScreen() const
{
    return QTransform::fromTranslate(width() / 2.0, height() / 2.0)
        .scale(m_scale, m_scale)
        .translate(-m_centre.x(), -m_centre.y());
}

int GraphView::vertexAt(const QPointF &point) const
{
    return m_diagram ? GraphPainter(*m_diagram, m_presentation, toScreen(), rect()).vertexAt(point) : -1;
}

std::vector<int> GraphView::verticesOf(const Terms &objects) const
{
    std::vector<int> vertices;
    for (const Term &object : objects) {
        if (m_diagram && m_diagram->vertexOf.contains(object))
            vertices.push_back(m_diagram->vertexOf.at(object));
    }
    return vertices;
}

QRectF GraphView::boundsOf(const std::vector<int> &vertices) const
{
    constexpr double margin = Diagram::edgeLength / 2;
    QRectF bounds;
    for (const int vertex : vertices)
        bounds |= QRectF(m_presentation.positions[vertex], QSizeF(0, 0)).adjusted(-margin, -margin, margin, margin);
    return bounds;
}

void GraphView::frame(const QRectF &area)
{
    constexpr double closest = 1.2;
    m_centre = area.center();
    m_scale = area.isNull() ? 1 : std::min({0.96 * width() / area.width(), 0.96 * height() / area.height(), closest});
    m_keepsFitted = false;
    update();
}

void GraphView::pan(const QPointF &pixels)
{
    m_centre -= pixels / m_scale;
    m_keepsFitted = false;
    update();
}

void GraphView::zoom(double factor, const QPointF &around)
{
    const QPointF fixed = toScreen().inverted().map(around);
    m_scale = std::clamp(m_scale * factor, 0.002, 6.0);
    pan(around - toScreen().map(fixed));
}

bool GraphView::event(QEvent *event)
{
    if (event->type() != QEvent::ToolTip)
        return QWidget::event(event);
    const auto *help = static_cast<QHelpEvent *>(event);
    if (const int index = vertexAt(help->pos()); index >= 0) {
        const Diagram::Vertex &vertex = m_diagram->vertices[index];
        QToolTip::showText(help->globalPos(), plainTip((vertex.name + u'\n' + vertex.kind).trimmed()), this);
    } else {
        QToolTip::hideText();
    }
    return true;
}

void GraphView::paintEvent(QPaintEvent * /*event*/)
{
    const Theme theme = Theme::current();
    QPainter painter(this);
    painter.fillRect(rect(), theme.paper);
    if (m_diagram) {
        GraphPainter(*m_diagram, m_presentation, toScreen(), rect()).paint(painter);
    } else {
        painter.setPen(theme.faint);
        painter.drawText(rect(), Qt::AlignCenter, m_placeholder);
    }
}

void GraphView::resizeEvent(QResizeEvent * /*event*/)
{
    if (m_keepsFitted)
        fit();
}

void GraphView::wheelEvent(QWheelEvent *event)
{
    zoom(std::pow(1.0015, event->angleDelta().y()), event->position());
}

void GraphView::keyPressEvent(QKeyEvent *event)
{
    constexpr double stride = 60;
    constexpr double zoomStep = 1.25;
    static const QHash<int, QPointF> pans{{Qt::Key_Left, {stride, 0}},
                                          {Qt::Key_Right, {-stride, 0}},
                                          {Qt::Key_Up, {0, stride}},
                                          {Qt::Key_Down, {0, -stride}}};
    const int key = event->key();
    if (pans.contains(key))
        pan(pans[key]);
    else if (key == Qt::Key_Plus || key == Qt::Key_Equal || key == Qt::Key_Minus)
        zoom(key == Qt::Key_Minus ? 1 / zoomStep : zoomStep, rect().center());
    else if (key == Qt::Key_0)
        fit();
    else
        QWidget::keyPressEvent(event);
}

void GraphView::mousePressEvent(QMouseEvent *event)
{
    m_pressedAt = m_draggedTo = event->position();
    m_grabbed = event->button() == Qt::LeftButton ? vertexAt(m_pressedAt) : -1;
    m_dragging = false;
}

void GraphView::mouseMoveEvent(QMouseEvent *event)
{
    m_dragging = m_dragging || (event->position() - m_pressedAt).manhattanLength() >= QApplication::startDragDistance();
    if (!m_dragging)
        return;
    const QPointF moved = event->position() - std::exchange(m_draggedTo, event->position());
    if (m_grabbed < 0)
        pan(moved);
    else
        m_presentation.positions[m_grabbed] += moved / m_scale;
    update();
}

void GraphView::mouseReleaseEvent(QMouseEvent *event)
{
    if (m_dragging || event->button() != Qt::LeftButton)
        return;
    if (m_grabbed < 0)
        Q_EMIT backgroundPicked();
    else if (const std::optional<Term> &object = m_diagram->vertices[m_grabbed].object)
        Q_EMIT objectPicked(*object);
}

} // namespace meno
