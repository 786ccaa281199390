#include "widgets/common/picture_view.h"

#include "widgets/common/exporting.h"
#include "widgets/common/theme.h"

#include <QPainter>
#include <QSvgRenderer>

namespace meno {

PictureView::PictureView(const QString &accessibleName, QWidget *parent) : QWidget(parent)
{
    setAccessibleName(accessibleName);
    setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Expanding);
    Exporting::offerImage(this);
}

void PictureView::setDrawing(const Drawing &drawing, Colours colours, Substitution values, Substitution usual)
{
    m_drawing = drawing;
    m_colours = std::move(colours);
    m_values = std::move(values);
    m_usual = std::move(usual);
    update();
}

void PictureView::clear()
{
    m_drawing.reset();
    update();
}

void PictureView::paintEvent(QPaintEvent * /*event*/)
{
    if (!m_drawing)
        return;
    constexpr double largestScale = 1.15;
    QSvgRenderer svg(m_drawing->svg(Theme::current().appliedTo(m_colours), m_values, m_usual));
    const QSizeF natural = svg.viewBoxF().size();
    QRectF target({}, natural.scaled(QSizeF(size()).boundedTo(natural * largestScale), Qt::KeepAspectRatio));
    target.moveCenter(QRectF(rect()).center());
    QPainter painter(this);
    svg.render(&painter, target);
}

} // namespace meno
