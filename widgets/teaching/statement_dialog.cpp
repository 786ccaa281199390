#include "widgets/teaching/statement_dialog.h"

#include "core/base/ranges.h"
#include "core/explain/sentence.h"
#include "core/explain/translation.h"
#include "core/explain/wording.h"
#include "widgets/common/elements.h"

#include <QLineEdit>
#include <QListWidget>

namespace meno {

StatementDialog::StatementDialog(std::shared_ptr<const LessonView> view, QWidget *parent)
    : QDialog(parent), m_view(std::move(view)), m_statable(m_view->inquiry().statable()), m_typed(new QLineEdit),
      m_list(new QListWidget), m_verdict(paragraph()), m_state(button(tr("This Is Always True"), "stateIt", "primary"))
{
    constexpr std::size_t mostStatements = 2000;
    setWindowTitle(tr("State a Rule"));
    setAttribute(Qt::WA_DeleteOnClose);
    resize(860, 460);
    m_statable.resize(std::min(m_statable.size(), mostStatements));
    for (const Constraint &constraint : m_statable)
        m_list->addItem(sentenceFor(constraint, example().definition));
    m_list->setAccessibleName(tr("Statements"));
    m_list->setWordWrap(true);
    m_list->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    m_typed->setObjectName("statement");
    m_typed->setPlaceholderText(tr("A few words to find it below, or a formula"));
    m_typed->setAccessibleName(m_typed->placeholderText());
    m_verdict->setObjectName("statementVerdict");
    m_verdict->setMinimumHeight(2 * fontMetrics().height());
    m_verdict->setAlignment(Qt::AlignTop);
    m_state->setDefault(true);
    QPushButton *cancel = button(tr("Cancel"), "cancel");

    QLayout *statements =
        column({label(tr("True of your example"), "faint"), framed(column({m_list}, 0, 6), "card")}, 4);
    QLayout *names = column({label(tr("Names for a formula"), "faint"), makeNames()}, 4);
    setLayout(column({label(tr("What is always true?"), "strong"),
                      m_typed,
                      m_verdict,
                      {row({{statements, 3}, {names, 2}}, 12), 1},
                      row({Stretch(), cancel, m_state})},
                     8, 16));

    connect(m_typed, &QLineEdit::textChanged, this, &StatementDialog::read);
    connect(m_list, &QListWidget::currentRowChanged, this, [this](int row) {
        if (row >= 0)
            setStatement({m_statable[row].goal()}, m_list->item(row)->text());
    });
    connect(m_list, &QListWidget::itemDoubleClicked, m_state, &QPushButton::click);
    connect(m_state, &QPushButton::clicked, this, &QDialog::accept);
    connect(cancel, &QPushButton::clicked, this, &QDialog::reject);
    connect(this, &QDialog::accepted, this, [this] { Q_EMIT stated(Answer::writing(m_goals, m_view->way)); });
    read();
}

QWidget *StatementDialog::makeNames()
{
    auto *names = new QListWidget;
    names->setAccessibleName(tr("Names for a formula"));
    names->setWordWrap(true);
    names->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    const Wording wording(example().definition);
    for (const Slot &slot : example().slots)
        names->addItem(tr("%1   %2 (%3)")
                           .arg(toQString(slot.variable), wording.referenceTo(variable(slot.variable)),
                                Wording::words(slot.value)));
    connect(names, &QListWidget::itemClicked, this, [this, names] {
        m_typed->insert(toQString(example().slots[names->currentRow()].variable) + u' ');
        m_typed->setFocus();
    });
    return framed(column({names}, 0, 6), "card");
}

void StatementDialog::read()
{
    const QString typed = m_typed->text().trimmed();
    const bool isFormula = Wording::matches(typed, "[=<>(]") ||
                           contains(mapped(example().slots, &Slot::variable), typed.section(u' ', 0, 0).toStdString());
    m_list->setCurrentRow(-1);
    m_list->setEnabled(!isFormula);
    narrow(isFormula ? QString() : typed);
    if (isFormula)
        readFormula(typed);
    else if (typed.isEmpty())
        setStatement({}, tr("Choose a statement, or write a formula with the names on the right and + - * / = < >."));
    else if (m_list->currentRow() < 0)
        setStatement({}, tr("No statement with these words holds in your example, or it follows from your answers."),
                     true);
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
        first = fits && !words.isEmpty() ? row : first;
    }
    m_list->setCurrentRow(first);
}

void StatementDialog::readFormula(const QString &typed)
{
    try {
        Terms goals = writtenConstraint(typed.toStdString(), example().slots, m_view->inquiry().settings().library);
        QStringList sentences;
        for (const Term &goal : goals) {
            const Constraint constraint = m_view->inquiry().constraintFor(goal);
            const auto broken = std::ranges::find_if_not(
                example().examples, [&](const Substitution &values) { return constraint.holdsIn(values); });
            if (broken != example().examples.end()) {
                const auto values = mapped(variablesOf(goal), [&](const std::string &name) {
                    return tr("%1 is %2").arg(toQString(name), Wording::words(broken->at(name)));
                });
                setStatement({},
                             values.empty() ? tr("That is never true.")
                                            : tr("That is not true of your example, where %1.")
                                                  .arg(Wording::listed({values.begin(), values.end()})),
                             true);
                return;
            }
            sentences << sentenceFor(constraint, example().definition);
        }
        setStatement(std::move(goals), sentences.join(u' '));
    } catch (const Error &error) {
        setStatement({}, translated(Diagnostic{{}, error.diagnostic().cause, error.diagnostic().remedy}), true);
    }
}

void StatementDialog::setStatement(Terms goals, const QString &verdict, bool isMistake)
{
    m_goals = std::move(goals);
    m_state->setEnabled(!m_goals.empty());
    m_verdict->setText(verdict);
    const char *role = m_goals.empty() ? "faint" : "";
    setRole(m_verdict, isMistake ? "mistake" : role);
}

} // namespace meno
