#include "widgets/realising/realise_dialog.h"

#include "core/base/ranges.h"
#include "core/explain/answer_sentence.h"
#include "core/explain/translation.h"
#include "core/explain/wording.h"
#include "core/planning/demonstration.h"
#include "core/teaching/realisation.h"
#include "sessions/scene_commands.h"
#include "widgets/blocks/block_painter.h"
#include "widgets/common/elements.h"
#include "widgets/common/exporting.h"
#include "widgets/common/instance_picture.h"
#include "widgets/common/picture_view.h"
#include "widgets/plans/timeline.h"

#include <QComboBox>
#include <QFileDialog>
#include <QFormLayout>
#include <QLineEdit>
#include <QListWidget>

namespace meno {
namespace {

Painting pictureOf(const Realisation &made, const Library &library, const Work &work)
{
    if (!made.blocks.empty())
        return paintingOf(blocks::modelOf(made.blocks));
    const Painting painting = instancePainting(made.domain, made.instance.body, library);
    return painting ? painting : paintingOf(Drawing::of({Picture::of(made.definition())}, work).front());
}

QListWidget *planOf(const Realisation &made)
{
    if (!made.steps.empty())
        return new Timeline(made.steps, -1);
    if (made.domain == plansDomain)
        return new Timeline(
            mapped(stepsAmong(made.instance.body),
                   [](const Term &step) {
                       return compound(actionNameIn(step), {step.args.begin() + 1, step.args.end() - 1});
                   }),
            -1);
    auto *list = new QListWidget;
    list->setWordWrap(true);
    list->addItems(genericStepsFor(made.definition()));
    return list;
}

/// A value that only the head has is known by its variable.
QString titleOf(const std::string &parameter, const Concept &known)
{
    const Definition &definition = known.definitions.front();
    const bool isOfHead = contains(definition.clause.head.args, variable(parameter));
    return Wording::asSentence(isOfHead ? Wording(definition).referenceTo(variable(parameter))
                                        : Wording::words(parameter))
        .chopped(1);
}

void empty(QFormLayout *form)
{
    while (form->rowCount() > 0)
        form->removeRow(0);
}

} // namespace

RealiseDialog::RealiseDialog(Workbench &workbench, int conceptId, QWidget *parent)
    : QDialog(parent), m_workbench(workbench), m_state(workbench.state()), m_making(workbench.addRunner(this)),
      m_concepts(chooser("realised", tr("Concept"))), m_parameters(new QFormLayout), m_objects(new QFormLayout),
      m_domain(button({}, "realiseDomain", "link")), m_problem(button({}, "realiseProblem", "link")),
      m_picture(new PictureView(tr("The new instance"))), m_planHeading(label({}, "faint")),
      m_planPane(column({}, 0, 6)), m_trouble(paragraph({}, "mistake")),
      m_export(button(tr("Export the Plan…"), "exportPlan")), m_keep(button({}, "keepInstance", "primary"))
{
    setWindowTitle(tr("Make a New One"));
    setAttribute(Qt::WA_DeleteOnClose);
    resize(1000, 500);
    for (const Concept *known : realisable(m_state.library))
        m_concepts->addItem(Wording::words(known->name), known->id);
    m_concepts->setCurrentIndex(std::max(m_concepts->findData(conceptId), 0));
    m_picture->setObjectName("instancePicture");
    m_planHeading->setObjectName("planHeading");
    m_trouble->setObjectName("realiseTrouble");
    m_picturePane = framed(column({m_picture}, 0, 10), "card");
    QPushButton *close = button(tr("Close"), "cancel");
    for (QPushButton *each : {m_domain, m_problem, m_export, close})
        each->setAutoDefault(false);
    m_keep->setDefault(true);

    QWidget *wishes = framed(column({m_concepts, m_parameters, m_objects, Stretch(), row({m_domain, Stretch()}),
                                     row({m_problem, Stretch()})}),
                             "");
    wishes->setFixedWidth(220);
    setLayout(column(
        {{row({wishes, {m_picturePane, 1}, {column({m_planHeading, {framed(m_planPane, "card"), 1}}, 4), 1}}, 14), 1},
         row({{m_trouble, 1}, m_export, close, m_keep})},
        12, 16));

    connect(m_concepts, &QComboBox::currentIndexChanged, this, &RealiseDialog::chooseConcept);
    connect(m_domain, &QPushButton::clicked, this, [this] { chooseFile(&Wishes::domain, tr("Planning Domain")); });
    connect(m_problem, &QPushButton::clicked, this, [this] { chooseFile(&Wishes::problem, tr("Planning Problem")); });
    connect(m_export, &QPushButton::clicked, this, &RealiseDialog::exportPlan);
    connect(m_keep, &QPushButton::clicked, this, &RealiseDialog::accept);
    connect(close, &QPushButton::clicked, this, &QDialog::reject);
    connect(this, &QDialog::finished, m_making, &JobRunner::cancel);
    chooseConcept();
}

std::vector<const Concept *> RealiseDialog::realisable(const Library &library)
{
    return filtered(library.ranked(), [](const Concept *each) { return each->origin == Origin::Taught; });
}

int RealiseDialog::conceptId() const
{
    return m_concepts->currentData().toInt();
}

void RealiseDialog::chooseConcept()
{
    const Concept &known = *m_state.library.withId(conceptId());
    m_wishes = Wishes::usualFor(m_state, known.id);
    offerObjects({});
    empty(m_parameters);
    for (const std::string &name : parametersOf(known)) {
        auto *value = new QLineEdit;
        value->setObjectName(toQString(name));
        value->setAccessibleName(titleOf(name, known));
        value->setPlaceholderText(tr("Any"));
        m_parameters->addRow(label(titleOf(name, known)), value);
        connect(value, &QLineEdit::textChanged, this, [this, name](const QString &typed) {
            m_wishes.parameters.erase(name);
            if (!typed.trimmed().isEmpty())
                m_wishes.parameters[name] = parameterValue(typed.simplified().replace(u' ', u'_').toStdString());
            make();
        });
    }
    if (m_parameters->rowCount() > 0 && !m_concepts->hasFocus())
        m_parameters->itemAt(0, QFormLayout::FieldRole)->widget()->setFocus();
    make();
}

void RealiseDialog::chooseFile(prolog::Source Wishes::*file, const QString &title)
{
    const QString path =
        QFileDialog::getOpenFileName(this, title, {}, tr("HDDL and PDDL (*.hddl *.pddl);;All files (*)"));
    if (path.isEmpty())
        return;
    try {
        m_wishes.*file = readSource(path.toStdString());
        offerObjects({});
        make();
    } catch (const Error &error) {
        m_trouble->setText(translated(error.diagnostic()));
    }
}

void RealiseDialog::offerObjects(const std::map<std::string, Terms> &objects)
{
    if (std::exchange(m_offered, objects) == objects)
        return;
    m_wishes.choices.clear();
    empty(m_objects);
    for (const auto &[type, ofType] : objects) {
        QComboBox *choice = chooser(type.c_str(), Wording::words(type));
        choice->setMinimumContentsLength(8);
        choice->addItem(tr("Any"));
        for (const Term &object : ofType)
            choice->addItem(toQString(object.name));
        m_objects->addRow(label(Wording::asSentence(Wording::words(type)).chopped(1)), choice);
        connect(choice, &QComboBox::currentIndexChanged, this, [this, choice, kind = type](int index) {
            std::erase_if(m_wishes.choices, [&](const planning::Typed &each) { return each.type == kind; });
            if (index > 0)
                m_wishes.choices.push_back({choice->currentText().toStdString(), kind});
            make();
        });
    }
}

void RealiseDialog::make()
{
    m_domain->setText(m_wishes.domain.name.empty() ? tr("Plan in a Domain…") : tr("Another Domain…"));
    m_problem->setText(m_wishes.problem.name.empty() ? tr("Start from a Problem…") : tr("Another Problem…"));
    m_problem->setVisible(!m_wishes.domain.name.empty());
    m_planHeading->setText(tr("Planning…"));
    for (QPushButton *each : {m_export, m_keep})
        each->setEnabled(false);
    const auto job = [this, state = m_state, id = conceptId(), wishes = m_wishes](const Work &work,
                                                                                  const JobRunner::Deliver &deliver) {
        try {
            const Realisation made = realise(state, id, wishes, work);
            deliver([this, made, painting = pictureOf(made, state.library, work)] {
                present(made, painting, made.noPlan ? translated(*made.noPlan) : QString());
            });
        } catch (const Error &error) {
            deliver([this, trouble = error.diagnostic()] { present({}, {}, translated(trouble)); });
        }
    };
    m_making->start(tr("Planning"), job);
}

void RealiseDialog::present(std::optional<Realisation> made, const Painting &painting, const QString &trouble)
{
    m_made = std::move(made);
    m_picture->setPainting(painting);
    m_trouble->setText(trouble);
    showPlan(m_made ? planOf(*m_made) : new QListWidget);
    m_planHeading->setText(tr("No plan"));
    m_keep->setText(m_made && !m_made->blocks.empty() ? tr("Put It on a Board") : tr("Keep It as a Scene"));
    if (!m_made)
        return;
    for (QPushButton *each : {m_export, m_keep})
        each->setEnabled(true);
    offerObjects(m_made->objects);
    m_picturePane->setVisible(m_made->domain != plansDomain);
    m_planHeading->setText(
        (m_made->steps.empty() ? tr("Steps: %1") : tr("Steps, replayed in the domain: %1")).arg(m_plan->count()));
}

void RealiseDialog::showPlan(QListWidget *plan)
{
    delete std::exchange(m_plan, plan);
    plan->setObjectName("instancePlan");
    plan->setAccessibleName(tr("The plan"));
    plan->setSelectionMode(QListWidget::NoSelection);
    m_planPane->addWidget(plan);
}

void RealiseDialog::exportPlan()
{
    const QString name = toQString(m_made->instance.head.name) + u".plan"_qs;
    if (const QString path = Exporting::askWhereToSave(this, tr("Export the Plan"), tr("Plans (*.plan)"), name);
        !path.isEmpty())
        m_workbench.exportPlan(m_made->plan, path);
}

void RealiseDialog::accept()
{
    m_workbench.makeScene([made = *m_made, state = m_workbench.state()](const Work &) { return made.asScene(state); });
    QDialog::accept();
}

} // namespace meno
