#include "widgets/revising/revise_dialog.h"

#include "core/base/ranges.h"
#include "core/explain/operation_wording.h"
#include "core/explain/translation.h"
#include "widgets/common/elements.h"
#include "widgets/revising/comparison_view.h"
#include "widgets/revising/step_view.h"

#include <QButtonGroup>
#include <QCheckBox>
#include <QComboBox>
#include <QFormLayout>
#include <QLineEdit>
#include <QListWidget>
#include <QStackedWidget>

namespace meno {
namespace {

constexpr int namingMargin = 10;

} // namespace

ReviseDialog::ReviseDialog(Workbench &workbench, Selection &selection, int conceptId, QWidget *parent)
    : QDialog(parent), m_workbench(workbench), m_selection(selection), m_state(workbench.state()),
      m_job(workbench.addRunner(this)), m_concept(chooser("revised", tr("Concept"))),
      m_rival(chooser("rival", tr("Together with"))), m_operations(new QListWidget), m_purpose(paragraph({}, "faint")),
      m_stopsByMdl(new QCheckBox(tr("Leave noise unexplained"))), m_tabs(new QButtonGroup(this)),
      m_views(new QStackedWidget), m_comparison(new ComparisonView(workbench)), m_steps(new StepView),
      m_naming(new QFormLayout), m_namingArea(framed(column({scrolling(framed(m_naming))}, 0, namingMargin), "card")),
      m_outcome(paragraph()), m_stop(button(tr("Stop"), "stopRevising")),
      m_apply(button(tr("Apply"), "apply", "primary"))
{
    setWindowTitle(tr("Revise"));
    setAttribute(Qt::WA_DeleteOnClose);
    resize(1100, 640);
    m_outcome->setObjectName("outcome");
    QPushButton *close = button(tr("Close"), "cancel");
    for (QPushButton *each : {close, m_stop})
        each->setAutoDefault(false);
    m_apply->setDefault(true);
    setLayout(column({{row({makeChoices(), {makeResult(), 1}}, 14), 1}, row({{m_outcome, 1}, m_stop, close, m_apply})},
                     12, 16));

    m_concept->addItem(tr("All concepts"), 0);
    for (const Concept *known : m_state.library.ranked())
        m_concept->addItem(toQString(known->name), known->id);
    m_concept->setCurrentIndex(m_concept->findData(conceptId));
    m_operations->setCurrentRow(0);
    offerConcepts();

    connect(m_concept, &QComboBox::currentIndexChanged, this, &ReviseDialog::offerConcepts);
    connect(m_operations, &QListWidget::currentRowChanged, this, &ReviseDialog::propose);
    connect(m_rival, &QComboBox::currentIndexChanged, this, &ReviseDialog::propose);
    connect(m_stopsByMdl, &QCheckBox::toggled, this, &ReviseDialog::propose);
    connect(m_stop, &QPushButton::clicked, m_job, &JobRunner::stop);
    connect(m_job, &JobRunner::finished, m_stop, &QWidget::hide);
    connect(m_apply, &QPushButton::clicked, this, &ReviseDialog::accept);
    connect(close, &QPushButton::clicked, this, &QDialog::reject);
    connect(this, &QDialog::finished, m_job, &JobRunner::cancel);
}

QWidget *ReviseDialog::makeChoices()
{
    m_operations->setObjectName("operations");
    m_operations->setAccessibleName(tr("Operation"));
    m_operations->setSpacing(1);
    for (const Operation each : operationsOnOffer())
        m_operations->addItem(translated(titleOf(each)));
    m_stopsByMdl->setObjectName("stopsByMdl");
    m_stopsByMdl->setChecked(true);
    m_stopsByMdl->setToolTip(tr("Add an exception only if it is shorter to say than the examples that it explains "
                                "(minimum description length). On by default."));
    QWidget *choices = framed(
        column({m_concept, framed(column({m_operations}, 0, 6), "card"), m_purpose, m_rival, m_stopsByMdl, Stretch()}),
        "");
    m_operations->setFixedHeight((m_operations->sizeHintForRow(0) + 6) * m_operations->count() + 8);
    choices->setFixedWidth(240);
    return choices;
}

QLayout *ReviseDialog::makeResult()
{
    m_tabs->addButton(button(tr("Before and after"), "showComparison", "tab"), m_views->addWidget(m_comparison));
    m_tabs->addButton(button(tr("Step by step"), "showSteps", "tab"), m_views->addWidget(m_steps));
    for (QAbstractButton *tab : m_tabs->buttons()) {
        tab->setCheckable(true);
        qobject_cast<QPushButton *>(tab)->setAutoDefault(false);
    }
    connect(m_tabs, &QButtonGroup::idClicked, m_views, &QStackedWidget::setCurrentIndex);
    m_tabs->button(0)->click();
    m_naming->setContentsMargins({});
    return column({row({m_tabs->button(0), m_tabs->button(1), Stretch()}, 2),
                   {framed(column({m_views}, 0, 4), "card"), 1},
                   m_namingArea});
}

Operation ReviseDialog::operation() const
{
    return operationsOnOffer()[m_operations->currentRow()];
}

ReviseRequest ReviseDialog::request() const
{
    ReviseRequest request{.operation = operation(), .stopsByMdl = m_stopsByMdl->isChecked()};
    const int chosen = m_concept->currentData().toInt();
    const int rival = takesRivals(request.operation) ? m_rival->currentData().toInt() : 0;
    request.concepts = filtered(std::vector{chosen, rival}, std::identity());
    const std::vector<Terms> *instances = m_selection.instancesOf({chosen});
    if (instances && !instances->empty()) {
        const bool isSingledOut = m_selection.subject() == Selection::Subject{chosen};
        request.scene = m_selection.scene()->id;
        request.objects = (*instances)[isSingledOut ? std::max(m_selection.instance(), 0) : 0];
    }
    return request;
}

void ReviseDialog::offerConcepts()
{
    const Concept *chosen = m_state.library.withId(m_concept->currentData().toInt());
    const auto concepts = chosen ? std::vector{chosen} : m_state.library.unrejected();
    const QSignalBlocker quietList(m_operations);
    const QSignalBlocker quietRival(m_rival);
    const std::vector<Operation> operations = operationsOnOffer();
    for (const int index : indices(operations.size())) {
        const bool isSuited =
            (chosen || operations[index] != Operation::Recognise) &&
            std::ranges::any_of(concepts, [&](const Concept *each) { return suits(operations[index], *each); });
        m_operations->item(index)->setFlags(isSuited ? Qt::ItemIsEnabled | Qt::ItemIsSelectable : Qt::NoItemFlags);
    }
    const auto isOffered = [this](int row) { return row >= 0 && m_operations->item(row)->flags() != Qt::NoItemFlags; };
    if (!isOffered(m_operations->currentRow()))
        m_operations->setCurrentRow(isOffered(0) ? 0 : indexOf(operations, Operation::Absorb));

    m_rival->clear();
    m_rival->addItem(tr("Its own clauses"), 0);
    for (const Concept *other : m_state.library.ranked()) {
        if (chosen && other != chosen && other->isPlainProlog() == chosen->isPlainProlog())
            m_rival->addItem(tr("Together with %1").arg(toQString(other->name)), other->id);
    }
    propose();
}

void ReviseDialog::propose()
{
    m_state = m_workbench.state();
    m_purpose->setText(translated(purposeOf(operation())));
    m_rival->setVisible(takesRivals(operation()) && m_rival->count() > 1);
    m_stopsByMdl->setVisible(operation() == Operation::Exceptions);
    present({}, {});
    tell(tr("Working it out…"), "faint");
    m_stop->show();
    const auto job = [this, state = m_state, wanted = request()](const Work &work, const JobRunner::Deliver &deliver) {
        try {
            const Proposal proposal = reviseIn(state, wanted, work);
            // A search that was stopped still has a result to compare.
            const Work finishing{work.stopped() ? std::stop_token() : work.stop, work.onProgress, work.onWarning};
            const LibraryComparison comparison = compared(state, stateAfter(state, proposal.change), finishing);
            if (finishing.stopped())
                deliver([this] { tell(tr("Stopped before the instances were compared."), "faint"); });
            else
                deliver([=, this] { present(proposal, comparison); });
        } catch (const Error &error) {
            deliver([this, trouble = error.diagnostic()] { tell(translated(trouble), "mistake"); });
        }
    };
    m_job->start(translated(titleOf(operation())), job);
}

void ReviseDialog::present(Proposal proposal, const LibraryComparison &comparison)
{
    m_comparison->present(comparison);
    m_steps->present(proposal.steps);
    const bool onlyTells = comparison.concepts.empty() && !proposal.steps.empty();
    if (onlyTells || !comparison.concepts.empty())
        m_tabs->button(onlyTells ? 1 : 0)->click();
    m_apply->setEnabled(proposal.hasEffect());
    if (comparison.concepts.empty())
        m_effect = onlyTells ? QString() : tr("This finds nothing to change.");
    else if (comparison.changesInstances())
        m_effect = tr("This changes what is recognised. Undo takes it back.");
    else
        m_effect = tr("The concepts that you have keep their instances in this session.");
    tell(m_effect, comparison.concepts.empty() ? "faint" : "");
    m_proposal = std::move(proposal);
    askForNames(comparison);
}

void ReviseDialog::askForNames(const LibraryComparison &comparison)
{
    m_names.clear();
    while (m_naming->rowCount() > 0)
        m_naming->removeRow(0);
    for (const int id : m_proposal->invented) {
        const auto entry = std::ranges::find_if(comparison.concepts,
                                                [&](const auto &each) { return each.after && each.after->id == id; });
        const QString question = tr("What would you call %1?").arg(toQString(entry->name()));
        QLineEdit *name = m_names.emplace_back(new QLineEdit);
        name->setObjectName("inventedName");
        name->setAccessibleName(question);
        name->setPlaceholderText(toQString(entry->name()));
        name->setToolTip(plainTip(toQString(entry->after->clauseText())));
        m_naming->addRow(label(question, "strong"), name);
        connect(name, &QLineEdit::textChanged, this, [this] { tell(m_effect, ""); });
    }
    m_namingArea->setVisible(!m_names.empty());
    if (!m_names.empty()) {
        constexpr int mostInView = 4;
        const int rows = std::min(m_naming->rowCount(), mostInView);
        const int rowHeight = m_names.front()->sizeHint().height() + m_naming->verticalSpacing();
        m_namingArea->setFixedHeight(rows * rowHeight + 2 * namingMargin);
    }
}

void ReviseDialog::tell(const QString &text, const char *role)
{
    m_outcome->setText(text);
    setRole(m_outcome, role);
}

void ReviseDialog::accept()
{
    if (m_workbench.state().library != m_state.library) {
        propose();
        return;
    }
    try {
        const auto names =
            mapped(m_names, [](const QLineEdit *name) { return name->text().simplified().toStdString(); });
        Change change = named(*m_proposal, m_state, names).change;
        if (m_workbench.apply([&](const State &) { return std::move(change); }))
            QDialog::accept();
    } catch (const Error &error) {
        tell(translated(error.diagnostic()), "mistake");
    }
}

} // namespace meno
