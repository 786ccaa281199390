#pragma once

#include "widgets/common/zoom_view.h"
#include "widgets/graph/graph_painter.h"

namespace meno {

/// A scene as its graph or as its drawing: zoom, pan, drag a vertex, pick objects. Vertices never move as it grows.
class GraphView : public ZoomView
{
    Q_OBJECT

public:
    explicit GraphView(QWidget *parent = nullptr);

    /// With null it shows `placeholder`.
    void setDiagram(std::shared_ptr<const Diagram> diagram, const QString &placeholder = {});
    /// Another version of the same scene: the view stays where the user has put it.
    void replaceDiagram(std::shared_ptr<const Diagram> diagram);
    const Presentation &presentation() const { return m_presentation; }

    void setPrefersDrawing(bool prefers);
    bool hasDrawing() const { return m_diagram && m_diagram->geometry; }
    bool showsDrawing() const { return m_prefersDrawing && hasDrawing(); }
    bool showsStructures() const { return showsDrawing() && m_diagram->geometry->isChemical; }

    void showSteps(int count);
    void setRelationHidden(int relation, bool hidden);
    /// With a `foldedName`, each instance is drawn as one vertex of that name.
    void lightUp(const std::vector<Terms> &instances, const QString &foldedName = {});
    void mark(const Terms &objects);
    /// Marks what has the text in its name or kind, and brings it into view. Returns how many there are.
    int search(const QString &text);

    /// Pans and zooms to these objects, unless they are in view and large enough to read.
    void reveal(const Terms &objects);

    QPointF screenPosition(const Term &object) const;

Q_SIGNALS:
    void objectPicked(const meno::Term &object);
    /// What a drag with Shift enclosed.
    void objectsEnclosed(const meno::Terms &objects);
    void backgroundPicked();
    void lookChanged();

protected:
    QRectF wholeArea() const override;
    bool event(QEvent *event) override;
    void paintEvent(QPaintEvent *event) override;
    void mousePressEvent(QMouseEvent *event) override;
    void mouseMoveEvent(QMouseEvent *event) override;
    void mouseReleaseEvent(QMouseEvent *event) override;

private:
    int vertexAt(const QPointF &point) const;
    const Layout &places() const { return showsDrawing() ? m_diagram->geometry->places : m_presentation.positions; }
    QRectF band() const { return QRectF(m_pressedAt, m_draggedTo).normalized(); }
    Terms objectsWithin(const QRectF &area) const;
    std::vector<int> verticesOf(const Terms &objects) const;
    QRectF boundsOf(const std::vector<int> &vertices) const;

    std::shared_ptr<const Diagram> m_diagram;
    QString m_placeholder;
    Presentation m_presentation;
    bool m_prefersDrawing = true;
    QPointF m_pressedAt;
    QPointF m_draggedTo;
    int m_grabbed = -1;
    bool m_dragging = false;
    bool m_enclosing = false;
};

} // namespace meno
