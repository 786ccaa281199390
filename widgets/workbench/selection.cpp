#include "widgets/workbench/selection.h"

#include "core/base/ranges.h"
#include "core/concepts/recogniser.h"
#include "sessions/lesson_commands.h"

namespace meno {
namespace {

using Instances = Selection::Instances;

/// A theory that was learned for another task need not make sense in this scene.
Work quietAboutTheories(const Work &work, const Library &library)
{
    return {work.stop, work.onProgress, [&](const Diagnostic &warning) {
                const Concept *source = library.named(warning.place.file);
                if (!source || source->origin != Origin::Learned)
                    work.warn(warning);
            }};
}

Instances instancesOfAll(const Library &library, Recogniser &recogniser, const Work &work)
{
    Instances instances;
    for (const Concept &known : library.concepts()) {
        if (work.stopped())
            break;
        instances[{known.id}] = recogniser.instancesOf(known);
        for (const int member : indices(known.members.size())) {
            const Definition &subgraph = known.members[member].subgraph;
            instances[{known.id, member}] =
                subgraph.clause.body == known.definitions[0].clause.body
                    ? instances[{known.id}]
                    : recogniser.objectsOf(recogniser.tryOut({.definitions = {subgraph}}, recogniser.usualBudget()));
        }
    }
    return instances;
}

Instances damagedCopiesOfAll(const Library &library, Recogniser &recogniser, const Work &work)
{
    Instances copies;
    for (const Concept *known : library.unrejected()) {
        if (auto found = work.stopped() ? std::vector<Terms>() : recogniser.damagedCopiesOf(*known); !found.empty())
            copies[{.conceptId = known->id, .damaged = true}] = std::move(found);
    }
    return copies;
}

} // namespace

Selection::Selection(Workbench &workbench, QObject *parent)
    : QObject(parent), m_workbench(workbench), m_recognition(workbench.addRunner(this))
{
    connect(&workbench, &Workbench::sessionReplaced, this, [this] {
        m_scene = m_lesson = m_task = -1;
        m_subject = {};
        m_instances.clear();
    });
    connect(&workbench, &Workbench::changed, this, &Selection::followSession);
    connect(&workbench, &Workbench::sceneOpened, this, &Selection::showScene);
    connect(&workbench, &Workbench::lessonOpened, this, &Selection::showLesson);
    connect(&workbench, &Workbench::taskOpened, this, &Selection::showTask);
}

void Selection::followSession()
{
    const State &state = m_workbench.state();
    if (!chosenConcept() || m_subject.member >= std::ssize(chosenConcept()->members))
        choose({state.library.concepts().empty() ? 0 : state.library.ranked().front()->id});
    if (!scene())
        showScene(state.scenes.empty() ? 0 : state.scenes.back().id);
    if (!lesson())
        showLesson(state.lessons.empty() ? 0 : state.lessons.back().id);
    else if (!state.isCurrent(*lesson()))
        showLesson(lessonOn(state, lesson()->conceptId)->id);
    if (!task())
        showTask(state.tasks.empty() ? 0 : state.tasks.back().id);
    recognise();
}

void Selection::showScene(RevisionId scene)
{
    if (std::exchange(m_scene, scene) == scene)
        return;
    m_instances.clear();
    m_instance = -1;
    if (m_subject.damaged)
        choose({m_subject.conceptId});
    Q_EMIT sceneChanged();
    Q_EMIT instancesChanged();
    recognise();
}

void Selection::showLesson(RevisionId lesson)
{
    if (std::exchange(m_lesson, lesson) != lesson)
        Q_EMIT lessonChanged();
    if (const LessonRecord *record = this->lesson())
        choose({record->conceptId});
}

void Selection::showTask(RevisionId task)
{
    if (std::exchange(m_task, task) != task)
        Q_EMIT taskChanged();
}

void Selection::choose(Subject subject, int instance)
{
    m_subject = subject;
    m_instance = instance;
    Q_EMIT subjectChanged();
}

void Selection::chooseAround(const Term &object)
{
    std::vector<std::tuple<std::size_t, Subject, int>> around;
    for (const auto &[subject, instances] : m_instances) {
        const auto holding =
            std::ranges::find_if(instances, [&](const Terms &objects) { return contains(objects, object); });
        if (subject.member < 0 && holding != instances.end())
            around.emplace_back(holding->size(), subject, static_cast<int>(holding - instances.begin()));
    }
    if (around.empty()) {
        choose({});
        return;
    }
    std::ranges::sort(around);
    const int current =
        indexOf(mapped(around, [](const auto &each) { return std::pair(std::get<1>(each), std::get<2>(each)); }),
                std::pair(m_subject, m_instance));
    const auto &[size, subject, instance] = around[(current + 1) % around.size()];
    choose(subject, instance);
}

const std::vector<Terms> *Selection::instancesOf(const Subject &subject) const
{
    const auto known = m_instances.find(subject);
    return known == m_instances.end() ? nullptr : &known->second;
}

void Selection::setColours(Colours colours)
{
    m_colours = std::move(colours);
    Q_EMIT coloursChanged();
}

void Selection::recognise()
{
    const Library &library = m_workbench.state().library;
    if (!scene() || library.concepts().empty()) {
        m_recognition->cancel();
        m_instances.clear();
        Q_EMIT instancesChanged();
        return;
    }
    const auto job = [this, input = scene()->input, library](const Work &work, const JobRunner::Deliver &deliver) {
        Recogniser recogniser(input->scene, library, quietAboutTheories(work, library));
        // Damaged copies take longer to find, so the instances do not wait for them.
        for (const bool damaged : {false, true}) {
            const auto found =
                std::make_shared<Instances>((damaged ? damagedCopiesOfAll : instancesOfAll)(library, recogniser, work));
            if (work.stopped())
                return;
            deliver([=, this] { takeInstances(std::move(*found), damaged); });
        }
    };
    m_recognition->start(tr("Looking for the concepts"), job);
}

void Selection::takeInstances(Instances found, bool damaged)
{
    std::erase_if(m_instances, [&](const auto &entry) { return entry.first.damaged == damaged; });
    m_instances.merge(found);
    if (!instancesOf(m_subject) || m_instance >= std::ssize(*instancesOf(m_subject)))
        m_instance = -1;
    if (damaged && m_subject.damaged && !instancesOf(m_subject))
        choose({m_subject.conceptId});
    Q_EMIT instancesChanged();
}

} // namespace meno
