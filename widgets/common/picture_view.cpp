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

/// Where the values are the point and would be too small to read, the lines give way to them.
Drawing PictureView::readable(const Drawing &drawing) const
{
    constexpr double smallestScale = 0.7;
    constexpr std::size_t mostColumns = 6;
    const auto scaleOf = [this](const Drawing &each) {
        return std::min(width() / each.size().width(), height() / each.size().height());
    };
    Drawing best = drawing;
    for (std::size_t columns = 1; columns <= mostColumns && !m_values.empty() && scaleOf(drawing) < smallestScale;
         ++columns)
        best = std::ranges::max(best, drawing.valuesOnly(columns), {}, scaleOf);
    return best;
}

void PictureView::paintEvent(QPaintEvent * /*event*/)
{
    if (!m_drawing)
        return;
    constexpr double largestScale = 1.15;
    QSvgRenderer svg(readable(*m_drawing).svg(Theme::current().appliedTo(m_colours), m_values, m_usual));
    const QSizeF natural = svg.viewBoxF().size();
    QRectF target({}, natural.scaled(QSizeF(size()).boundedTo(natural * largestScale), Qt::KeepAspectRatio));
    target.moveCenter(QRectF(rect()).center());
    QPainter painter(this);
    svg.render(&painter, target);
}

} // namespace meno
