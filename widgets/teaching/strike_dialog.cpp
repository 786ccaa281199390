#include "widgets/teaching/strike_dialog.h"

#include "core/base/ranges.h"
#include "core/explain/answer_sentence.h"
#include "core/explain/wording.h"
#include "core/planning/demonstration.h"
#include "widgets/common/elements.h"
#include "widgets/teaching/illustration_view.h"

#include <QListWidget>

namespace meno {

StrikeDialog::StrikeDialog(std::shared_ptr<const LessonView> view, QWidget *parent)
    : QDialog(parent), m_view(std::move(view)), m_list(new QListWidget),
      m_strike(button(tr("Strike Out"), "strikeOut", "primary"))
{
    setWindowTitle(tr("Strike Out"));
    setAttribute(Qt::WA_DeleteOnClose);
    resize(760, 480);
    const Definition &definition = m_view->inquiry().generalisation().definition;
    addSection(tr("Parts"), filtered(mapped(definition.objects, variable),
                                     [&](const Term &part) { return !contains(definition.clause.head.args, part); }));
    addSection(m_view->domain == plansDomain ? tr("Steps") : tr("Facts"),
               filtered(definition.clause.body, std::not_fn(marksDemonstration)));
    m_list->setObjectName("strikable");
    m_list->setAccessibleName(tr("Parts and facts"));
    m_list->setWordWrap(true);

    auto *example = new IllustrationView("struckExample");
    example->present(tr("Your example"), m_view->example);
    QPushButton *cancel = button(tr("Cancel"), "cancel");
    m_strike->setDefault(true);
    setLayout(column({column({label(tr("What does not matter?"), "strong"),
                              paragraph(tr("Tick what an instance need not have. What depends on it goes too."))},
                             2),
                      {row({{framed(column({m_list}, 0, 6), "card"), 3}, {example, 2}}, 12), 1},
                      row({Stretch(), cancel, m_strike})},
                     12, 16));

    connect(m_list, &QListWidget::itemChanged, this, &StrikeDialog::refresh);
    connect(cancel, &QPushButton::clicked, this, &QDialog::reject);
    connect(m_strike, &QPushButton::clicked, this, &QDialog::accept);
    connect(this, &QDialog::accepted, this, [this] { Q_EMIT struck(Answer::striking(ticked(), m_view->way)); });
    refresh();
}

void StrikeDialog::addSection(const QString &heading, const Terms &items)
{
    if (items.empty())
        return;
    auto *title = new QListWidgetItem(heading, m_list);
    QFont bold = font();
    bold.setBold(true);
    title->setFont(bold);
    title->setFlags(Qt::ItemIsEnabled);
    for (const Term &each : items) {
        m_items[m_list->count()] = each;
        const QString words = Wording::asSentence(phraseFor(each, m_view->inquiry().generalisation())).chopped(1);
        (new QListWidgetItem(words, m_list))->setCheckState(Qt::Unchecked);
    }
}

Terms StrikeDialog::ticked() const
{
    Terms terms;
    for (const auto &[row, term] : m_items) {
        if (m_list->item(row)->checkState() == Qt::Checked)
            terms.push_back(term);
    }
    return terms;
}

void StrikeDialog::refresh()
{
    const std::optional<Generalisation> rest = m_view->inquiry().generalisation().without(ticked());
    m_strike->setEnabled(rest && !ticked().empty());
    m_strike->setText(rest ? tr("Strike Out") : tr("Nothing Would Be Left"));
    const QSignalBlocker blocker(m_list);
    for (const auto &[row, term] : m_items) {
        QFont font = m_list->font();
        font.setStrikeOut(!rest || !(rest->definition.isObject(term) || contains(rest->definition.clause.body, term)));
        m_list->item(row)->setFont(font);
    }
}

} // namespace meno
