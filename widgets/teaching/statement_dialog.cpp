#include "widgets/teaching/statement_dialog.h"

#include "widgets/common/elements.h"

#include <QDialogButtonBox>
#include <QLineEdit>
#include <QListWidget>

namespace meno {

StatementDialog::StatementDialog(const LessonView &view, QWidget *parent)
    : QDialog(parent), m_statable(view.lesson.statable()), m_list(new QListWidget)
{
    constexpr std::size_t mostStatements = 2000;
    setWindowTitle(tr("What Is Always True?"));
    setAttribute(Qt::WA_DeleteOnClose);
    resize(620, 380);
    m_statable.resize(std::min(m_statable.size(), mostStatements));
    for (const Constraint &constraint : m_statable)
        m_list->addItem(view.sentenceFor(constraint));
    m_list->setAccessibleName(tr("Statements"));
    m_list->setWordWrap(true);

    auto *words = new QLineEdit;
    words->setPlaceholderText(tr("Type a few words, such as: height less"));
    words->setAccessibleName(tr("Your words"));
    auto *buttons = new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel);
    QPushButton *ok = buttons->button(QDialogButtonBox::Ok);
    ok->setText(tr("This Is Always True"));
    ok->setEnabled(false);
    setLayout(column({words, paragraph(tr("These hold in your example, and do not follow from your answers:"), "faint"),
                      m_list, buttons},
                     8, 12));

    connect(words, &QLineEdit::textChanged, this, &StatementDialog::narrow);
    connect(m_list, &QListWidget::currentRowChanged, ok, [ok](int row) { ok->setEnabled(row >= 0); });
    connect(m_list, &QListWidget::itemDoubleClicked, this, &QDialog::accept);
    connect(buttons, &QDialogButtonBox::accepted, this, &QDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    connect(this, &QDialog::accepted, this, [this] {
        if (m_list->currentRow() >= 0)
            Q_EMIT stated({Answer::Kind::Wrote, {}, {m_statable[m_list->currentRow()].goal()}});
    });
    narrow({});
}

void StatementDialog::narrow(const QString &typed)
{
    const QStringList words = typed.split(u' ', Qt::SkipEmptyParts);
    int first = -1;
    for (int row = m_list->count() - 1; row >= 0; --row) {
        const QString sentence = m_list->item(row)->text();
        const bool fits = std::ranges::all_of(
            words, [&](const QString &word) { return sentence.contains(word, Qt::CaseInsensitive); });
        m_list->setRowHidden(row, !fits);
        first = fits ? row : first;
    }
    m_list->setCurrentRow(first);
}

} // namespace meno
