#include "widgets/rules/rules_page.h"

#include "core/base/ranges.h"
#include "core/explain/rule_sentence.h"
#include "core/explain/translation.h"
#include "core/schemata/grammar.h"
#include "core/schemata/grammar_learner.h"
#include "widgets/common/elements.h"
#include "widgets/common/exporting.h"
#include "widgets/repair/correction_buttons.h"
#include "widgets/rules/example_panel.h"
#include "widgets/rules/firing_view.h"
#include "widgets/rules/grammar_editor.h"
#include "widgets/rules/learner_form.h"
#include "widgets/rules/mark_dialog.h"
#include "widgets/rules/proof_view.h"
#include "widgets/rules/rule_list.h"
#include "widgets/rules/run_table.h"
#include "widgets/rules/search_tree_view.h"
#include "widgets/traces/trace_dialog.h"

#include <QCheckBox>
#include <QComboBox>
#include <QSplitter>
#include <QToolBar>

namespace meno {
namespace {

std::vector<Method> methodsOfKind(bool withGrammar)
{
    return mapped(withGrammar ? grammarMethodKeywords() : methodKeywords(),
                  [](const std::string &word) { return *methodNamed(word); });
}

GrammarBias readyMadeBias(const std::string &name, const std::string &accept = {})
{
    const prolog::Source *grammar = readyMadeGrammar(name);
    return grammar ? GrammarBias{name, grammar->text, accept} : GrammarBias();
}

/// GRDT for a level of the doorway. Any other task has Progol, and a grammar to start from if one fits its target.
LearningRequest firstRequestFor(const Predicate &target, bool hasTraces)
{
    for (const TaskTexts &level : hasTraces ? doorwayTasks({}) : std::vector<TaskTexts>()) {
        if (level.name == target.name)
            return {.method = Method::Grdt, .bias = readyMadeBias(level.grammar, level.accept)};
    }
    return {.bias = readyMadeBias(target.arity == 1 ? "conjunction" : target.arity == 2 ? "chain" : "")};
}

/// What a task starts from when it is shown: its last run, and the last grammar that was used on it.
LearningRequest startFor(const TaskRecord &task, bool hasTraces)
{
    LearningRequest start = firstRequestFor(task.input->task.target, hasTraces);
    GrammarBias bias = start.bias;
    for (const TaskRecord::Run &run : task.runs) {
        start = run.learning->request;
        bias = usesGrammar(start.method) ? start.bias : bias;
    }
    start.bias = bias;
    return start;
}

} // namespace

RulesPage::RulesPage(Workbench &workbench, Selection &selection, QWidget *parent)
    : QStackedWidget(parent), m_workbench(workbench), m_selection(selection)
{
    m_outOfDate =
        paragraph(tr("Out of date: these rules were learned with other settings, or another grammar."), "note");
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
    connect(m_grammar, &GrammarEditor::changed, this, &RulesPage::refreshControls);
    connect(m_learner, &QComboBox::currentIndexChanged, this, &RulesPage::followLearner);
    connect(m_runs, &RunTable::runChosen, this, &RulesPage::chooseRun);
    connect(&workbench, &Workbench::sessionReplaced, this, [this] {
        m_drafts.clear();
        m_loadedTask = 0;
    });
    connect(m_rules, &RuleList::ruleChosen, this, &RulesPage::showExamples);
    connect(m_examples, &ExamplePanel::exampleChosen, this, &RulesPage::showProof);
    connect(m_examples, &ExamplePanel::exampleChosen, this,
            [this] { m_firings->showExample(m_examples->chosenExample()); });
    connect(m_proof, &ProofView::trusted, this, &RulesPage::showProof);
    refreshControls();
}

QWidget *RulesPage::makeEmptyState()
{
    QPushButton *open = button(tr("Open a Task…"), "openTask", "primary");
    QPushButton *example = button(tr("Try the Parcels"), "tryTask");
    connect(open, &QPushButton::clicked, this, &RulesPage::openRequested);
    connect(example, &QPushButton::clicked, this, [this] { m_workbench.open(u":/examples/parcels.pl"_qs); });
    QPushButton *doorway = button(tr("Try the Doorway"), "tryDoorway");
    doorway->setToolTip(tr("Learn what a doorway is from a robot's simulated sonar traces"));
    connect(doorway, &QPushButton::clicked, this, [this] { TraceDialog::tryDoorway(m_workbench); });
    return emptyState(tr("Learn rules from examples"),
                      tr("Meno looks for rules that tell examples from counter-examples. Open a task written for "
                         "Aleph or Popper, or open a scene and mark some of its objects."),
                      {open, makeMarkButton("markFirst"), example, doorway});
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
                                      "GOLEM keeps what several examples have in common.\n"
                                      "The other three form only the rules that a grammar allows:\n"
                                      "RDT tries each of its schemata in turn.\n"
                                      "GRENDEL takes its most telling step, one at a time.\n"
                                      "GRDT searches all that it derives, and tests nothing twice.")));
    for (const bool withGrammar : {false, true}) {
        for (const Method each : methodsOfKind(withGrammar))
            m_learner->addItem(toQString(titleOf(each)), static_cast<int>(each));
    }
    m_learner->insertSeparator(static_cast<int>(methodKeywords().size()));
    connect(m_learner, &QComboBox::activated, this, [this] {
        if (usesGrammar(method()) && !run())
            showView(GrammarView);
    });
    m_learn = button(tr("Learn Rules"), "learnRules", "primary");
    m_learn->setShortcut(tr("Ctrl+L"));
    m_learn->setToolTip(tr("Run the chosen learner (Ctrl+L)"));
    connect(m_learn, &QPushButton::clicked, this, [this] { learn({method()}); });
    m_compare = button(tr("Compare All"), "compareLearners");
    connect(m_compare, &QPushButton::clicked, this, [this] { learn(methodsOfKind(usesGrammar(method()))); });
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
    m_correction = new ExampleCorrection(m_workbench, this);
    m_proof = new ProofView(m_workbench);

    m_firings = new FiringView(m_workbench);
    m_grammar = new GrammarEditor(m_workbench);
    m_tree = new SearchTreeView;

    const auto split = [](Qt::Orientation orientation, QWidget *first, QWidget *second, const QList<int> &sizes) {
        auto *splitter = new QSplitter(orientation);
        splitter->setChildrenCollapsible(false);
        splitter->addWidget(first);
        splitter->addWidget(second);
        splitter->setSizes(sizes);
        return splitter;
    };
    QWidget *why =
        split(Qt::Vertical, m_firings, framed(column({label(tr("WHY?"), "heading"), m_proof}, 0)), {7000, 3000});
    m_views = new QStackedWidget;
    m_views->addWidget(split(Qt::Horizontal, framed(column({{m_examples, 1}, m_correction}, 0)), why, {3100, 4900}));
    m_views->addWidget(m_grammar);
    m_views->addWidget(m_tree);
    return split(Qt::Horizontal, framed(column({m_rulesHeading, m_advice, {m_rules, 1}, m_prospect}, 0)),
                 framed(column({makeTabs(), {m_views, 1}}, 0)), {4000, 8000});
}

