#include "widgets/common/message_bar.h"

#include "widgets/common/elements.h"
#include "widgets/common/theme.h"

#include <QDialog>
#include <QTextBrowser>
#include <QToolButton>

namespace meno {

MessageBar::MessageBar(QWidget *parent)
    : QFrame(parent), m_text(paragraph()), m_all(button({}, "allMessages", "quiet")), m_offer(button({}, "offer"))
{
    auto *close = new QToolButton;
    close->setIcon(icon("close"));
    close->setAccessibleName(tr("Dismiss"));
    m_text->setTextInteractionFlags(Qt::TextSelectableByMouse);
    setLayout(row({{m_text, 1}, m_all, m_offer, close}, 8, 8));
    setAccessibleName(tr("Messages"));
    connect(close, &QToolButton::clicked, this, &MessageBar::dismiss);
    connect(m_all, &QPushButton::clicked, this, &MessageBar::showAll);
    connect(m_offer, &QPushButton::clicked, this, [this] {
        const std::function<void()> action = m_action;
        dismiss();
        action();
    });
    dismiss();
}

void MessageBar::addNote(const QString &text)
{
    constexpr qsizetype mostShown = 4;
    constexpr qsizetype mostLines = 200;
    constexpr qsizetype longestLine = 600;
    m_lines.removeAll(text);
    m_lines << text.left(longestLine);
    m_lines = m_lines.last(std::min(m_lines.size(), mostLines));
    m_text->setText(m_lines.last(std::min(m_lines.size(), mostShown)).join(u'\n'));
    m_all->setText(tr("Show All %1").arg(m_lines.size()));
    m_all->setVisible(m_lines.size() > mostShown);
    show();
}

void MessageBar::showAll()
{
    auto *all = new QTextBrowser;
    all->setPlainText(m_lines.join(u"\n\n"));
    auto *dialog = new QDialog(this);
    dialog->setWindowTitle(tr("Messages"));
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->setLayout(column({all}));
    dialog->resize(720, 420);
    dialog->show();
}

void MessageBar::addError(const QString &text)
{
    setRole(this, "error");
    addNote(text);
}

void MessageBar::offer(const QString &text, std::function<void()> action)
{
    m_action = std::move(action);
    m_offer->setText(text);
    m_offer->show();
}

void MessageBar::dismiss()
{
    m_lines.clear();
    m_offer->hide();
    setRole(this, "note");
    hide();
}

} // namespace meno
