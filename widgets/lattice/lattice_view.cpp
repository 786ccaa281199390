#include "widgets/lattice/lattice_view.h"

#include "widgets/common/elements.h"
#include "widgets/common/theme.h"

#include <QApplication>
#include <QMouseEvent>
#include <QPainter>
#include <QToolTip>

namespace meno {

LatticeView::LatticeView(QWidget *parent) : ZoomView(parent)
{
    setAccessibleName(tr("Lattice of the concepts"));
}

void LatticeView::setDrawing(LatticeDrawing drawing)
{
    m_drawing = std::move(drawing);
    m_svgIsStale = true;
    refit();
}

void LatticeView::present(int conceptId, const Colours &colours)
{
    m_chosen = conceptId;
    m_colours = colours;
    m_svgIsStale = true;
    update();
}

const LatticeDrawing::Card *LatticeView::cardAt(const QPointF &pixel) const
{
    const QPointF point = toScreen().inverted().map(pixel);
    const auto &cards = m_drawing.cards();
    const auto found = std::ranges::find_if(cards, [&](const auto &card) { return card.area.contains(point); });
    return found == cards.end() ? nullptr : &*found;
}

bool LatticeView::event(QEvent *event)
{
    if (event->type() == QEvent::PaletteChange || event->type() == QEvent::StyleChange)
        m_svgIsStale = true;
    if (event->type() != QEvent::ToolTip)
        return ZoomView::event(event);
    const auto *help = static_cast<QHelpEvent *>(event);
    const LatticeDrawing::Card *card = cardAt(help->pos());
    QToolTip::showText(help->globalPos(), card ? plainTip(card->name + u'\n' + card->parts) : QString(), this);
    return true;
}

void LatticeView::paintEvent(QPaintEvent * /*event*/)
{
    const Theme theme = Theme::current();
    QPainter painter(this);
    painter.fillRect(rect(), theme.paper);
    if (m_drawing.cards().empty())
        return;
    if (std::exchange(m_svgIsStale, false))
        m_svg.load(m_drawing.svg(theme.appliedTo(m_colours), m_chosen));
    m_svg.render(&painter, toScreen().mapRect(wholeArea()));
}

void LatticeView::mousePressEvent(QMouseEvent *event)
{
    m_pointer = event->position();
    m_dragged = false;
}

void LatticeView::mouseMoveEvent(QMouseEvent *event)
{
    const QPointF moved = event->position() - m_pointer;
    m_dragged = m_dragged || moved.manhattanLength() >= QApplication::startDragDistance();
    if (m_dragged) {
        pan(moved);
        m_pointer = event->position();
    }
}

void LatticeView::mouseReleaseEvent(QMouseEvent *event)
{
    if (m_dragged || event->button() != Qt::LeftButton)
        return;
    const LatticeDrawing::Card *card = cardAt(event->position());
    Q_EMIT picked(card ? card->conceptId : 0);
}

} // namespace meno
