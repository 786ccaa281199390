#include "widgets/classroom/slide_text.h"

#include "core/base/ranges.h"
#include "widgets/common/theme.h"

#include <QTextCursor>
#include <QTextDocument>
#include <QTextTable>

#include <ranges>

namespace meno::classroom {
namespace {

/// Of literals, sentences or rows in one panel. More would take long to set, and nobody would read them.
constexpr int mostShown = 300;

class Typesetter
{
public:
    Typesetter(QTextDocument &document, int size) : m_size(size)
    {
        document.clear();
        document.setDocumentMargin(0);
        document.setUndoRedoEnabled(false);
        m_cursor = QTextCursor(&document);
        m_cursor.beginEditBlock();
    }
    ~Typesetter() { m_cursor.endEditBlock(); }
    Typesetter(const Typesetter &) = delete;
    Typesetter &operator=(const Typesetter &) = delete;

    void setProse(const Prose &prose)
    {
        const double scale = prose.isCover ? 1.15 : 1;
        beginBlock(0);
        m_cursor.insertText(prose.title, type(prose.isCover ? 2.2 : 1.45, m_theme.ink, true));
        for (const QString &paragraph : prose.paragraphs) {
            beginBlock(prose.isCover ? 0.9 : 0.4);
            const QStringList spans = paragraph.split(u'`');
            for (const int index : indices(spans.size()))
                m_cursor.insertText(spans[index], index % 2 == 0 ? type(scale, m_theme.ink) : code(0.92 * scale));
        }
        if (!prose.caption.isEmpty()) {
            beginBlock(0.7);
            m_cursor.insertText(prose.caption, type(1, m_theme.accent, true));
        }
    }

    void setPanels(const std::vector<Panel> &panels, bool sideBySide)
    {
        const int count = static_cast<int>(panels.size());
        if (count == 0)
            return;
        // Every other cell is the gap between two cards.
        const double gap = 0.5 * m_size;
        const int cells = 2 * count - 1;
        QList<QTextLength> widths;
        for (const int column : indices(sideBySide ? cells : 1))
            widths << QTextLength(QTextLength::PercentageLength, !sideBySide       ? 100
                                                                 : column % 2 == 1 ? 1.5
                                                                                   : (101.5 / count) - 1.5);
        QTextTableFormat grid = plainTable();
        grid.setColumnWidthConstraints(widths);
        shrink(m_cursor);
        QTextTable *table = m_cursor.insertTable(sideBySide ? 1 : cells, sideBySide ? cells : 1, grid);
        for (const int place : indices(cells)) {
            QTextTableCell cell = sideBySide ? table->cellAt(0, place) : table->cellAt(place, 0);
            QTextTableCellFormat card;
            card.setPadding(place % 2 == 0 ? gap : gap / 2);
            if (place % 2 == 0)
                card.setBackground(mixed(m_theme.panel, m_theme.line, 0.25));
            cell.setFormat(card);
            moveTo(cell);
            place % 2 == 0 ? setPanel(panels[place / 2]) : shrink(m_cursor);
        }
        m_cursor.movePosition(QTextCursor::End);
        shrink(m_cursor);
    }

private:
    QTextCharFormat type(double scale, const QColor &colour, bool isBold = false) const
    {
        QTextCharFormat format;
        format.setProperty(QTextFormat::FontPixelSize, qRound(scale * m_size));
        format.setForeground(colour);
        format.setFontWeight(isBold ? QFont::Bold : QFont::Normal);
        return format;
    }

    QTextCharFormat code(double scale, bool isMarked = false) const
    {
        QTextCharFormat format = type(scale, m_theme.ink, isMarked);
        format.setFontFamilies({u"monospace"_qs});
        if (isMarked)
            format.setBackground(m_theme.glow);
        return format;
    }

    static QTextTableFormat plainTable()
    {
        QTextTableFormat format;
        format.setBorder(0);
        format.setCellSpacing(0);
        format.setWidth(QTextLength(QTextLength::PercentageLength, 100));
        return format;
    }

    /// A table has an empty block before and after it, which should take no room.
    static void shrink(QTextCursor &cursor)
    {
        QTextCharFormat tiny;
        tiny.setProperty(QTextFormat::FontPixelSize, 1);
        cursor.mergeBlockCharFormat(tiny);
    }

    void moveTo(const QTextTableCell &cell)
    {
        m_cursor.setPosition(cell.firstPosition());
        m_isFresh = true;
    }

    void beginBlock(double gapAbove, double hang = 0)
    {
        QTextBlockFormat format;
        format.setTopMargin(m_isFresh ? 0 : gapAbove * m_size);
        format.setLeftMargin(hang * m_size);
        format.setTextIndent(-hang * m_size);
        std::exchange(m_isFresh, false) ? m_cursor.setBlockFormat(format) : m_cursor.insertBlock(format);
    }

    void setPanel(const Panel &panel)
    {
        if (!panel.heading.isEmpty()) {
            beginBlock(0);
            m_cursor.insertText(panel.heading, type(0.75, m_theme.faint, true));
        }
        int room = mostShown;
        for (const Line &line : panel.lines) {
            if (room > 0)
                setLine(line, room);
            room -= std::max(1, static_cast<int>(line.code.size()));
        }
        if (room < 0 || panel.table.size() > mostShown) {
            beginBlock(0.3);
            m_cursor.insertText(QObject::tr("Only the start is shown."), type(0.85, m_theme.faint));
        }
        if (!panel.table.empty())
            setTable(panel.table);
    }

    void setLine(const Line &line, int room)
    {
        if (!line.code.empty())
            beginBlock(0.25, 2.2);
        for (const Line::Piece &piece : line.code | std::views::take(room)) {
            if (&piece != line.code.data())
                m_cursor.insertText(u" "_qs, code(0.92));
            m_cursor.insertText(QString(piece.text).replace(u' ', QChar::Nbsp), code(0.92, piece.isMarked));
        }
        if (!line.words.isEmpty()) {
            beginBlock(line.code.empty() ? 0.25 : 0.05);
            m_cursor.insertText(line.words, line.code.empty() ? type(1, m_theme.ink) : type(0.85, m_theme.faint));
        }
    }

    void setTable(const std::vector<QStringList> &rows)
    {
        const int count = std::min(mostShown, static_cast<int>(rows.size()));
        if (m_isFresh)
            shrink(m_cursor);
        QTextTable *table = m_cursor.insertTable(count, static_cast<int>(rows[0].size()), plainTable());
        for (const int row : indices(count)) {
            for (const int column : indices(rows[0].size())) {
                QTextTableCellFormat format;
                format.setPadding(0.15 * m_size);
                format.setLeftPadding(column == 0 ? 0 : 0.7 * m_size);
                table->cellAt(row, column).setFormat(format);
                moveTo(table->cellAt(row, column));
                m_cursor.insertText(rows[row].value(column),
                                    row == 0 ? type(0.75, m_theme.faint, true) : type(0.92, m_theme.ink));
            }
        }
        m_cursor.setPosition(table->lastPosition() + 1);
        shrink(m_cursor);
    }

    Theme m_theme = Theme::current();
    int m_size;
    QTextCursor m_cursor;
    bool m_isFresh = true; ///< The cursor is in a block that has nothing yet.
};

} // namespace

void setProse(QTextDocument &document, const Prose &prose, int size)
{
    Typesetter(document, size).setProse(prose);
}

void setPanels(QTextDocument &document, const std::vector<Panel> &panels, int size, bool sideBySide)
{
    Typesetter(document, size).setPanels(panels, sideBySide);
}

} // namespace meno::classroom
