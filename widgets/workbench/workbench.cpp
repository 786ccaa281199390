#include "widgets/workbench/workbench.h"

#include "core/blocks/block_scene.h"
#include "core/explain/translation.h"
#include "core/formats/concept_export.h"
#include "core/formats/map_file.h"
#include "core/formats/minecraft_file.h"
#include "core/formats/pddl_file.h"
#include "core/formats/scene_file.h"
#include "core/formats/text_file.h"
#include "core/formats/tu_format.h"
#include "core/graph/graph_scene.h"
#include "sessions/further_example.h"
#include "sessions/lesson_commands.h"
#include "sessions/lesson_numbers.h"
#include "sessions/library_commands.h"
#include "sessions/plan_commands.h"
#include "sessions/robot_commands.h"
#include "sessions/scene_commands.h"
#include "widgets/workbench/recent_sessions.h"

#include <QFileInfo>
#include <QTemporaryDir>

namespace meno {
namespace {

bool holdsExample(const Scene &scene)
{
    return std::ranges::any_of(scene.facts,
                               [](const Term &fact) { return fact.is("example", 1) && fact.args[0].isCompound(); });
}

bool wasExported(const prolog::Source &source)
{
    return source.text.find("\nmeno_concept(") != std::string::npos;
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

Workbench::Workbench(QObject *parent) : QObject(parent), m_job(addRunner(this))
{
    connect(m_job, &JobRunner::finished, this, &Workbench::finishJob);
}

void Workbench::newSession()
{
    m_waiting.clear();
    replaceSession(std::make_unique<Session>());
}

void Workbench::saveAs(const QString &path)
{
    if (QFileInfo(path) == QFileInfo(toQString(m_session->path())))
        return;
    attempt([&] {
        m_session->saveCopy(path.toStdString());
        // The copy has the same revisions, so the views and the jobs go on as they are.
        auto copy = std::make_unique<Session>(path.toStdString());
        copy->moveTo(state().revision);
        m_session = std::move(copy);
        rememberSession(path);
        Q_EMIT changed();
    });
}

void Workbench::exportWith(const QString &path, const Message &naming, const std::function<void()> &write,
                           const QString &note)
{
    attempt([&] {
        if (SessionFile::looksLikeOne(path.toStdString()))
            throw Error({path.toStdString()}, phrase("widgets", "That is a session file, and it was not replaced."),
                        naming);
        write();
        Q_EMIT noted(note.arg(path));
    });
}

void Workbench::exportConcepts(const QString &path)
{
    const auto warn = [this](const Diagnostic &warning) { Q_EMIT noted(translated(warning)); };
    const auto write = [&] { writeFile(path.toStdString(), meno::exportConcepts(state().library, warn)); };
    exportWith(path, phrase("widgets", "Give the concepts a name that ends in .pl."), write,
               tr("The concepts were written to %1."));
}

void Workbench::exportGraph(const Scene &scene, const QString &path)
{
    Vocabulary vocabulary;
    const auto write = [&] { writeGraphFile(path.toStdString(), graphSetOf(scene, vocabulary)); };
    exportWith(path, phrase("widgets", "Give the graph a name that ends in .g, .graphml or .dot."), write,
               tr("The graph was written to %1."));
}

void Workbench::exportScene(const Scene &scene, const QString &path)
{
    const auto write = [&] { writeFile(path.toStdString(), sceneText(scene)); };
    exportWith(path, phrase("widgets", "Give the scene a name that ends in .pl."), write,
               tr("The scene was written to %1."));
}

void Workbench::exportBlocks(const Scene &scene, const QString &path)
{
    const auto write = [&] { writeFile(path.toStdString(), minecraftText(blocks::blocksOf(scene))); };
    exportWith(path, phrase("widgets", "Give the blocks a name that ends in .xml."), write,
               tr("The blocks were written to %1."));
}

void Workbench::exportPlan(const std::string &plan, const QString &path)
{
    exportWith(
        path, phrase("widgets", "Give the plan a name that ends in .plan."),
        [&] { writeFile(path.toStdString(), plan); }, tr("The plan was written to %1."));
}

void Workbench::exportTheory(RevisionId task, const Learning &learning, const QString &path)
{
    const auto write = [&] { writeFile(path.toStdString(), meno::exportTheory(state(), task, learning)); };
    exportWith(path, phrase("widgets", "Give the rules a name that ends in .pl."), write,
               tr("The rules were written to %1."));
}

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
                if (!attempt([&] { giveSessionAFile(start.input->scene.name); }) || !commit(start))
                    return;
                Q_EMIT sceneOpened(state().revision);
                Q_EMIT runBegun();
            });
        };
        m_job->start(tr("Putting the robot on the floor"), job);
    });
    startNext();
}

