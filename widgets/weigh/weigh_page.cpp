#include "widgets/weigh/weigh_page.h"

#include "core/base/ranges.h"
#include "core/explain/translation.h"
#include "core/formats/mln_file.h"
#include "core/formats/text_file.h"
#include "sessions/weigh_commands.h"
#include "widgets/common/elements.h"
#include "widgets/common/exporting.h"
#include "widgets/weigh/answer_view.h"
#include "widgets/weigh/file_picker.h"
#include "widgets/weigh/formula_tree.h"
#include "widgets/weigh/strategy_view.h"

#include <QComboBox>
#include <QLineEdit>
#include <QSplitter>
#include <QToolBar>

namespace meno {

WeighPage::WeighPage(Workbench &workbench, Selection &selection, QWidget *parent)
    : QStackedWidget(parent), m_workbench(workbench), m_selection(selection), m_runner(workbench.addRunner(this))
{
    addWidget(makeEmptyState());
    addWidget(framed(column({makeBar(), {makeViews(), 1}}, 0)));

    const auto abandon = [this] { m_waiting.clear(); };
    connect(&workbench, &Workbench::changed, this, &WeighPage::followSession);
    connect(&workbench, &Workbench::activityChanged, this, &WeighPage::refreshControls);
    connect(&workbench, &Workbench::stopRequested, this, abandon);
    connect(&workbench, &Workbench::sessionReplaced, this, [this, abandon] {
        abandon();
        m_runner->cancel();
        m_model = 0;
        m_lastStep = -1;
        for (QDialog *dialog : findChildren<WeighDialog *>())
            dialog->close();
    });
    connect(m_runner, &JobRunner::failed, this, abandon);
    connect(m_runner, &JobRunner::finished, this, &WeighPage::runNext);
    refreshControls();
}

template <typename Dialog, typename Subject>
Dialog *WeighPage::openDialog(const Subject &subject)
{
    Dialog *dialog = nullptr;
    m_workbench.attempt([&] {
        dialog = new Dialog(m_workbench, m_selection, subject, this);
        connect(dialog, &WeighDialog::decided, this, &WeighPage::run);
        dialog->open();
    });
    return dialog;
}

QWidget *WeighPage::makeEmptyState()
{
    QPushButton *open = button(tr("Learn from Files…"), "firstModel", "primary");
    QPushButton *example = button(tr("Try Household Things"), "tryThings");
    example->setToolTip(tr("Learn what things afford from three made-up tables, and ask about a fourth"));
    m_weighConcept << button(tr("Weigh a Concept…"), "weighFirst");
    connect(open, &QPushButton::clicked, this, [this] { openDialog<BatchDialog>(nullptr); });
    connect(example, &QPushButton::clicked, this, &WeighPage::tryExample);
    return emptyState(
        tr("Concepts with exceptions"),
        tr("Here each rule has a weight, answers are probabilities, and learning goes on as evidence comes. "
           "Start from a table of objects, from Alchemy's files, or from a concept in the library."),
        {open, m_weighConcept.last(), example});
}

QToolBar *WeighPage::makeBar()
{
    m_models = chooser("models", tr("Model"));
    m_addBatch = button(tr("Add a Batch…"), "addBatch", "primary");
    m_addBatch->setToolTip(tr("Learn from more evidence, or take in more formulas"));
    m_commands = {m_addBatch, button(tr("Ask…"), "ask"), button(tr("New Model…"), "newModel"),
                  button(tr("Export…"), "exportModel")};
    m_weighConcept << button(tr("Weigh a Concept…"), "weighConcept");
    connect(m_models, &QComboBox::activated, this, [this] {
        m_model = m_models->currentData().toInt();
        showModel();
    });
    connect(m_addBatch, &QPushButton::clicked, this, [this] { openDialog<BatchDialog>(model()); });
    connect(m_commands[1], &QPushButton::clicked, this, &WeighPage::ask);
    connect(m_commands[2], &QPushButton::clicked, this, [this] { openDialog<BatchDialog>(nullptr); });
    connect(m_commands[3], &QPushButton::clicked, this, &WeighPage::exportModel);
    for (const QPushButton *each : m_weighConcept)
        connect(each, &QPushButton::clicked, this, [this] { openDialog<ConceptWeighDialog>(std::string()); });

    QToolBar *bar = pageBar();
    for (QWidget *each : std::initializer_list<QWidget *>{m_models, m_addBatch, m_commands[1], barGap(),
                                                          m_weighConcept.last(), m_commands[2], m_commands[3]})
        bar->addWidget(each);
    return bar;
}

QWidget *WeighPage::makeViews()
{
    m_steps = chooser("steps", tr("Step"));
    auto *filter = new QLineEdit;
    filter->setObjectName("formulaFilter");
    filter->setPlaceholderText(tr("Find formulas"));
    filter->setAccessibleName(filter->placeholderText());
    filter->setClearButtonEnabled(true);
    m_formulas = new FormulaTree;
    m_answers = new AnswerView;
    m_strategies = new StrategyView(m_workbench);
    const auto follow = [this] { m_strategies->follow(m_formulas->chosenFormula(), m_answers->chosenAtom()); };
    connect(m_steps, &QComboBox::activated, this, &WeighPage::showStep);
    connect(filter, &QLineEdit::textChanged, m_formulas, &FormulaTree::filter);
    connect(m_formulas, &QTreeWidget::currentItemChanged, this, follow);
    connect(m_answers, &AnswerView::atomChosen, this, follow);
    connect(m_answers, &AnswerView::askRequested, this, &WeighPage::ask);
    connect(m_answers, &AnswerView::askAgainRequested, this, &WeighPage::askAgain);

    auto *views = new QStackedWidget;
    const std::array tabs{button(tr("Answers"), "showAnswers", "tab"),
                          button(tr("Strategies"), "showStrategies", "tab")};
    for (QWidget *view : std::initializer_list<QWidget *>{m_answers, m_strategies}) {
        QPushButton *tab = tabs[views->addWidget(view)];
        tab->setCheckable(true);
        tab->setAutoExclusive(true);
        connect(tab, &QPushButton::toggled, views,
                [=](bool isOn) { views->setCurrentWidget(isOn ? view : views->currentWidget()); });
    }
    tabs[0]->setChecked(true);
    auto *splitter = new QSplitter;
    splitter->setChildrenCollapsible(false);
    splitter->addWidget(framed(column({row({{m_steps, 3}, {filter, 2}}, 8, 6), {m_formulas, 1}}, 0)));
    splitter->addWidget(framed(column({framed(row({tabs[0], tabs[1], Stretch()}, 2, 4), "panel"), {views, 1}}, 0)));
    splitter->setSizes({5300, 4700});
    return splitter;
}

void WeighPage::offer(const QString &path)
{
    BatchDialog *dialog = findChild<BatchDialog *>();
    if (!dialog || !dialog->isVisible())
        dialog = openDialog<BatchDialog>(isConcept() || suffixOf(path.toStdString()) == "mln" ? nullptr : model());
    if (dialog)
        dialog->picker().add({path});
}

void WeighPage::run(const WeighCommand &command)
{
    Q_EMIT m_workbench.learningRequested();
    m_waiting.push_back(command);
    runNext();
}

void WeighPage::runNext()
{
    if (m_waiting.empty() || m_runner->isBusy())
        return;
    const WeighCommand command = std::move(m_waiting.front());
    m_waiting.pop_front();
    m_runner->start(tr("Weighing"), [this, command, snapshot = m_workbench.state()](const Work &work,
                                                                                    const JobRunner::Deliver &deliver) {
        deliver([=, this, change = command(snapshot, work)] {
            const auto lastStepIn = [&](const State &state) {
                return state.model(change.subject) ? state.model(change.subject)->steps.back().revision : 0;
            };
            // An undo meanwhile may have taken back what this builds on.
            if (lastStepIn(snapshot) != lastStepIn(m_workbench.state())) {
                Q_EMIT m_workbench.noted(tr("The model has changed meanwhile, so that result was dropped."));
            } else if (m_workbench.enter(change, change.weighing->name.substr(0, change.weighing->name.find(',')))) {
                m_model = change.subject == 0 ? m_workbench.state().revision : change.subject;
                followSession();
            }
        });
    });
}

const ModelRecord *WeighPage::model() const
{
    return m_workbench.state().model(m_model);
}

bool WeighPage::isConcept() const
{
    return model() && model()->steps.front().weighing->kind == Weighing::Kind::Concept;
}

void WeighPage::ask()
{
    if (!isConcept())
        openDialog<AskDialog>(*model());
    else if (m_weighConcept.last()->isEnabled())
        openDialog<ConceptWeighDialog>(nameOf(*model()));
}

void WeighPage::askAgain()
{
    run([id = m_model, earlier = latestStep(*model(), &Weighing::hasAnswers)->weighing](const State &state,
                                                                                        const Work &work) {
        const markov::Inquiry inquiry{.atoms = mapped(earlier->predicates, atom),
                                      .open = earlier->open,
                                      .closed = earlier->closed,
                                      .seed = earlier->seed,
                                      .givesReasons = true};
        return askModel(state, id,
                        {{.databases = {{earlier->name, earlier->evidence}}},
                         inquiry,
                         {.databases = {{{}, earlier->truth}}}},
                        work)
            .change;
    });
}

void WeighPage::tryExample()
{
    const auto table = [](const std::string &place) {
        BatchFiles files;
        files.add(":/examples/things_" + place + ".csv");
        return files;
    };
    const std::string predicted = "Affords";
    for (const std::string place : {"kitchen", "garden", "office"}) {
        run([=](const State &state, const Work &work) {
            return takeBatch(state, place == "kitchen" ? 0 : state.models.back().id, table(place),
                             {.weights = {{predicted}}}, work)
                .change;
        });
    }
    run([=](const State &state, const Work &work) {
        return askModel(state, state.models.back().id,
                        {table("workshop"), {.atoms = {atom(predicted)}, .givesReasons = true}, {}, true}, work)
            .change;
    });
}

void WeighPage::exportModel()
{
    const QString path =
        Exporting::askWhereToSave(this, tr("Export the Model"), tr("Markov logic (*.mln)"), u"model.mln"_qs);
    if (!path.isEmpty())
        m_workbench.exportWith(
            path, phrase("widgets", "Give the model a name that ends in .mln."),
            [&] {
                writeFile(path.toStdString(), modelText(knowledgeOf(*model(), m_steps->currentData().toInt()).model()));
            },
            tr("The model is in %1."));
}

void WeighPage::followSession()
{
    const State &state = m_workbench.state();
    const auto lastStepOf = [](const ModelRecord &each) { return each.steps.back().revision; };
    if (!model())
        m_model = state.models.empty() ? 0 : std::ranges::max_element(state.models, {}, lastStepOf)->id;
    m_models->clear();
    for (const ModelRecord &each : state.models)
        m_models->addItem(toQString(nameOf(each)), each.id);
    m_models->setCurrentIndex(m_models->findData(m_model));
    if (m_lastStep != (model() ? lastStepOf(*model()) : 0))
        showModel();
    refreshControls();
}

void WeighPage::showModel()
{
    const ModelRecord *shown = model();
    m_lastStep = shown ? shown->steps.back().revision : 0;
    setCurrentIndex(shown ? 1 : 0);
    m_steps->clear();
    refreshControls();
    if (!shown)
        return;
    for (const auto &[revision, step] : shown->steps) {
        if (step->hasKnowledge())
            m_steps->addItem(tr("After step %1: %2").arg(QString::number(m_steps->count() + 1), toQString(step->name)),
                             revision);
    }
    m_steps->setCurrentIndex(m_steps->count() - 1);
    showStep();
    const ModelRecord::Step *question = latestStep(*shown, &Weighing::hasAnswers);
    const ModelRecord::Step *knowledge = latestStep(*shown, &Weighing::hasKnowledge);
    m_strategies->load(*shown);
    m_workbench.attempt([&] {
        m_answers->load(question ? question->weighing.get() : nullptr, knowledge->weighing->readVocabulary(),
                        question && question->revision < knowledge->revision);
    });
}

void WeighPage::showStep()
{
    const RevisionId revision = m_steps->currentData().toInt();
    const ModelRecord::Step *step = latestStep(*model(), &Weighing::hasKnowledge, revision);
    const ModelRecord::Step *before = latestStep(*model(), &Weighing::hasKnowledge, revision - 1);
    m_workbench.attempt([&] { m_formulas->list(step->weighing.get(), before ? before->weighing.get() : nullptr); });
}

void WeighPage::refreshControls()
{
    for (QPushButton *each : m_commands)
        each->setEnabled(!m_runner->isBusy() && (each != m_addBatch || !isConcept()));
    for (QPushButton *each : m_weighConcept)
        each->setEnabled(!m_runner->isBusy() && !m_workbench.state().library.unrejected().empty());
}

} // namespace meno
