#include "widgets/rules/rules_page.h"

#include "core/base/ranges.h"
#include "core/explain/rule_sentence.h"
#include "core/explain/translation.h"
#include "widgets/common/elements.h"
#include "widgets/common/exporting.h"
#include "widgets/rules/example_panel.h"
#include "widgets/rules/learner_form.h"
#include "widgets/rules/mark_dialog.h"
#include "widgets/rules/proof_view.h"
#include "widgets/rules/rule_list.h"
#include "widgets/rules/run_table.h"

#include <QCheckBox>
#include <QComboBox>
#include <QSplitter>
#include <QToolBar>

namespace meno {
namespace {

std::vector<Method> allMethods()
{
    return mapped(methodKeywords(), [](const std::string &word) { return *methodNamed(word); });
}

} // namespace

RulesPage::RulesPage(Workbench &workbench, Selection &selection, QWidget *parent)
    : QStackedWidget(parent), m_workbench(workbench), m_selection(selection)
{
    m_outOfDate = paragraph(tr("Out of date: these rules were learned with other settings."), "note");
    m_outOfDate->setObjectName("rulesOutOfDate");
    m_outOfDate->setMargin(6);
    m_runs = new RunTable;
    m_pace.setInterval(200);
    addWidget(makeEmptyState());
    addWidget(framed(column({makeBar(), m_outOfDate, m_runs, {makeViews(), 1}}, 0)));

    connect(&selection, &Selection::taskChanged, this, &RulesPage::loadTask);
    connect(&selection, &Selection::sceneChanged, this, &RulesPage::refreshControls);
    connect(&workbench, &Workbench::changed, this, &RulesPage::followSession);
    connect(&workbench, &Workbench::activityChanged, this, &RulesPage::refreshControls);
    connect(&workbench, &Workbench::searchChanged, this, &RulesPage::followSearch);
    connect(&workbench, &Workbench::prospectFound, this, &RulesPage::showProspect);
    connect(&m_pace, &QTimer::timeout, this, &RulesPage::showRules);
    connect(m_form, &LearnerForm::changed, this, &RulesPage::refreshControls);
    connect(m_runs, &RunTable::runChosen, this, [this](RevisionId chosen) {
        m_run = chosen;
        showRules();
    });
    connect(m_rules, &RuleList::ruleChosen, this, &RulesPage::showExamples);
    connect(m_examples, &ExamplePanel::exampleChosen, this, &RulesPage::showProof);
    connect(m_proof, &ProofView::trusted, this, &RulesPage::showProof);
    refreshControls();
}

QWidget *RulesPage::makeEmptyState()
{
    QPushButton *open = button(tr("Open a Task…"), "openTask", "primary");
    QPushButton *example = button(tr("Try the Parcels"), "tryTask");
    connect(open, &QPushButton::clicked, this, &RulesPage::openRequested);
    connect(example, &QPushButton::clicked, this, [this] { m_workbench.open(u":/examples/parcels.pl"_qs); });
    return emptyState(tr("Learn rules from examples"),
                      tr("Meno looks for rules that tell examples from counter-examples. Open a task written for "
                         "Aleph or Popper, or open a scene and mark some of its objects."),
                      {open, makeMarkButton("markFirst"), example});
}

QPushButton *RulesPage::makeMarkButton(const char *name)
{
    QPushButton *mark = button(tr("Mark Examples…"), name);
    mark->setToolTip(tr("Make a task by marking objects in the scene that the Discover page shows"));
    connect(mark, &QPushButton::clicked, this,
            [this] { (new MarkDialog(m_workbench, *m_selection.scene(), this))->open(); });
    m_markButtons << mark;
    return mark;
}

QToolBar *RulesPage::makeBar()
{
    m_tasks = chooser("tasks", tr("Task"));
    connect(m_tasks, &QComboBox::activated, this, [this] { m_selection.showTask(m_tasks->currentData().toInt()); });

    m_learner = new QComboBox;
    m_learner->setObjectName("learner");
    m_learner->setAccessibleName(tr("Learner"));
    m_learner->setToolTip(plainTip(tr("Progol searches for the best rule that explains one example.\n"
                                      "FOIL adds the most telling condition, one at a time.\n"
                                      "GOLEM keeps what several examples have in common.")));
    for (const Method method : allMethods())
        m_learner->addItem(toQString(titleOf(method)));
    m_learn = button(tr("Learn Rules"), "learnRules", "primary");
    m_learn->setShortcut(tr("Ctrl+L"));
    m_learn->setToolTip(tr("Run the chosen learner (Ctrl+L)"));
    connect(m_learn, &QPushButton::clicked, this, [this] { learn({allMethods()[m_learner->currentIndex()]}); });
    m_compare = button(tr("Compare All"), "compareLearners");
    m_compare->setToolTip(tr("Run every learner in turn, with the same settings"));
    connect(m_compare, &QPushButton::clicked, this, [this] { learn(allMethods()); });
    m_crossValidate = new QCheckBox(tr("Cross-validate"));
    m_crossValidate->setObjectName("crossValidate");
    m_crossValidate->setToolTip(plainTip(tr("Also learn again with part of the examples held out, several times, to "
                                            "estimate how well the rules do on new cases.")));
    m_form = new LearnerForm(this);
    m_export = button(tr("Export…"), "exportRules");
    m_export->setToolTip(tr("Write these rules as a Prolog file"));
    connect(m_export, &QPushButton::clicked, this, &RulesPage::exportRules);

    QToolBar *bar = pageBar();
    for (QWidget *each :
         std::initializer_list<QWidget *>{m_tasks, m_learner, m_learn, m_compare, m_crossValidate,
                                          settingsButton("learnerSettings", tr("Settings for the learners"), m_form),
                                          barGap(), makeMarkButton("markExamples"), m_export})
        bar->addWidget(each);
    return bar;
}

QWidget *RulesPage::makeViews()
{
    m_rulesHeading = label({}, "heading");
    m_rulesHeading->setObjectName("rulesHeading");
    m_advice = paragraph({}, "faint");
    m_advice->setObjectName("advice");
    m_advice->setMargin(8);
    m_rules = new RuleList;
    m_prospect = paragraph({}, "note");
    m_prospect->setObjectName("prospect");
    m_prospect->setMargin(8);
    m_examples = new ExamplePanel;
    m_proof = new ProofView(m_workbench);

    auto *views = new QSplitter;
    views->setChildrenCollapsible(false);
    views->addWidget(framed(column({m_rulesHeading, m_advice, {m_rules, 1}, m_prospect}, 0)));
    views->addWidget(m_examples);
    views->addWidget(framed(column({label(tr("WHY?"), "heading"), m_proof}, 0)));
    views->setSizes({4800, 3300, 3900});
    return views;
}

void RulesPage::learn(const std::vector<Method> &methods)
{
    LearningRequest request = m_form->request();
    request.folds = m_crossValidate->isChecked() ? request.folds : 0;
    m_workbench.learn(m_selection.task()->id, request, methods);
}

void RulesPage::exportRules()
{
    const RevisionId task = m_selection.task()->id;
    const std::shared_ptr<const Learning> learning = run()->learning;
    const QString name = toQString(m_selection.task()->input->task.target.name) + u"_rules.pl"_qs;
    if (const QString path = Exporting::askWhereToSave(this, tr("Export Rules"), tr("Prolog (*.pl)"), name);
        !path.isEmpty())
        m_workbench.exportTheory(task, *learning, path);
}

const TaskRecord::Run *RulesPage::run() const
{
    const TaskRecord *task = m_selection.task();
    if (!task || m_watching)
        return nullptr;
    const auto found = std::ranges::find(task->runs, m_run, &TaskRecord::Run::revision);
    return found == task->runs.end() ? nullptr : &*found;
}

const std::vector<LearnedRule> &RulesPage::rules() const
{
    static const std::vector<LearnedRule> none;
    if (m_watching && m_workbench.search())
        return m_workbench.search()->rules;
    return run() ? run()->learning->rules : none;
}

void RulesPage::loadTask()
{
    const TaskRecord *task = m_selection.task();
    const LearningRequest last = task && !task->runs.empty() ? task->runs.back().learning->request : LearningRequest();
    m_form->load(task ? task->input->task.settings : SettingTexts(), last);
    m_learner->setCurrentIndex(meno::indexOf(allMethods(), last.method));
    m_crossValidate->setChecked(last.folds > 0);
    m_watching = task && m_workbench.search() && m_workbench.search()->task == task->id;
    m_prospect->hide();
    m_newestRun = -1;
    followSession();
}

void RulesPage::followSession()
{
    const TaskRecord *task = m_selection.task();
    setCurrentIndex(task ? 1 : 0);
    m_tasks->clear();
    for (const TaskRecord &each : m_workbench.state().tasks)
        m_tasks->addItem(toQString(each.input->task.name), each.id);
    m_tasks->setCurrentIndex(m_tasks->findData(task ? task->id : 0));

    const RevisionId newest = task && !task->runs.empty() ? task->runs.back().revision : 0;
    if (std::exchange(m_newestRun, newest) == newest)
        return;
    m_run = newest;
    m_runs->list(task ? task->runs : std::vector<TaskRecord::Run>(), m_run);
    m_runs->setVisible(newest != 0);
    showRules();
}

void RulesPage::followSearch()
{
    const auto &search = m_workbench.search();
    const bool watching = search && m_selection.task() && search->task == m_selection.task()->id;
    m_prospect->hide();
    if (std::exchange(m_watching, watching) != watching)
        showRules();
    else if (watching && !m_pace.isActive())
        m_pace.start();
}

void RulesPage::showProspect(const Prospect &prospect)
{
    m_prospect->setText(tr("Best so far, with %1:\n%2")
                            .arg(RuleList::coverText(prospect.positives, prospect.negatives),
                                 sentenceFor(prospect.clause, prospect.types)));
    m_prospect->setVisible(m_watching);
}

void RulesPage::showRules()
{
    const TaskRecord *task = m_selection.task();
    m_pace.stop();
    m_rules->list(rules(), task ? task->input->task.examples : Examples());
    if (m_watching && m_workbench.search()) {
        m_rulesHeading->setText(
            tr("RULES SO FAR, BY %1").arg(toQString(titleOf(m_workbench.search()->method)).toUpper()));
        m_advice->setText(tr("Searching…"));
        m_rules->scrollToBottom();
    } else if (run()) {
        m_rulesHeading->setText(tr("RULES BY %1").arg(toQString(titleOf(run()->learning->request.method)).toUpper()));
        m_advice->setText(run()->learning->stopped
                              ? tr("It was stopped before it found a rule.")
                              : tr("No rule was found. Try another learner, or change the settings to allow longer "
                                   "rules or a few counter-examples."));
    } else if (task) {
        const Confusion given = Confusion::of(task->input->task.examples, {});
        m_rulesHeading->setText(tr("RULES"));
        m_advice->setText(tr("This task has %1. Press Learn Rules to look for what tells them apart.")
                              .arg(RuleList::coverText(given.falseNegatives, given.trueNegatives)));
    }
    m_advice->setVisible(rules().empty());
    showExamples();
    refreshControls();
}

void RulesPage::showExamples()
{
    const TaskRecord *task = m_selection.task();
    const int rule = m_rules->chosenRule();
    if (m_rules->isEmpty())
        m_examples->load(task ? task->input : nullptr, std::nullopt, tr("EXAMPLES"));
    else
        m_examples->load(task->input, m_rules->chosenCover(),
                         rule == RuleList::wholeTheory ? tr("EXAMPLES, BY ALL RULES")
                                                       : tr("EXAMPLES, BY RULE %1 ALONE").arg(rule + 1));
    showProof();
}

void RulesPage::showProof()
{
    const int rule = m_rules->chosenRule();
    if (!run() || rules().empty())
        m_proof->showHint(tr("Once there are rules, this shows why they cover an example, or why not."));
    else if (m_examples->chosenExample() < 0)
        m_proof->showHint(tr("Choose an example to see why it is covered, or why not."));
    else
        m_proof->explain(m_selection.task()->id, *run(),
                         rule == RuleList::wholeTheory ? indices(rules().size()) : std::vector{rule},
                         m_examples->chosenExample());
}

void RulesPage::refreshControls()
{
    for (QPushButton *each : {m_learn, m_compare})
        each->setEnabled(!m_workbench.isWorking());
    for (QPushButton *each : m_markButtons)
        each->setEnabled(m_selection.scene() != nullptr);
    m_runs->setEnabled(!m_watching);
    m_export->setEnabled(run() && !rules().empty());
    m_outOfDate->setVisible(run() && run()->learning->request.settings != m_form->request().settings);
}

} // namespace meno
