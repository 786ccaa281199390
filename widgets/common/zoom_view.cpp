#include "widgets/common/zoom_view.h"

#include "widgets/common/exporting.h"

#include <QKeyEvent>

#include <cmath>

namespace meno {

ZoomView::ZoomView(QWidget *parent) : QWidget(parent)
{
    setFocusPolicy(Qt::StrongFocus);
    setMinimumSize(200, 140);
    setAttribute(Qt::WA_OpaquePaintEvent);
    Exporting::offerImage(this);
}

void ZoomView::fit()
{
    frame(wholeArea());
    m_keepsFitted = true;
}

void ZoomView::refit()
{
    if (m_keepsFitted)
        fit();
    update();
}

QTransform ZoomView::toScreen() const
{
    return QTransform::fromTranslate(width() / 2.0, height() / 2.0)
        .scale(m_scale, m_scale)
        .translate(-m_centre.x(), -m_centre.y());
}

void ZoomView::frame(const QRectF &area)
{
    constexpr double closest = 1.2;
    m_centre = area.center();
    m_scale = area.isNull() ? 1 : std::min({0.96 * width() / area.width(), 0.96 * height() / area.height(), closest});
    m_keepsFitted = false;
    update();
}

void ZoomView::pan(const QPointF &pixels)
{
    m_centre -= pixels / m_scale;
    m_keepsFitted = false;
    update();
}

void ZoomView::zoom(double factor, const QPointF &around)
{
    const QPointF fixed = toScreen().inverted().map(around);
    m_scale = std::clamp(m_scale * factor, 0.002, 6.0);
    pan(around - toScreen().map(fixed));
}

void ZoomView::resizeEvent(QResizeEvent * /*event*/)
{
    refit();
}

void ZoomView::wheelEvent(QWheelEvent *event)
{
    zoom(std::pow(1.0015, event->angleDelta().y()), event->position());
}

void ZoomView::keyPressEvent(QKeyEvent *event)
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

} // namespace meno
