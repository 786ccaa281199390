#include "widgets/library/concept_details.h"

#include "core/base/ranges.h"
#include "core/explain/rule_sentence.h"
#include "core/explain/sentence.h"
#include "core/explain/translation.h"
#include "sessions/library_commands.h"
#include "widgets/common/elements.h"
#include "widgets/common/picture_view.h"
#include "widgets/common/theme.h"
#include "widgets/library/steering.h"
#include "widgets/repair/correction_buttons.h"

#include <QLineEdit>
#include <QMenu>
#include <QToolButton>

namespace meno {
namespace {

/// A learned theory reads better with its variables' types, which only the run that made it has.
QString wordsFor(const Concept &entry, const State &state)
{
    const TaskRecord::Run *latest = nullptr;
    for (const TaskRecord &task : state.tasks) {
        for (const TaskRecord::Run &run : task.runs)
            latest = run.conceptId == entry.id && (!latest || run.revision > latest->revision) ? &run : latest;
    }
    if (entry.origin != Origin::Learned || !latest || latest->learning->rules.size() != entry.definitions.size())
        return sentenceFor(entry);
    QStringList sentences;
    for (const int index : indices(entry.definitions.size()))
        sentences << sentenceFor(shown(entry.definitions[index]), latest->learning->rules[index].types);
    return sentences.join(u"\n\n");
}

} // namespace

ConceptDetails::ConceptDetails(Workbench &workbench, Selection &selection, QWidget *parent)
    : QStackedWidget(parent), m_workbench(workbench), m_selection(selection),
      m_steering(new Steering(workbench, selection, this)), m_drawer(workbench.addRunner(this)), m_name(new QLineEdit),
      m_picture(new PictureView(tr("Picture of the concept"))), m_sentence(paragraph()),
      m_clause(paragraph({}, "code")), m_instances(label({}, "faint")), m_damaged(button({}, "damagedCopies", "quiet")),
      m_accept(button(tr("Accept"), "accept")), m_reject(button(tr("Reject"), "reject"))
{
    QLabel *nameLabel = label(tr("&Name"), "faint");
    nameLabel->setBuddy(m_name);
    m_name->setObjectName("conceptName");
    m_name->setToolTip(tr("Type what you would call it, and press Enter (F2 in the list)"));
    connect(m_name, &QLineEdit::editingFinished, this, &ConceptDetails::rename);
    connect(m_name, &QLineEdit::returnPressed, this, &ConceptDetails::renamingEnded);

    m_picture->setMinimumHeight(130);
    m_sentence->setObjectName("sentence");
    m_clause->setObjectName("clause");
    for (QLabel *text : {m_sentence, m_clause})
        text->setTextInteractionFlags(Qt::TextSelectableByMouse);

    m_damaged->setFocusPolicy(Qt::NoFocus); // It hides when pressed. The list has a row for the keyboard.
    m_damaged->setToolTip(tr("Show the near misses in this scene"));
    connect(m_damaged, &QPushButton::clicked, this,
            [this] { m_selection.choose({.conceptId = m_selection.subject().conceptId, .damaged = true}); });

    addWidget(emptyState(tr("No concept chosen"), tr("Choose one in the list, or click an object in the graph.")));
    addWidget(framed(column(
        {row({nameLabel, m_name, makeInstanceStepper()}),
         new InstanceCorrection(workbench, selection, this),
         {scrolling(framed(column({{m_picture, 100}, m_sentence, row({m_damaged, Stretch()}), m_clause, Stretch()}))),
          1},
         makeButtons()},
        8, 10)));

    connect(&workbench, &Workbench::changed, this, &ConceptDetails::refresh);
    connect(&selection, &Selection::subjectChanged, this, &ConceptDetails::refresh);
    connect(&selection, &Selection::instancesChanged, this, &ConceptDetails::refreshInstances);
    connect(&selection, &Selection::coloursChanged, this, &ConceptDetails::showDrawing);
}

QLayout *ConceptDetails::makeButtons()
{
    m_accept->setIcon(icon("accept"));
    m_accept->setToolTip(tr("Keep this concept as it is (A in the list)"));
    m_reject->setIcon(icon("close"));
    m_reject->setToolTip(tr("Leave it out of exports, and do not propose it again (R in the list)"));
    for (const auto &[each, verdict] :
         {std::pair(m_accept, Verdict::Accepted), std::pair(m_reject, Verdict::Rejected)}) {
        each->setCheckable(true);
        connect(each, &QPushButton::clicked, this, [this, given = verdict] { judge(given); });
    }

    QPushButton *teach = button(tr("Teach More"), "teachMore");
    teach->setToolTip(tr("Answer questions about its sizes, colours and other values (T in the list)"));
    connect(teach, &QPushButton::clicked, this, &ConceptDetails::teachMore);

    auto *regroup = new QToolButton;
    regroup->setIcon(icon("regroup"));
    regroup->setText(tr("Revise, merge or split"));
    regroup->setToolTip(regroup->text());
    regroup->setPopupMode(QToolButton::InstantPopup);
    regroup->setMenu(new QMenu(regroup));
    regroup->menu()->addActions(regroupings());
    return row({m_accept, m_reject, teach, Stretch(), regroup}, 4);
}

QLayout *ConceptDetails::makeInstanceStepper()
{
    const auto stepper = [this](const char *name, const QString &text, int by) {
        auto *result = new QToolButton;
        result->setObjectName(QLatin1String(name));
        result->setIcon(icon(name));
        result->setText(text);
        result->setToolTip(text);
        connect(result, &QToolButton::clicked, this, [this, by] { stepInstance(by); });
        return result;
    };
    m_previous = stepper("previous", tr("Show the previous instance"), -1);
    m_next = stepper("next", tr("Show the next instance"), 1);
    return row({m_previous, m_instances, m_next}, 0);
}

void ConceptDetails::judge(Verdict verdict)
{
    if (const Concept *chosen = m_selection.chosenConcept()) {
        const Verdict given = chosen->verdict == verdict ? Verdict::Open : verdict;
        m_workbench.apply([&](const State &state) { return judgeConcept(state, chosen->id, given); });
    }
    refresh();
}

void ConceptDetails::beginRenaming()
{
    m_name->setFocus();
    m_name->selectAll();
}

void ConceptDetails::teachMore()
{
    if (m_selection.chosenConcept())
        m_steering->teachMore();
}

QList<QAction *> ConceptDetails::regroupings() const
{
    return m_steering->regroupings();
}

void ConceptDetails::rename()
{
    const Concept *named = m_workbench.state().library.withId(m_namedConcept);
    const std::string name = m_name->text().simplified().toStdString();
    m_name->setModified(false);
    if (named && name != named->name)
        m_workbench.apply([&](const State &state) { return renameConcept(state, m_namedConcept, name); });
    refresh();
}

void ConceptDetails::refresh()
{
    const Concept *chosen = m_selection.chosenConcept();
    const int member = m_selection.subject().member;
    setCurrentIndex(chosen ? 1 : 0);
    if (!chosen || member >= std::ssize(chosen->members))
        return;
    // Discovery may be adding revisions while the user types.
    if (std::exchange(m_namedConcept, chosen->id) != chosen->id || !m_name->isModified())
        m_name->setText(toQString(chosen->name));

    const Concept pictured = member < 0 ? *chosen : Concept{.definitions = {chosen->members[member].subgraph}};
    QString words = wordsFor(pictured, m_workbench.state());
    if (member >= 0)
        words = tr("Mined from %1: %2").arg(toQString(chosen->members[member].scene), words);
    if (m_selection.subject().damaged)
        words = tr("Like this, but with one part or relation missing or changed: %1").arg(words);
    m_sentence->setText(words);
    m_clause->setText(toQString(pictured.clauseText()));
    m_accept->setChecked(chosen->verdict == Verdict::Accepted);
    m_reject->setChecked(chosen->verdict == Verdict::Rejected);
    refreshInstances();
    if (m_drawn != pictured.definitions)
        draw(pictured);
}

void ConceptDetails::refreshInstances()
{
    const std::vector<Terms> *instances = m_selection.instancesOf(m_selection.subject());
    const int count = instances ? static_cast<int>(instances->size()) : 0;
    const int current = m_selection.instance();
    m_instances->setText(count == 0    ? tr("none here")
                         : current < 0 ? tr("all %L1").arg(count)
                                       : tr("%L1 of %L2").arg(current + 1).arg(count));
    m_instances->setVisible(instances != nullptr);
    for (QToolButton *each : {m_previous, m_next})
        each->setVisible(count > 0);

    const Selection::Subject &subject = m_selection.subject();
    const std::vector<Terms> *damaged = m_selection.instancesOf({.conceptId = subject.conceptId, .damaged = true});
    m_damaged->setVisible(damaged && !subject.damaged);
    m_damaged->setText(tr("Damaged copies here: %L1").arg(damaged ? damaged->size() : 0));
}

void ConceptDetails::stepInstance(int by)
{
    // "All" is a stop on the way round.
    const int stops = static_cast<int>(m_selection.instancesOf(m_selection.subject())->size()) + 1;
    m_selection.choose(m_selection.subject(), (m_selection.instance() + 1 + by + stops) % stops - 1);
}

void ConceptDetails::draw(const Concept &pictured)
{
    m_drawn = pictured.definitions;
    m_picture->setVisible(!pictured.isPlainProlog());
    m_picture->clear();
    m_drawing.reset();
    m_drawer->start(tr("Drawing the concept"), [this, pictured](const Work &work, const JobRunner::Deliver &deliver) {
        deliver([this, drawing = Drawing::ofConcepts({&pictured}, work).front()] {
            m_drawing = drawing;
            showDrawing();
        });
    });
}

void ConceptDetails::showDrawing()
{
    const Concept *chosen = m_selection.chosenConcept();
    if (m_drawing && chosen)
        m_picture->setDrawing(*m_drawing, chosen->origin == Origin::Discovered ? m_selection.colours() : Colours());
}

} // namespace meno
