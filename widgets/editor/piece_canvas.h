#pragma once

#include "sessions/scene_edits.h"
#include "widgets/common/zoom_view.h"
#include "widgets/editor/draft.h"

namespace meno {

/// Where pieces are drawn and changed, by mouse or by keyboard. It reports each finished edit, and stores none.
class PieceCanvas : public ZoomView
{
    Q_OBJECT

public:
    explicit PieceCanvas(QWidget *parent = nullptr);

    /// With `isAnother` it starts afresh, and else the view and what is chosen stay.
    void load(const Scene &scene, bool isAnother);
    const Draft &draft() const { return m_draft; }

    /// The type of the pieces to draw. With none, pieces are chosen and changed.
    void setPen(const std::string &type);
    void retypeChosen(const std::string &type);
    void removeChosen();
    void duplicateChosen();

    QPointF screenPosition(const Spot &spot) const { return toScreen().map(pointOf(spot, m_draft.unit())); }

Q_SIGNALS:
    void edited(meno::PieceEdit edit, const meno::Terms &objects);
    void choiceChanged();

protected:
    QRectF wholeArea() const override;
    bool event(QEvent *event) override;
    void paintEvent(QPaintEvent *event) override;
    void keyPressEvent(QKeyEvent *event) override;
    void mousePressEvent(QMouseEvent *event) override;
    void mouseMoveEvent(QMouseEvent *event) override;
    void mouseReleaseEvent(QMouseEvent *event) override;

private:
    enum class Drag : std::uint8_t { None, Pan, Band, Move, Reshape, Draw };

    Spot spotAt(const QPointF &point) const;
    double reach() const;
    void choose(std::set<int> pieces);
    void keepInView(const Spot &spot);
    void report(PieceEdit edit);

    Drag grip(const QPointF &point, bool extends);
    void dragTo(const QPointF &point, bool snaps);
    void pressPen(bool goesOn);
    bool nudge(const Spot &by, Qt::KeyboardModifiers modifiers);
    bool obey(int key, bool withControl);

    void paintGrid(QPainter &painter) const;
    void paintTools(QPainter &painter) const;

    Draft m_draft;
    std::vector<Piece> m_stored; ///< As they were loaded, to tell whether an edit changed anything.
    std::string m_pen;
    Spot m_cursor;
    std::optional<Spot> m_start; ///< Of the piece that is being drawn.

    Drag m_drag = Drag::None;
    bool m_hasMoved = false;
    QPointF m_pressedAt;
    QPointF m_draggedTo;
    Outline m_gripped; ///< Where the piece under the pointer was when the drag began.
    Spot m_shift;
    std::vector<Draft::Handle> m_handles;
};

} // namespace meno
