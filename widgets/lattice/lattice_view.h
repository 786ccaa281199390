#pragma once

#include "core/explain/lattice_drawing.h"
#include "widgets/common/zoom_view.h"

#include <QSvgRenderer>

namespace meno {

/// A lattice that can be panned and zoomed, and whose cards can be clicked.
class LatticeView : public ZoomView
{
    Q_OBJECT

public:
    explicit LatticeView(QWidget *parent = nullptr);

    const LatticeDrawing &drawing() const { return m_drawing; }
    void setDrawing(LatticeDrawing drawing);
    /// The concept's card stands out, with its arrows.
    void present(int conceptId, const Colours &colours);

Q_SIGNALS:
    /// 0 for the background.
    void picked(int conceptId);

protected:
    QRectF wholeArea() const override { return m_drawing.bounds(); }

    bool event(QEvent *event) override;
    void paintEvent(QPaintEvent *event) override;
    void mousePressEvent(QMouseEvent *event) override;
    void mouseMoveEvent(QMouseEvent *event) override;
    void mouseReleaseEvent(QMouseEvent *event) override;

private:
    const LatticeDrawing::Card *cardAt(const QPointF &pixel) const;

    LatticeDrawing m_drawing;
    int m_chosen = 0;
    Colours m_colours;
    QSvgRenderer m_svg;
    bool m_svgIsStale = true;
    QPointF m_pointer;
    bool m_dragged = false;
};

} // namespace meno