void Workbench::startNext()
{
    while (!m_job->isBusy() && !m_waiting.empty()) {
        const std::function<void()> start = std::move(m_waiting.front());
        m_waiting.pop_front();
        start();
    }
}

void Workbench::load(const QString &path, Reading reading)
{
    if (SessionFile::looksLikeOne(path.toStdString()))
        openSession(path);
    else if (isPicturePath(path.toStdString()))
        Q_EMIT scaleNeeded(path);
    else if (reading == Reading::ByContent && suffixOf(path.toStdString()) == "data")
        Q_EMIT previewNeeded(path, {});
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

void Workbench::replaceSession(std::unique_ptr<Session> session)
{
    abandonJob();
    m_session = std::move(session);
    m_trustedTasks.clear();
    if (!m_session->path().empty())
        rememberSession(toQString(m_session->path()));
    Q_EMIT sessionReplaced();
    Q_EMIT changed();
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
        if (reading == Reading::AsConcepts || wasExported(source)) {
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

void Workbench::enterScene(const std::shared_ptr<const Input> &input)
{
    attempt([&] {
        giveSessionAFile(input->scene.name);
        const RevisionId before = state().revision;
        const RevisionId scene = addScene(*m_session, input);
        Q_EMIT changed();
        Q_EMIT sceneOpened(scene);
        // Blocks are opened to be built on or taught, not mined.
        if (m_discoversOnOpening && state().revision != before && !input->scene.facts.empty() &&
            input->scene.domain != blocks::domain)
            m_toDiscover = scene;
    });
}

void Workbench::enterLesson(const Change &start)
{
    if (attempt([&] { giveSessionAFile(start.input->scene.name); }) && commit(start))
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
    else if (attempt([this] { giveSessionAFile("concepts"); }))
        commit(*change);
}

/// There is no Save button to forget: a session gets its file with its first revision.
void Workbench::giveSessionAFile(const std::string &firstInput)
{
    if (!m_session->path().empty())
        return;
    const QString path = unnamedSessionPath(toQString(firstInput));
    m_session = std::make_unique<Session>(path.toStdString());
    rememberSession(path);
}

void Workbench::discover(RevisionId scene)
{
    if (!state().scene(scene) || (m_job->isBusy() && !isDiscovering()))
        return;
    m_discovering = scene;
    m_discoveryBegan = state().revision;
    const auto job = [this, scene, snapshot = state(),
                      settings = discoverySettings()](const Work &work, const JobRunner::Deliver &deliver) {
        const auto onStep = [&](const Change &step) {
            deliver([this, step] {
                if (!commit(step))
                    abandonJob();
            });
        };
        discoverIn(snapshot, scene, settings, onStep, work);
    };
    m_job->start(tr("Mining"), job);
}

void Workbench::discoverQuietly(RevisionId scene)
{
    discover(scene);
    m_discoveryBegan = -1;
}

void Workbench::mine(RevisionId scene)
{
    if (!state().scene(scene) || isWorking())
        return;
    m_job->start(tr("Mining"), [this, scene, snapshot = state(), job = m_miningJob](const Work &work,
                                                                                    const JobRunner::Deliver &deliver) {
        deliver([this, base = snapshot.revision, change = mineIn(snapshot, scene, job, work)] {
            if (state().revision != base)
                Q_EMIT noted(tr("The session changed while mining went on, so its result was dropped. Mine again."));
            else if (commit(change) && change.concepts.empty())
                Q_EMIT noted(tr("Mining found no pattern that gains anything and is not in the library already."));
        });
    });
}

void Workbench::learn(RevisionId task, LearningRequest request, const std::vector<Method> &methods)
{
    Q_EMIT learningRequested();
    if (!state().task(task) || !attempt([&] { LearningSettings::from(request.settings); }))
        return;
    const auto retry = [=, this] { learn(task, request, methods); };
    for (const Method method : methods) {
        request.method = method;
        m_waiting.emplace_back([=, this] { startSearch(task, request, retry); });
    }
    startNext();
}

void Workbench::startSearch(RevisionId task, const LearningRequest &request, const std::function<void()> &retry)
{
    if (!state().task(task))
        return;
    const auto job = [=, this, snapshot = state()](prolog::Trust trust, const Work &work,
                                                   const JobRunner::Deliver &deliver) {
        const Watcher watcher{[&](const Prospect &best) { deliver([this, best] { Q_EMIT prospectFound(best); }); },
                              [&](const std::vector<LearnedRule> &rules) {
                                  deliver([=, this] { setSearch({{task, request.method, rules}}); });
                              }};
        deliver([this, library = snapshot.library, change = learnIn(snapshot, task, request, trust, work, watcher)] {
            if (state().library == library)
                commit(change);
            else
                Q_EMIT noted(tr("The concepts changed while the learner ran, so its result was dropped. Learn again."));
        });
    };
    m_job->start(tr("Learning with %1").arg(toQString(titleOf(request.method))), withTrust(task, job, retry));
    setSearch({{task, request.method}});
}

void Workbench::setSearch(std::optional<Search> search)
{
    m_search = std::move(search);
    Q_EMIT searchChanged();
}

JobRunner::Job Workbench::withTrust(RevisionId task, const TaskJob &job, const std::function<void()> &retry)
{
    const auto grant = [=, this] {
        m_trustedTasks.insert(task);
        retry();
    };
    return [=, this, trust = prolog::Trust(m_trustedTasks.contains(task))](const Work &work,
                                                                           const JobRunner::Deliver &deliver) {
        try {
            job(trust, work, deliver);
        } catch (const prolog::Refusal &refusal) {
            deliver([=, this] { Q_EMIT taskTrustNeeded(grant); });
            throw Error(
                refusal.diagnostic().place, refusal.diagnostic().cause,
                phrase("widgets",
                       "A trusted task can do anything that you can, so trust it only if you know its author."));
        }
    };
}

void Workbench::finishJob()
{
    setSearch(std::nullopt);
    if (isDiscovering() && state().revision == m_discoveryBegan)
        Q_EMIT noted(tr("No new concept was found: nothing more in this scene repeats often enough."));
    m_discovering = 0;
    discover(std::exchange(m_toDiscover, 0));
    startNext();
    Q_EMIT activityChanged();
}

void Workbench::abandonJob()
{
    m_discovering = m_toDiscover = 0;
    m_job->cancel();
    setSearch(std::nullopt);
}

bool Workbench::apply(const std::function<Change(const State &)> &command)
{
    std::optional<Change> change;
    if (!attempt([&] { change = command(state()); }) || !commit(std::move(*change)))
        return false;
    // The running discovery has an older library. A new one picks up where it was, from the concepts it found.
    if (isDiscovering()) {
        discover(m_discovering);
        m_discoveryBegan = -1;
    }
    return true;
}

bool Workbench::commit(Change change)
{
    return attempt([&] {
        m_session->commit(std::move(change));
        Q_EMIT changed();
    });
}

void Workbench::undo()
{
    move([this] { m_session->undo(); });
}

void Workbench::redo()
{
    move([this] { m_session->redo(); });
}

void Workbench::moveTo(RevisionId id)
{
    move([&] { m_session->moveTo(id); });
}

void Workbench::move(const std::function<void()> &movement)
{
    m_waiting.clear();
    abandonJob();
    if (attempt(movement))
        Q_EMIT changed();
}

bool Workbench::attempt(const std::function<void()> &action)
{
    try {
        action();
        return true;
    } catch (const Error &error) {
        Q_EMIT failed(translated(error.diagnostic()));
    } catch (const std::exception &failure) {
        Q_EMIT failed(translated(unexpected(failure)));
    }
    return false;
}

DiscoverySettings Workbench::discoverySettings() const
{
    DiscoverySettings settings = m_settings;
    settings.leftOut = state().leftOut;
    return settings;
}

void Workbench::setDiscoverySettings(const DiscoverySettings &settings)
{
    m_settings = settings;
    Q_EMIT settingsChanged();
}

JobRunner *Workbench::addRunner(QObject *owner)
{
    auto *runner = new JobRunner(owner);
    m_runners << runner;
    connect(runner, &QObject::destroyed, this, [this, runner] { m_runners.removeAll(runner); });
    connect(runner, &JobRunner::progressed, this, &Workbench::activityChanged);
    connect(runner, &JobRunner::warned, this, [this](const Diagnostic &warning) { Q_EMIT noted(translated(warning)); });
    connect(runner, &JobRunner::failed, this, [this](const Diagnostic &error) { Q_EMIT failed(translated(error)); });
    return runner;
}

const JobRunner *Workbench::activity() const
{
    const auto busy = std::ranges::find_if(m_runners, &JobRunner::isBusy);
    return busy == m_runners.end() ? nullptr : *busy;
}

void Workbench::stop()
{
    m_waiting.clear();
    m_discoveryBegan = -1;
    // Only the work that the status bar names: stopping the mining should not spoil the layout.
    if (const auto busy = std::ranges::find_if(m_runners, &JobRunner::isBusy); busy != m_runners.end())
        (*busy)->stop();
    Q_EMIT stopRequested();
}

} // namespace meno
