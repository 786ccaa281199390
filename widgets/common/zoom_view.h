#pragma once

#include <QWidget>

namespace meno {

/// A window on a plane, which the wheel and the keys pan and zoom.
class ZoomView : public QWidget
{
    Q_OBJECT

public:
    explicit ZoomView(QWidget *parent = nullptr);

    /// Shows everything, and goes on doing so until the user moves the view.
    void fit();
    QTransform toScreen() const;

protected:
    virtual QRectF wholeArea() const = 0;

    double scale() const { return m_scale; }
    void refit();
    void frame(const QRectF &area);
    void pan(const QPointF &pixels);

    void resizeEvent(QResizeEvent *event) override;
    void wheelEvent(QWheelEvent *event) override;
    void keyPressEvent(QKeyEvent *event) override;

private:
    void zoom(double factor, const QPointF &around);

    QPointF m_centre;
    double m_scale = 1;
    bool m_keepsFitted = true;
};

} // namespace meno
