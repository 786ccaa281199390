#include "widgets/weigh/weigh_dialogs.h"

#include "core/base/ranges.h"
#include "core/explain/translation.h"
#include "core/formats/evidence_file.h"
#include "sessions/weigh_commands.h"
#include "sessions/weigh_concept.h"
#include "widgets/common/elements.h"
#include "widgets/weigh/file_picker.h"
#include "widgets/weigh/object_form.h"

#include <QCheckBox>
#include <QComboBox>
#include <QFormLayout>
#include <QLineEdit>
#include <QSpinBox>

namespace meno {
namespace {

template <typename Widget, typename... Arguments>
Widget *named(const char *name, const Arguments &...arguments)
{
    auto *widget = new Widget(arguments...);
    widget->setObjectName(name);
    return widget;
}

markov::Model vocabularyOf(const ModelRecord *model)
{
    const ModelRecord::Step *step = model ? latestStep(*model, &Weighing::hasKnowledge) : nullptr;
    return step ? step->weighing->readVocabulary() : markov::Model();
}

std::set<std::string> latestPredicates(const ModelRecord *model, bool (Weighing::*fits)() const)
{
    const ModelRecord::Step *step = model ? latestStep(*model, fits) : nullptr;
    return step ? step->weighing->predicates : std::set<std::string>();
}

} // namespace

WeighDialog::WeighDialog(const QString &title, const QString &action, QWidget *parent)
    : QDialog(parent), m_go(button(action, "go", "primary"))
{
    setWindowTitle(title);
    setAttribute(Qt::WA_DeleteOnClose);
    setMinimumWidth(620);
}

void WeighDialog::complete(QLayout *content, const std::function<WeighCommand()> &decide)
{
    QLabel *problem = paragraph({}, "mistake");
    problem->setObjectName("problem");
    QPushButton *cancel = button(tr("Cancel"), "cancel");
    setLayout(column({{content, 1}, row({{problem, 1}, cancel, m_go})}, 12, 16));
    m_go->setDefault(true);
    connect(cancel, &QPushButton::clicked, this, &QDialog::reject);
    connect(m_go, &QPushButton::clicked, this, [=, this] {
        try {
            Q_EMIT decided(decide());
            accept();
        } catch (const Error &error) {
            problem->setText(translated(error.diagnostic()));
        }
    });
}

BatchDialog::BatchDialog(const Workbench &workbench, const Selection &selection, const ModelRecord *model,
                         QWidget *parent)
    : WeighDialog(model ? tr("Add a Batch") : tr("New Model"), tr("Learn"), parent),
      m_picker(new FilePicker(workbench, vocabularyOf(model), selection.scene(), tr("What should it predict?")))
{
    m_picker->tick(latestPredicates(model, &Weighing::hasKnowledge));
    auto *strategy = named<QComboBox>("mergeStrategy");
    strategy->addItems({tr("Naive: believe this batch"), tr("Conservative: believe the larger"),
                        tr("Balanced: take a mean by size"), tr("My own expression")});
    strategy->setAccessibleName(tr("Strategy"));
    auto *expression = named<QLineEdit>("expression", u"(w1 + w2) / 2"_qs);
    expression->setAccessibleName(tr("Expression"));
    expression->setToolTip(tr("w1 and z1 are the weight and the evidence so far; w2 and z2 are this batch's"));
    const auto &names = markov::Strategy::names();
    const std::string last = model ? latestStep(*model, &Weighing::hasKnowledge)->weighing->strategy : "";
    const int usual = indexOf(names, last.empty() ? markov::Strategy().text() : last);
    if (usual < 0)
        expression->setText(toQString(last));
    connect(strategy, &QComboBox::currentIndexChanged, expression,
            [=](int index) { expression->setEnabled(index == strategy->count() - 1); });
    expression->setEnabled(false);
    strategy->setCurrentIndex(usual < 0 ? strategy->count() - 1 : usual);

    auto *searches =
        named<QCheckBox>("searches", tr("Look for further &formulas, if this much of the batch is known already:"));
    auto *threshold = named<QSpinBox>("threshold");
    threshold->setAccessibleName(searches->text());
    threshold->setRange(0, 100);
    threshold->setSuffix(tr("%"));
    threshold->setValue(model ? 100 : 0);
    searches->setChecked(model != nullptr);
    auto *apart = named<QCheckBox>("apart", tr("Each file is a &world of its own: learn from all of them at once"));
    auto *form = new QFormLayout;
    form->addRow(tr("Where weights disagree"), row({strategy, {expression, 1}}));
    form->addRow(row({searches, threshold, Stretch()}));
    form->addRow(apart);

    connect(m_picker, &FilePicker::changed, this, [this] { goButton()->setEnabled(m_picker->files()); });
    goButton()->setEnabled(false);
    QLabel *advice =
        paragraph(tr("With nothing ticked, it learns how everything goes together. For a table, tick a column: "
                     "each of the others then gets formulas that bear on it."),
                  "small");
    complete(column({{m_picker, 1}, advice, form}, 12), [=, this, id = model ? model->id : 0]() -> WeighCommand {
        markov::UpdateSettings settings;
        settings.strategy =
            markov::Strategy(expression->isEnabled() ? expression->text().toStdString()
                                                     : markov::Strategy::names()[strategy->currentIndex()]);
        settings.weights.predicted = m_picker->ticked();
        settings.structureThreshold = searches->isChecked() ? threshold->value() / 100.0 : 2;
        const LearningPlan plan{settings.weights,
                                searches->isChecked() ? std::optional(settings.structure) : std::nullopt,
                                apart->isChecked()};
        return [=, files = *m_picker->files()](const State &state, const Work &work) {
            return plan.separatesWorlds ? learnModel(state, files, plan, work).change
                                        : takeBatch(state, id, files, settings, work).change;
        };
    });
    apart->setVisible(!model);
}

AskDialog::AskDialog(const Workbench &workbench, const Selection &selection, const ModelRecord &model, QWidget *parent)
    : WeighDialog(tr("Ask"), tr("Ask"), parent)
{
    using markov::Technique;
    auto *picker = new FilePicker(workbench, vocabularyOf(&model), selection.scene(), tr("What do you want to know?"));
    const auto asked = latestPredicates(&model, &Weighing::hasAnswers);
    picker->tick(asked.empty() ? latestPredicates(&model, &Weighing::hasKnowledge) : asked);
    auto *hides =
        named<QCheckBox>("hides", tr("&Hide the answers that the files have, and score the model against them"));
    hides->setChecked(!latestPredicates(&model, &Weighing::hasKnowledge).empty());
    auto *technique = named<QComboBox>("technique");
    technique->addItems({tr("Probabilities: exact where that is quick"), tr("Probabilities: exact, or not at all"),
                         tr("Probabilities: by MC-SAT"), tr("Probabilities: by Gibbs sampling"),
                         tr("The most probable world")});
    auto *form = new QFormLayout;
    form->addRow(hides);
    form->addRow(tr("&Give"), technique);

    auto *object = new ObjectForm(knowledgeOf(model));
    const auto refresh = [=, this] {
        object->leaveOut(picker->ticked());
        goButton()->setEnabled((picker->files() || !object->evidence().empty()) && !picker->ticked().empty());
    };
    connect(picker, &FilePicker::changed, this, refresh);
    connect(object, &QListWidget::itemChanged, this, refresh);
    refresh();
    setMinimumWidth(860);
    QLayout *subjects =
        row({{column({label(tr("Describe one object, or add files"), "strong"), object}, 6), 1}, {picker, 2}}, 16);
    complete(column({{subjects, 1}, form}, 12), [=, id = model.id]() -> WeighCommand {
        BatchFiles files = picker->files() ? *picker->files() : BatchFiles();
        if (const markov::Evidence described = object->evidence(); !described.empty())
            files.databases.push_back({tr("your object").toStdString(), evidenceText(described)});
        const markov::Inquiry inquiry{.atoms = mapped(picker->ticked(), atom),
                                      .technique = Technique(technique->currentIndex()),
                                      .givesReasons = true};
        return [id, question = ModelQuestion{files, inquiry, {}, hides->isChecked()}](
                   const State &state, const Work &work) { return askModel(state, id, question, work).change; };
    });
}

ConceptWeighDialog::ConceptWeighDialog(const Workbench &workbench, const Selection &selection, const std::string &name,
                                       QWidget *parent)
    : WeighDialog(tr("Weigh a Concept"), tr("Weigh"), parent)
{
    const State &state = workbench.state();
    QComboBox *concepts = chooser("weighedConcept", tr("Concept"));
    for (const Concept *each : state.library.unrejected())
        concepts->addItem(toQString(each->name), each->id);
    const Concept *first = state.library.named(name) ? state.library.named(name) : selection.chosenConcept();
    concepts->setCurrentIndex(std::max(concepts->findData(first ? first->id : 0), 0));
    QComboBox *places = chooser("weighedPlace", tr("Scene"));
    for (const SceneRecord &scene : state.scenes)
        places->addItem(toQString(scene.input->scene.name), scene.id);
    for (const TaskRecord &task : state.tasks)
        places->addItem(toQString(task.input->task.name), task.id);
    places->setCurrentIndex(selection.scene() ? places->findData(selection.scene()->id) : places->count() - 1);
    auto *objects = named<QLineEdit>("objects");
    objects->setPlaceholderText(tr("Every instance and near miss; or name objects, with commas"));
    auto *partly = named<QCheckBox>("partlySeen", tr("A part that is missing may be out of &sight"));
    auto *form = new QFormLayout;
    form->addRow(tr("&Concept"), concepts);
    form->addRow(tr("&Recognise it in"), places);
    form->addRow(tr("&Ask about"), objects);
    form->addRow({}, partly);

    QLabel *purpose =
        paragraph(tr("Each condition of the concept gets a weight, learned from the examples that you have marked. "
                     "A thing that fails one is then less likely to be an instance, and not ruled out."));
    complete(column({purpose, form}, 12), [=]() -> WeighCommand {
        const ConceptQuestion question{concepts->currentData().toInt(), places->currentData().toInt(),
                                       objects->text().trimmed().toStdString(), partly->isChecked()};
        return [question](const State &now, const Work &work) { return weighConcept(now, question, work); };
    });
}

} // namespace meno
