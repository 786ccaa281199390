#include "widgets/library/steering.h"

#include "core/base/ranges.h"
#include "core/explain/sentence.h"
#include "core/explain/translation.h"
#include "sessions/lesson_commands.h"
#include "sessions/steering_commands.h"
#include "widgets/library/choice_dialog.h"
#include "widgets/revising/revise_dialog.h"

#include <QAction>

namespace meno {
namespace {

std::vector<const Concept *> groupsBeside(const Concept &chosen, const Library &library)
{
    return filtered(library.ranked(), [&](const Concept *other) {
        return other->id != chosen.id && other->origin == Origin::Discovered && other->verdict != Verdict::Rejected;
    });
}

} // namespace

Steering::Steering(Workbench &workbench, Selection &selection, QWidget *parent)
    : QObject(parent), m_workbench(workbench), m_selection(selection), m_owner(parent),
      m_job(workbench.addRunner(this)), m_revise(new QAction(tr("Simplify or Revise…"), this)),
      m_merge(new QAction(tr("Merge with Another…"), this)), m_split(new QAction(tr("Split Off Subgraphs…"), this))
{
    m_revise->setObjectName("revise");
    m_merge->setObjectName("merge");
    m_split->setObjectName("split");
    connect(m_revise, &QAction::triggered, this,
            [this] { (new ReviseDialog(m_workbench, m_selection, m_selection.subject().conceptId, m_owner))->open(); });
    connect(m_merge, &QAction::triggered, this, &Steering::askToMerge);
    connect(m_split, &QAction::triggered, this, &Steering::askToSplit);
    connect(&workbench, &Workbench::sessionReplaced, m_job, &JobRunner::cancel);
    connect(&workbench, &Workbench::changed, this, &Steering::refresh);
    connect(&selection, &Selection::subjectChanged, this, &Steering::refresh);
    refresh();
}

void Steering::refresh()
{
    const Concept *chosen = m_selection.chosenConcept();
    const bool isGroup = chosen && chosen->origin == Origin::Discovered;
    m_revise->setEnabled(chosen != nullptr);
    m_merge->setEnabled(isGroup && !groupsBeside(*chosen, m_workbench.state().library).empty());
    m_split->setEnabled(isGroup && chosen->members.size() > 1);
}

void Steering::askToMerge()
{
    const State &state = m_workbench.state();
    const Concept &chosen = *m_selection.chosenConcept();
    const auto options = mapped(groupsBeside(chosen, state.library), [](const Concept *other) {
        return ChoiceDialog::Option{other->id, toQString(other->name), sentenceFor(*other)};
    });
    const QString question = tr("Which concept is the same thing as %1 (%2)? The two become one, called %1.")
                                 .arg(toQString(chosen.name), partsOf(chosen));
    auto *dialog = new ChoiceDialog(question, tr("Merge"), options, ChoiceDialog::Count::One, m_owner);
    connect(dialog, &ChoiceDialog::chosen, this, [this, state, into = chosen.id](const std::set<int> &others) {
        start(tr("Merging"), state,
              [=](const State &base, const Work &work) { return mergeConcepts(base, into, *others.begin(), work); });
    });
    dialog->open();
}

void Steering::askToSplit()
{
    const State &state = m_workbench.state();
    const Concept &chosen = *m_selection.chosenConcept();
    const auto options = mapped(indices(chosen.members.size()), [&](int index) {
        return ChoiceDialog::Option{index, tr("Subgraph %1").arg(index + 1),
                                    sentenceFor(chosen.members[index].subgraph), index == m_selection.subject().member};
    });
    const QString question =
        tr("Tick the subgraphs that do not belong in %1. They become a new concept.").arg(toQString(chosen.name));
    auto *dialog = new ChoiceDialog(question, tr("Split"), options, ChoiceDialog::Count::Some, m_owner);
    connect(dialog, &ChoiceDialog::chosen, this, [this, state, group = chosen.id](const std::set<int> &members) {
        start(tr("Splitting"), state,
              [=](const State &base, const Work &work) { return splitConcept(base, group, members, work); });
    });
    dialog->open();
}

void Steering::teachMore()
{
    const Selection::Subject subject = m_selection.subject();
    const std::vector<Terms> *instances = subject.damaged ? nullptr : m_selection.instancesOf(subject);
    const int singled = instances ? m_selection.instance() : -1;
    const Terms instance = instances && !instances->empty() ? (*instances)[std::max(singled, 0)] : Terms();
    const auto job = [=, this, state = m_workbench.state(), scene = m_selection.scene() ? m_selection.scene()->id : 0](
                         const Work &work, const JobRunner::Deliver &deliver) {
        if (const LessonRecord *unfinished = singled < 0 ? unfinishedLessonOn(state, subject.conceptId) : nullptr) {
            deliver([this, id = unfinished->id] { Q_EMIT m_workbench.lessonOpened(id); });
            return;
        }
        const Change start = instance.empty() ? meno::teachMore(state, subject.conceptId, {}, work)
                                              : meno::teachMore(state, subject.conceptId,
                                                                state.scene(scene)->input->scene, instance, {}, work);
        if (!work.stopped())
            deliver([=, this] { commit(state.library, start); });
    };
    m_job->start(tr("Preparing the lesson"), job);
}

void Steering::start(const QString &stage, const State &base, const Command &command)
{
    m_job->start(stage, [=, this](const Work &work, const JobRunner::Deliver &deliver) {
        if (const Change change = command(base, work); !work.stopped())
            deliver([=, this] { commit(base.library, change); });
    });
}

void Steering::commit(const Library &base, const Change &change)
{
    if (m_workbench.state().library != base) {
        Q_EMIT m_workbench.noted(tr("The concepts changed meanwhile, so nothing was done. Try again."));
        return;
    }
    if (!m_workbench.apply([&](const State &) { return change; }))
        return;
    m_selection.choose({change.concepts.front().id});
    if (change.kind == Change::Kind::Lesson)
        Q_EMIT m_workbench.lessonOpened(m_workbench.state().revision);
}

} // namespace meno
