#include "core/blocks/block_scene.h"
#include "core/explain/translation.h"
#include "core/formats/concept_import.h"
#include "core/formats/map_file.h"
#include "core/formats/pddl_file.h"
#include "core/formats/text_file.h"
#include "core/formats/tu_format.h"
#include "sessions/batch_files.h"
#include "sessions/classroom/shelf.h"
#include "sessions/further_example.h"
#include "sessions/lesson_commands.h"
#include "sessions/lesson_numbers.h"
#include "sessions/library_commands.h"
#include "sessions/plan_commands.h"
#include "sessions/robot_commands.h"
#include "sessions/scene_commands.h"
#include "sessions/vessel_commands.h"
#include "widgets/workbench/workbench.h"

#include <QFileInfo>
#include <QTemporaryDir>

// How a file, a drawing or an example gets into the workbench's session.
namespace meno {
namespace {

bool holdsExample(const Scene &scene)
{
    return std::ranges::any_of(scene.facts,
                               [](const Term &fact) { return fact.is("example", 1) && fact.args[0].isCompound(); });
}

bool hasItsOwnPage(const std::string &path)
{
    return suffixOf(path) == "data" || isMarkovPath(path) || classroom::isLecturePath(path);
}

/// Null if the file or folder holds no task.
std::shared_ptr<const TaskInput> taskAt(const QString &path, const Work &work)
{
    if (!path.startsWith(u":/"))
        return looksLikeTask(path.toStdString()) ? readTaskInput(path.toStdString(), work) : nullptr;
    // The readers look for a task's other files beside it, so they need a built-in example to be on the disk.
    const QTemporaryDir folder;
    const QString copy = folder.filePath(QFileInfo(path).fileName());
    return QFile::copy(path, copy) ? taskAt(copy, work) : nullptr;
}

} // namespace

void Workbench::openTable(const QString &path, const GraphOptions &options)
{
    m_previewed[path] = options;
    open(path, Reading::AsPreviewed);
}

void Workbench::open(const QString &path, Reading reading)
{
    m_waiting.emplace_back([=, this] { load(path, reading); });
    startNext();
}

void Workbench::makeScene(const std::function<std::shared_ptr<const Input>(const Work &)> &make)
{
    const auto job = [=, this](const Work &work, const JobRunner::Deliver &deliver) {
        deliver([this, input = make(work)] { enterScene(input); });
    };
    m_waiting.emplace_back([=, this] { m_job->start(tr("Making the scene"), job); });
    startNext();
}

void Workbench::teachFrom(const std::function<std::shared_ptr<const Input>(const Work &)> &make)
{
    study(make, std::nullopt);
}

/// `joins` is whether the example is a further one of its namesake. If that is not known, the user is asked.
void Workbench::study(const std::function<std::shared_ptr<const Input>(const Work &)> &make, std::optional<bool> joins)
{
    Q_EMIT learningRequested();
    if (isDiscovering()) {
        m_discoveryBegan = -1;
        m_job->stop();
    }
    m_waiting.emplace_back([=, this] {
        const auto job = [=, this, snapshot = state()](const Work &work, const JobRunner::Deliver &deliver) {
            const std::shared_ptr<const Input> example = make(work);
            const LessonRecord *earlier = lessonToJoin(snapshot, example->scene);
            if (earlier && !joins) {
                deliver([=, this, name = toQString(snapshot.library.withId(earlier->conceptId)->name)] {
                    Q_EMIT namesakeMet(name, [=, this](bool answer) { study(make, answer); });
                });
                return;
            }
            const Change start =
                earlier && *joins
                    ? continueLesson(snapshot, earlier->id, withFurtherExample(snapshot, *earlier, example->scene),
                                     lessonSettingsIn(earlier->settings), work)
                    : startLesson(snapshot, example, {}, work);
            if (!work.stopped())
                deliver([=, this] { state().revision == snapshot.revision ? enterLesson(start) : study(make, joins); });
        };
        m_job->start(tr("Studying the example"), job);
    });
    startNext();
}

void Workbench::explore(const std::function<std::shared_ptr<const Site>(const Work &)> &make)
{
    m_waiting.emplace_front([=, this] {
        const auto job = [=, this, snapshot = state()](const Work &work, const JobRunner::Deliver &deliver) {
            deliver([this, start = beginRun(snapshot, Robot(make(work), {}), {}, work)] {
                if (!enter(start, start.input->scene.name))
                    return;
                Q_EMIT sceneOpened(state().revision);
                Q_EMIT runBegun();
            });
        };
        m_job->start(tr("Putting the robot on the floor"), job);
    });
    startNext();
}

void Workbench::load(const QString &path, Reading reading)
{
    if (SessionFile::looksLikeOne(path.toStdString()))
        openSession(path);
    else if (isPicturePath(path.toStdString()) || (reading == Reading::ByContent && hasItsOwnPage(path.toStdString())))
        Q_EMIT handedOver(path);
    else if (isSitePath(path.toStdString()))
        explore([path](const Work &work) { return readSite(path.toStdString(), 0, work); });
    else
        read(path, reading);
}

void Workbench::openSession(const QString &path)
{
    if (QFileInfo::exists(path) && QFileInfo(path) == QFileInfo(toQString(m_session->path())) &&
        !m_session->isReadOnly())
        return;
    attempt([&] {
        replaceSession(std::make_unique<Session>(path.toStdString(), Access::WriteIfPossible));
        if (m_session->isReadOnly())
            Q_EMIT noted(tr("This session is in use or cannot be written, so it is open for reading only. "
                            "Save it under another name to work in it."));
    });
}

void Workbench::read(const QString &path, Reading reading)
{
    const auto options = reading == Reading::AsPreviewed ? std::optional(m_previewed[path]) : std::nullopt;
    const auto job = [=, this, snapshot = state()](const Work &work, const JobRunner::Deliver &deliver) {
        if (const auto task = reading == Reading::ByContent ? taskAt(path, work) : nullptr) {
            deliver([this, task] { enterTask(task); });
            return;
        }
        if (reading != Reading::AsConcepts && isGraphFile(path.toStdString())) {
            readGraphInput(path, options, work, deliver);
            return;
        }
        // What was prepared against an older library is prepared again.
        const auto unlessStale = [&](const std::function<void()> &enter) {
            deliver([=, this] {
                state().revision == snapshot.revision ? enter()
                                                      : m_waiting.push_front([=, this] { read(path, reading); });
            });
        };
        prolog::Source source = readSource(path.toStdString(), work);
        if (reading == Reading::AsConcepts || isExport(source)) {
            unlessStale([this, change = importConcepts(snapshot, source, work).change] { enterConcepts(change); });
            return;
        }
        if (planningFileOf(source.name, source.text)) {
            const auto shown = std::make_shared<const Demonstration>(openDemonstration(std::move(source), {}, work));
            deliver([=, this] { Q_EMIT planOpened(shown); });
            return;
        }
        try {
            const auto input = readInput(std::move(source), work, prolog::Trust(reading == Reading::Trusted));
            if (!holdsExample(input->scene))
                deliver([=, this] { enterScene(input); });
            else if (const LessonRecord *earlier = lessonOn(snapshot, input->scene))
                unlessStale([this, id = earlier->id] { Q_EMIT lessonOpened(id); });
            else if (const Change start = startLesson(snapshot, input, {}, work); !work.stopped())
                unlessStale([=, this] { enterLesson(start); });
        } catch (const prolog::Refusal &) {
            deliver([=, this] { Q_EMIT trustNeeded(path); });
            throw;
        }
    };
    m_job->start(tr("Reading %1").arg(QFileInfo(path).fileName()), job);
}

/// Runs on the job's thread.
void Workbench::readGraphInput(const QString &path, const std::optional<GraphOptions> &options, const Work &work,
                               const JobRunner::Deliver &deliver)
{
    constexpr std::size_t previewBytes = 1U << 20U;
    const std::string file = path.toStdString();
    if (!options && !isTuPath(file)) {
        if (const std::string text = readTextFile(file); graphFormatOf(file, text) == GraphFormat::Table) {
            deliver([=, this, start = text.substr(0, text.find('\n', previewBytes))] {
                Q_EMIT previewNeeded(path, start);
            });
            return;
        }
    }
    deliver([this, input = readInputFile(file, options.value_or(GraphOptions()), work)] { enterScene(input); });
}

bool Workbench::enter(const Change &change, const std::string &name)
{
    return attempt([&] { giveSessionAFile(name); }) && commit(change);
}

void Workbench::enterScene(const std::shared_ptr<const Input> &input)
{
    attempt([&] {
        giveSessionAFile(input->scene.name);
        const RevisionId before = state().revision;
        const RevisionId scene = addScene(*m_session, input);
        Q_EMIT changed();
        Q_EMIT sceneOpened(scene);
        // Blocks are opened to be built on or taught, and vessels to be generalised, not mined.
        if (m_discoversOnOpening && state().revision != before && !input->scene.facts.empty() &&
            input->scene.domain != blocks::domain && input->scene.domain != vessels::domain)
            m_toDiscover = scene;
    });
}

void Workbench::enterLesson(const Change &start)
{
    if (enter(start, start.input->scene.name))
        Q_EMIT lessonOpened(state().revision);
}

void Workbench::enterTask(const std::shared_ptr<const TaskInput> &input)
{
    attempt([&] {
        giveSessionAFile(input->task.name);
        const RevisionId task = addTask(*m_session, input);
        Q_EMIT changed();
        Q_EMIT taskOpened(task);
    });
}

void Workbench::enterConcepts(const std::optional<Change> &change)
{
    if (!change)
        Q_EMIT noted(tr("The library already has every concept in that file."));
    else
        enter(*change, "concepts");
}

} // namespace meno