QWidget *RulesPage::makeTabs()
{
    m_tabButtons = {button(tr("Examples"), "showExamples", "tab"), button(tr("Grammar"), "showGrammar", "tab"),
                    button(tr("Search Tree"), "showTree", "tab")};
    for (const View view : {ExampleView, GrammarView, TreeView}) {
        m_tabButtons[view]->setCheckable(true);
        m_tabButtons[view]->setAutoExclusive(true);
        connect(m_tabButtons[view], &QPushButton::clicked, this, [this, view] { showView(view); });
    }
    m_tabs = framed(row({m_tabButtons[0], m_tabButtons[1], m_tabButtons[2], Stretch()}, 2, 4), "panel");
    showView(ExampleView);
    return m_tabs;
}

void RulesPage::showView(View view)
{
    m_tabButtons[view]->setChecked(true);
    m_views->setCurrentIndex(view);
}

Method RulesPage::method() const
{
    return Method(m_learner->currentData().toInt());
}

LearningRequest RulesPage::request() const
{
    LearningRequest result = m_form->request();
    result.folds = m_crossValidate->isChecked() ? result.folds : 0;
    result.bias = usesGrammar(method()) ? m_grammar->bias() : GrammarBias();
    return result;
}

void RulesPage::followLearner()
{
    m_form->offerFor(method());
    refreshControls();
}

