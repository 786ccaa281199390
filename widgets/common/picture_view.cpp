#include "widgets/common/picture_view.h"

#include "widgets/common/exporting.h"
#include "widgets/common/theme.h"

#include <QPainter>
#include <QSvgRenderer>

namespace meno {
namespace {

/// Where the values are the point and would be too small to read, the lines give way to them.
Drawing readable(const Drawing &drawing, QSize room)
{
    constexpr double smallestScale = 0.7;
    constexpr std::size_t mostColumns = 6;
    const auto scaleOf = [&](const Drawing &each) {
        return std::min(room.width() / each.size().width(), room.height() / each.size().height());
    };
    Drawing best = drawing;
    for (std::size_t columns = 1; columns <= mostColumns && scaleOf(drawing) < smallestScale; ++columns)
        best = std::ranges::max(best, drawing.valuesOnly(columns), {}, scaleOf);
    return best;
}

} // namespace

Painting paintingOf(Drawing drawing, Colours colours, Substitution values, Substitution usual)
{
    return [drawing = std::move(drawing), colours = std::move(colours), values = std::move(values),
            usual = std::move(usual)](QPainter &painter, QSize size, const QPalette &) {
        constexpr double largestScale = 1.15;
        const Drawing shown = values.empty() ? drawing : readable(drawing, size);
        QSvgRenderer svg(shown.svg(Theme::current().appliedTo(colours), values, usual));
        const QSizeF natural = svg.viewBoxF().size();
        QRectF target({}, natural.scaled(QSizeF(size).boundedTo(natural * largestScale), Qt::KeepAspectRatio));
        target.moveCenter(QRectF({}, size).center());
        svg.render(&painter, target);
    };
}

PictureView::PictureView(const QString &accessibleName, QWidget *parent) : QWidget(parent)
{
    setAccessibleName(accessibleName);
    setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Expanding);
    Exporting::offerImage(this);
}

void PictureView::setPainting(Painting painting)
{
    m_painting = std::move(painting);
    update();
}

void PictureView::paintEvent(QPaintEvent * /*event*/)
{
    if (!m_painting)
        return;
    QPainter painter(this);
    m_painting(painter, size(), palette());
}

} // namespace meno
