#include "widgets/graph/graph_view.h"

#include "core/base/ranges.h"
#include "widgets/common/elements.h"
#include "widgets/scene/molecule_painter.h"
#include "widgets/scene/piece_painter.h"

#include <QApplication>
#include <QMouseEvent>
#include <QToolTip>

namespace meno {

GraphView::GraphView(QWidget *parent) : ZoomView(parent)
{
    setAccessibleName(tr("Graph"));
    setAccessibleDescription(tr("Arrow keys pan, plus and minus zoom, and 0 shows everything."));
}

void GraphView::setDiagram(std::shared_ptr<const Diagram> diagram, const QString &placeholder)
{
    m_placeholder = placeholder;
    replaceDiagram(std::move(diagram));
    fit();
}

void GraphView::replaceDiagram(std::shared_ptr<const Diagram> diagram)
{
    m_diagram = std::move(diagram);
    m_presentation = {.positions = m_diagram ? m_diagram->positions : Layout()};
    m_grabbed = -1;
    refit();
    Q_EMIT lookChanged();
}

void GraphView::setPrefersDrawing(bool prefers)
{
    m_prefersDrawing = prefers;
    update();
    Q_EMIT lookChanged();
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

QRectF GraphView::wholeArea() const
{
    return boundsOf(indices(m_presentation.positions.size()));
}

void GraphView::reveal(const Terms &objects)
{
    constexpr double readableScale = 0.3;
    const QRectF area = boundsOf(verticesOf(objects));
    if (!area.isNull() && (scale() < readableScale || !QRectF(rect()).contains(toScreen().mapRect(area))))
        frame(area);
}

QPointF GraphView::screenPosition(const Term &object) const
{
    return toScreen().map(places()[m_diagram->vertexOf.at(object)]);
}

int GraphView::vertexAt(const QPointF &point) const
{
    if (showsDrawing()) {
        // An atom is a point, but its symbol is not.
        const double reach = std::max(8 / scale(), showsStructures() ? 0.3 * Diagram::edgeLength : 0);
        return figureAt(m_diagram->geometry->figures, toScreen().inverted().map(point), reach);
    }
    return m_diagram ? GraphPainter(*m_diagram, m_presentation, toScreen(), rect()).vertexAt(point) : -1;
}

Terms GraphView::objectsWithin(const QRectF &area) const
{
    const QRectF within = toScreen().inverted().mapRect(area);
    Terms objects;
    for (const int index : indices(places().size())) {
        const Diagram::Vertex &vertex = m_diagram->vertices[index];
        if (vertex.object && vertex.step < m_presentation.stepsShown && within.contains(places()[index]))
            objects.push_back(*vertex.object);
    }
    return objects;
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
    for (const int vertex : vertices) {
        bounds |= QRectF(m_presentation.positions[vertex], QSizeF(0, 0)).adjusted(-margin, -margin, margin, margin);
        if (hasDrawing() && !m_diagram->geometry->figures[vertex].line.isEmpty())
            bounds |= m_diagram->geometry->figures[vertex].bounds.adjusted(-margin, -margin, margin, margin);
    }
    return bounds;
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
    if (showsStructures()) {
        MoleculePainter(*m_diagram, m_presentation, toScreen(), rect()).paint(painter);
    } else if (showsDrawing()) {
        paintPieces(painter, *m_diagram, m_presentation, toScreen(), rect());
    } else if (m_diagram) {
        GraphPainter(*m_diagram, m_presentation, toScreen(), rect()).paint(painter);
    } else {
        painter.setPen(theme.faint);
        painter.drawText(rect(), Qt::AlignCenter, m_placeholder);
    }
    if (m_enclosing && m_dragging) {
        painter.setPen(QPen(theme.accent, 1.5));
        painter.setBrush(Qt::NoBrush);
        painter.drawRect(band());
    }
}

void GraphView::mousePressEvent(QMouseEvent *event)
{
    m_pressedAt = m_draggedTo = event->position();
    m_grabbed = event->button() == Qt::LeftButton ? vertexAt(m_pressedAt) : -1;
    m_dragging = false;
    m_enclosing = event->button() == Qt::LeftButton && event->modifiers().testFlag(Qt::ShiftModifier);
}

void GraphView::mouseMoveEvent(QMouseEvent *event)
{
    m_dragging = m_dragging || (event->position() - m_pressedAt).manhattanLength() >= QApplication::startDragDistance();
    if (!m_dragging)
        return;
    const QPointF moved = event->position() - std::exchange(m_draggedTo, event->position());
    update();
    if (m_enclosing)
        return;
    if (m_grabbed < 0 || showsDrawing())
        pan(moved);
    else
        m_presentation.positions[m_grabbed] += moved / scale();
}

void GraphView::mouseReleaseEvent(QMouseEvent *event)
{
    if (std::exchange(m_enclosing, false) && m_dragging) {
        update();
        Q_EMIT objectsEnclosed(objectsWithin(band()));
    }
    if (m_dragging || event->button() != Qt::LeftButton)
        return;
    if (m_grabbed < 0)
        Q_EMIT backgroundPicked();
    else if (const std::optional<Term> &object = m_diagram->vertices[m_grabbed].object)
        Q_EMIT objectPicked(*object);
}

} // namespace meno