void RulesPage::chooseRun(RevisionId chosen)
{
    if (std::exchange(m_run, chosen) != chosen)
        showRules();
    if (!run())
        return;
    const LearningRequest &then = run()->learning->request;
    m_learner->setCurrentIndex(m_learner->findData(static_cast<int>(then.method)));
    if (usesGrammar(then.method))
        m_grammar->replace(then.bias);
}

void RulesPage::learn(const std::vector<Method> &methods)
{
    const LearningRequest asked = request();
    if (usesGrammar(method())) {
        Q_EMIT m_workbench.learningRequested();
        if (!m_workbench.attempt([&] { checkBias(asked.bias); })) {
            showView(GrammarView);
            return;
        }
    }
    m_workbench.learn(m_selection.task()->id, asked, methods);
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
    if (const RevisionId before = std::exchange(m_loadedTask, task ? task->id : 0); m_workbench.state().task(before))
        m_drafts[before] = m_grammar->bias();
    m_firings->loadTask(task);
    const LearningRequest last = task ? startFor(*task, !m_firings->atlas().traces.empty()) : LearningRequest();
    const auto draft = m_drafts.extract(m_loadedTask);
    m_grammar->load(task ? task->input : nullptr, draft ? draft.mapped() : last.bias);
    m_learner->setCurrentIndex(m_learner->findData(static_cast<int>(last.method)));
    m_form->load(task ? task->input->task.settings : SettingTexts(), last);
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
        m_advice->setText(run()->learning->stopped ? tr("It was stopped before it found a rule.")
                          : usesGrammar(run()->learning->request.method)
                              ? tr("No rule was found. The search tree shows why each hypothesis was given up.")
                              : tr("No rule was found. Try another learner, or change the settings to allow longer "
                                   "rules or a few counter-examples."));
    } else if (task) {
        const Confusion given = Confusion::of(task->input->task.examples, {});
        m_rulesHeading->setText(tr("RULES"));
        m_advice->setText((given.trueNegatives > 0
                               ? tr("This task has %1. Press Learn Rules to look for what tells them apart.")
                               : tr("This task has %1. Press Learn Rules to look for what they have in common."))
                              .arg(RuleList::coverText(given.falseNegatives, given.trueNegatives)));
    }
    m_advice->setVisible(rules().empty());
    m_tree->load(run() ? run()->learning : nullptr);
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
    m_firings->showRules(run(), chosenRules());
    showProof();
}

std::vector<int> RulesPage::chosenRules() const
{
    const int rule = m_rules->chosenRule();
    return rule == RuleList::wholeTheory ? indices(rules().size()) : std::vector{rule};
}

void RulesPage::showProof()
{
    m_correction->offerFor(m_loadedTask, run(), m_examples->chosenExample());
    if (!run() || rules().empty())
        m_proof->showHint(tr("Once there are rules, this shows why they cover an example, or why not."));
    else if (m_examples->chosenExample() < 0)
        m_proof->showHint(tr("Choose an example to see why it is covered, or why not."));
    else
        m_proof->explain(m_selection.task()->id, *run(), chosenRules(), m_examples->chosenExample());
}

void RulesPage::refreshControls()
{
    for (QPushButton *each : {m_learn, m_compare})
        each->setEnabled(!m_workbench.isWorking());
    for (QPushButton *each : m_markButtons)
        each->setEnabled(m_selection.scene() != nullptr);
    m_runs->setEnabled(!m_watching);
    m_export->setEnabled(run() && !rules().empty());
    const bool withGrammar = usesGrammar(method());
    m_compare->setToolTip(withGrammar ? tr("Run RDT, GRENDEL and GRDT in turn, with this grammar")
                                      : tr("Run Progol, FOIL and GOLEM in turn, with the same settings"));

    const LearningRequest *then = run() ? &run()->learning->request : nullptr;
    const auto essenceOf = [](const LearningRequest &each) {
        return std::tuple(each.settings, each.bias.grammar, each.bias.accept, each.bias.prune);
    };
    m_outOfDate->setVisible(then && usesGrammar(then->method) == withGrammar &&
                            essenceOf(*then) != essenceOf(request()));
    m_tabs->setVisible(withGrammar || (then && usesGrammar(then->method)));
    if (m_tabs->isHidden())
        showView(ExampleView);
}

} // namespace meno
