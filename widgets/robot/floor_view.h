#pragma once

#include "core/domains/domain.h"
#include "core/world/wall.h"
#include "widgets/common/zoom_view.h"

#include <QElapsedTimer>

namespace meno {

class Listener;
class Outing;
class Workbench;
struct Theme;

/// The floor from above: the building faintly, and over it what the robot has seen and made of that.
class FloorView : public ZoomView
{
    Q_OBJECT

public:
    FloorView(const Workbench &workbench, Outing &outing, const Listener &listener, QWidget *parent = nullptr);

    /// Each instance's spaces carry the name.
    void lightUp(const std::vector<Terms> &instances, const QString &name);
    QPointF screenPosition(Spot spot) const;

Q_SIGNALS:
    void objectPicked(const meno::Term &object);

protected:
    QRectF wholeArea() const override;
    void paintEvent(QPaintEvent *event) override;
    void keyPressEvent(QKeyEvent *event) override;
    void mousePressEvent(QMouseEvent *event) override;
    void mouseMoveEvent(QMouseEvent *event) override;
    void mouseReleaseEvent(QMouseEvent *event) override;

private:
    struct Space
    {
        Term object;
        QPolygonF outline;
        QColor colour;
    };

    void takeSurvey();
    void takeStep();
    void paintSpaces(QPainter &painter, const Theme &theme) const;
    void paintWalls(QPainter &painter, const Theme &theme) const;
    void paintRobot(QPainter &painter, const Theme &theme) const;
    void paintSonar(QPainter &painter) const;
    void paintMarks(QPainter &painter, const Theme &theme) const;
    void paintNames(QPainter &painter, const Theme &theme) const;

    const Workbench &m_workbench;
    Outing &m_outing;
    const Listener &m_listener;
    std::vector<Space> m_spaces;
    std::vector<Piece> m_lines; ///< The walls and doorways of the last survey.
    std::vector<Wall> m_walls;  ///< As they are now.
    QElapsedTimer m_sinceWalls;
    TermSet m_lit;
    QString m_litName;
    QPointF m_pressedAt;
    QPointF m_draggedTo;
    bool m_dragging = false;
};

} // namespace meno
