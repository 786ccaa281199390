#include "widgets/classroom/slide_view.h"

#include "core/base/ranges.h"
#include "widgets/common/elements.h"
#include "widgets/common/picture_view.h"
#include "widgets/common/theme.h"

#include <QEvent>
#include <QPainter>
#include <QScrollBar>
#include <QSvgRenderer>
#include <QTextBrowser>

#include <ranges>

namespace meno {
namespace {

QTextBrowser *textView(const char *name, const QString &accessibleName, QWidget *parent)
{
    auto *view = new QTextBrowser(parent);
    view->setObjectName(QLatin1String(name));
    view->setAccessibleName(accessibleName);
    view->setFocusPolicy(Qt::NoFocus);
    view->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    return view;
}

int heightOf(int width, const std::function<void(QTextDocument &)> &set)
{
    QTextDocument trial;
    set(trial);
    trial.setTextWidth(width);
    return qCeil(trial.size().height());
}

/// Type gets no smaller than this share of the usual size; what still does not fit is scrolled.
int smallestFor(int size)
{
    return std::max(11, size * 3 / 5);
}

double aspectOf(const classroom::Panel &panel)
{
    const QSizeF size = QSvgRenderer(panel.figure({})).viewBoxF().size();
    return size.width() / std::max(1.0, size.height());
}

Painting paintingFor(const classroom::Panel &panel, int size)
{
    return [panel, size](QPainter &painter, QSize whole, const QPalette &) {
        const Theme theme = Theme::current();
        const double headingHeight = panel.heading.isEmpty() ? 0 : 1.3 * size;
        QSvgRenderer svg(panel.figure(theme.appliedTo({})));
        const QSizeF natural = svg.viewBoxF().size();
        const QSizeF room = QSizeF(whole.width(), whole.height() - headingHeight).boundedTo(natural * size / 9.0);
        QRectF target({0, headingHeight}, natural.scaled(room, Qt::KeepAspectRatio));
        target.moveLeft((whole.width() - target.width()) / 2);
        svg.render(&painter, target);

        QFont font = painter.font();
        font.setPixelSize(qRound(0.75 * size));
        font.setBold(true);
        painter.setFont(font);
        painter.setPen(theme.faint);
        painter.drawText(QRectF(target.left(), 0, whole.width() - target.left(), headingHeight), Qt::AlignTop,
                         panel.heading);
    };
}

} // namespace

SlideView::SlideView(QWidget *parent)
    : QFrame(parent), m_explanation(textView("explanation", tr("Explanation"), this)),
      m_frame(textView("frame", tr("Result"), this))
{
    setRole(this, "paper");
    setFocusPolicy(Qt::StrongFocus);
    setAccessibleName(tr("Slide"));
    setMinimumSize(240, 200);
}

void SlideView::showSlide(classroom::Prose prose, const std::vector<classroom::Panel> &panels)
{
    m_prose = std::move(prose);
    m_texts = filtered(panels, [](const classroom::Panel &panel) { return !panel.figure; });
    m_figures = filtered(panels, [](const classroom::Panel &panel) { return static_cast<bool>(panel.figure); });
    qDeleteAll(std::exchange(m_pictures, {}));
    for (const classroom::Panel &figure : m_figures) {
        m_pictures << new PictureView(figure.heading.isEmpty() ? tr("Picture") : figure.heading, this);
        m_pictures.last()->show();
    }
    arrange();
}

void SlideView::setLarge(bool isLarge)
{
    m_isLarge = isLarge;
    arrange();
}

bool SlideView::scrollBy(int pages)
{
    QScrollBar *bar = (m_texts.empty() ? m_explanation : m_frame)->verticalScrollBar();
    const int before = bar->value();
    bar->setValue(before + pages * bar->pageStep() * 4 / 5);
    return bar->value() != before;
}

void SlideView::resizeEvent(QResizeEvent * /*event*/)
{
    arrange();
}

void SlideView::changeEvent(QEvent *event)
{
    if (event->type() == QEvent::PaletteChange || event->type() == QEvent::StyleChange)
        arrange();
    QFrame::changeEvent(event);
}

void SlideView::arrange()
{
    const int usual = qRound(1.3 * QFontInfo(font()).pixelSize());
    const int size = m_isLarge ? std::max(usual, std::min(height() / 26, width() / 40)) : usual;
    const int margin = m_isLarge ? 2 * size : 3 * size / 2;
    const QRect room = rect().adjusted(margin, size, -margin, -size / 2);
    placePanels(placeFigures(placeProse(room, size), size), size);
}

QRect SlideView::placeProse(QRect room, int size)
{
    const bool isAlone = m_texts.empty() && m_figures.empty();
    const int most = isAlone ? room.height() : room.height() * 9 / 20;
    const auto heightAt = [&](int each) {
        return heightOf(room.width(), [&](QTextDocument &trial) { setProse(trial, m_prose, each); });
    };
    const int smallest = smallestFor(size);
    while (size > smallest && heightAt(size) > most)
        --size;
    const int height = std::min(most, heightAt(size) + 2);
    const int above = m_prose.isCover ? (room.height() - height) / 3 : 0;
    m_explanation->setGeometry(room.left(), room.top() + above, room.width(), height);
    setProse(*m_explanation->document(), m_prose, size);
    m_explanation->moveCursor(QTextCursor::Start);
    return room.adjusted(0, height + 2 * size / 3, 0, 0);
}

/// Wide figures go above the text, and others to its left.
QRect SlideView::placeFigures(QRect room, int size)
{
    constexpr double wide = 2.4;
    if (m_figures.empty())
        return room;
    const int count = static_cast<int>(m_figures.size());
    const double aspect = std::ranges::min(mapped(m_figures, aspectOf));
    QRect area = room;
    if (!m_texts.empty() && aspect * count >= wide) {
        area.setHeight(std::min(room.height() * 3 / 5, qRound(room.width() / (aspect * count) + 1.3 * size)));
        room.setTop(area.bottom() + size / 2);
    } else if (!m_texts.empty()) {
        area.setWidth(room.width() * 2 / 5);
        room.setLeft(area.right() + size);
    }
    // In as many columns as make them largest.
    const auto cellFor = [&](int columns) {
        const int rows = (count + columns - 1) / columns;
        return QSize((area.width() + size) / columns - size, area.height() / rows);
    };
    const int columns = std::ranges::max(std::views::iota(1, count + 1), {}, [&](int each) {
        return std::min(cellFor(each).width() / aspect, cellFor(each).height() - 1.3 * size);
    });
    const QSize cell = cellFor(columns);
    for (const int index : indices(count)) {
        const QPoint corner((index % columns) * (cell.width() + size), (index / columns) * cell.height());
        m_pictures[index]->setGeometry({area.topLeft() + corner, cell});
        m_pictures[index]->setPainting(paintingFor(m_figures[index], size));
    }
    return room;
}

void SlideView::placePanels(const QRect &room, int size)
{
    const auto heightAt = [&](int each, bool sideBySide) {
        return heightOf(room.width(), [&](QTextDocument &trial) { setPanels(trial, m_texts, each, sideBySide); });
    };
    // Lines that are short enough to stand side by side can be set larger that way.
    const auto fitsBeside = [&](int each) {
        constexpr double widthOfLetter = 0.56;
        qsizetype longest = 0;
        for (const classroom::Panel &panel : m_texts) {
            for (const classroom::Line &line : panel.lines) {
                for (const classroom::Line::Piece &piece : line.code)
                    longest = std::max(longest, piece.text.size());
            }
        }
        const double needed =
            (widthOfLetter * static_cast<double>(longest) + 4) * each * static_cast<double>(m_texts.size());
        return m_texts.size() > 1 && needed <= room.width() && heightAt(each, true) <= room.height();
    };
    const int smallest = smallestFor(size);
    if (heightAt(smallest, false) > 3 * room.height())
        size = smallest;
    while (size > smallest && heightAt(size, false) > room.height() && !fitsBeside(size))
        --size;
    m_frame->setVisible(!m_texts.empty());
    m_frame->setGeometry(room);
    setPanels(*m_frame->document(), m_texts, size, heightAt(size, false) > room.height() && fitsBeside(size));
    m_frame->moveCursor(QTextCursor::Start);
}

} // namespace meno
