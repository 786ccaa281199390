#pragma once

#include "widgets/graph/graph_painter.h"

#include <QWidget>

namespace meno {

/// The environment graph: zoom, pan, drag a vertex, pick one. Vertices never move as the graph grows.
class GraphView : public QWidget
{
    Q_OBJECT

public:
    explicit GraphView(QWidget *parent = nullptr);

    /// With null it shows `placeholder`.
    void setDiagram(std::shared_ptr<const Diagram> diagram, const QString &placeholder = {});
    const Presentation &presentation() const { return m_presentation; }

    void showSteps(int count);
    void setRelationHidden(int relation, bool hidden);
    /// With a `foldedName`, each instance is drawn as one vertex of that name.
    void lightUp(const std::vector<Terms> &instances, const QString &foldedName = {});
    void mark(const Terms &objects);
    /// Marks what has the text in its name or kind, and brings it into view. Returns how many there are.
    int search(const QString &text);

    void fit();
    /// Pans and zooms to these objects, unless they are in view and large enough to read.
    void reveal(const Terms &objects);

    QPointF screenPosition(const Term &object) const;

Q_SIGNALS:
    void objectPicked(const meno::Term &object);
    void backgroundPicked();

protected:
    bool event(QEvent *event) override;
    void paintEvent(QPaintEvent *event) override;
    void resizeEvent(QResizeEvent *event) override;
    void wheelEvent(QWheelEvent *event) override;
    void keyPressEvent(QKeyEvent *event) override;
    void mousePressEvent(QMouseEvent *event) override;
    void mouseMoveEvent(QMouseEvent *event) override;
    void mouseReleaseEvent(QMouseEvent *event) override;

private:
    QTransform toScreen() const;
    int vertexAt(const QPointF &point) const;
    std::vector<int> verticesOf(const Terms &objects) const;
    QRectF boundsOf(const std::vector<int> &vertices) const;
    void frame(const QRectF &area);
    void pan(const QPointF &pixels);
    void zoom(double factor, const QPointF &around);

    std::shared_ptr<const Diagram> m_diagram;
    QString m_placeholder;
    Presentation m_presentation;
    QPointF m_centre;
    double m_scale = 1;
    bool m_keepsFitted = true; ///< Until the user moves the view.
    QPointF m_pressedAt;
    QPointF m_draggedTo;
    int m_grabbed = -1;
    bool m_dragging = false;
};

} // namespace meno
