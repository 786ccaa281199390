#include "widgets/workbench/workbench.h"

#include "core/explain/translation.h"
#include "sessions/scene_commands.h"
#include "widgets/workbench/recent_sessions.h"

#include <QFileInfo>

namespace meno {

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

void Workbench::startNext()
{
    while (!m_job->isBusy() && !m_waiting.empty()) {
        const std::function<void()> start = std::move(m_waiting.front());
        m_waiting.pop_front();
        start();
    }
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
    const auto prepare = [&] {
        change = command(state());
        if (change->kind == Change::Kind::Library)
            giveSessionAFile("concepts");
    };
    if (!attempt(prepare) || !commit(std::move(*change)))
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
