#pragma once

#include "core/discovery/discovery.h"
#include "core/formats/graph_file.h"
#include "core/prolog/sandbox.h"
#include "sessions/mining_commands.h"
#include "sessions/rule_commands.h"
#include "sessions/session.h"
#include "widgets/workbench/job_runner.h"

#include <deque>

namespace meno {

struct Demonstration;
struct Site;

/// The document that every view shows: the open session, and the jobs that change it. Nothing here throws; a failure
/// is a signal, and leaves the session as it was.
class Workbench : public QObject
{
    Q_OBJECT

public:
    enum class Reading : std::uint8_t { ByContent, Trusted, AsConcepts, AsPreviewed };

    /// A rule learner at work.
    struct Search
    {
        RevisionId task;
        Method method;
        std::vector<LearnedRule> rules{};
    };

    using TaskJob = std::function<void(prolog::Trust, const Work &, const JobRunner::Deliver &)>;

    explicit Workbench(QObject *parent = nullptr);

    const Session &session() const { return *m_session; }
    const State &state() const { return m_session->state(); }

    State stateAt(RevisionId id) { return m_session->stateAt(id); }

    void newSession();
    void saveAs(const QString &path);
    /// Calls `write`, unless the path is a session's: `naming` is the remedy then. `note` has a %1 for the path.
    void exportWith(const QString &path, const Message &naming, const std::function<void()> &write,
                    const QString &note);
    void exportConcepts(const QString &path);
    void exportGraph(const Scene &scene, const QString &path);
    void exportScene(const Scene &scene, const QString &path);
    void exportBlocks(const Scene &scene, const QString &path);
    void exportPlan(const std::string &plan, const QString &path);
    void exportTheory(RevisionId task, const Learning &learning, const QString &path);

    /// Files are opened one after another: a session replaces this one, and anything else joins it.
    void open(const QString &path, Reading reading = Reading::ByContent);
    /// The answer to `previewNeeded`.
    void openTable(const QString &path, const GraphOptions &options);
    /// Makes a scene off the UI thread, and goes on as if it had been opened.
    void makeScene(const std::function<std::shared_ptr<const Input>(const Work &)> &make);
    /// The same for the example of a lesson. Discovery is cut short for it, and keeps what it has found.
    void teachFrom(const std::function<std::shared_ptr<const Input>(const Work &)> &make);
    /// Reads or makes a site off the UI thread, and puts a robot there.
    void explore(const std::function<std::shared_ptr<const Site>(const Work &)> &make);
    void discover(RevisionId scene);
    /// It is not remarked on if nothing is found.
    void discoverQuietly(RevisionId scene);
    /// Plain mining with `miningJob`. It is one revision, made when the search ends or is stopped.
    void mine(RevisionId scene);
    MiningJob &miningJob() { return m_miningJob; }
    bool isWorking() const { return m_job->isBusy(); }

    void enterTask(const std::shared_ptr<const TaskInput> &input);
    /// Runs the learners one after another. Each is one revision, made when it ends or is stopped.
    void learn(RevisionId task, LearningRequest request, const std::vector<Method> &methods);
    const std::optional<Search> &search() const { return m_search; }
    /// Runs `job` as trusted as the task is. A refusal leads to an offer to trust it while this session is open, and
    /// if that is taken, to `retry`.
    JobRunner::Job withTrust(RevisionId task, const TaskJob &job, const std::function<void()> &retry);

    /// Reports a failure, and returns whether there was none.
    bool attempt(const std::function<void()> &action);
    /// Makes a change and commits it. Returns whether that worked.
    bool apply(const std::function<Change(const State &)> &command);
    /// Commits the first change about a file. A session that is only in memory is first given a file of that name.
    bool enter(const Change &change, const std::string &name);
    void undo();
    void redo();
    void moveTo(RevisionId id);

    /// The relations that are left out are the session's, and change only by a revision.
    DiscoverySettings discoverySettings() const;
    void setDiscoverySettings(const DiscoverySettings &settings);
    void setDiscoversOnOpening(bool discovers) { m_discoversOnOpening = discovers; }

    /// A runner whose progress and failures the window shows, and which `stop` stops.
    JobRunner *addRunner(QObject *owner);
    /// The first runner that is busy, or null.
    const JobRunner *activity() const;
    bool isDiscovering() const { return m_discovering != 0; }
    void stop();

Q_SIGNALS:
    /// Emitted before the `changed` that follows it. Revision ids from before mean nothing now.
    void sessionReplaced();
    void changed();
    void settingsChanged();
    void activityChanged();
    void sceneOpened(meno::RevisionId scene);
    /// After `sceneOpened`, if the scene is that of a new robot.
    void runBegun();
    /// The file is of a kind that a page or a dialog opens: a picture of a floor, sonar readings, a lesson, a model.
    void handedOver(const QString &path);
    void stopRequested();
    void lessonOpened(meno::RevisionId lesson);
    void taskOpened(meno::RevisionId task);
    /// Messages about earlier runs no longer apply.
    void learningRequested();
    void searchChanged();
    void prospectFound(const meno::Prospect &prospect);
    void noted(const QString &text);
    void failed(const QString &text);
    /// The file's rules call something that the sandbox does not allow.
    void trustNeeded(const QString &path);
    /// So do a task's. `trust` allows it, and tries again.
    void taskTrustNeeded(const std::function<void()> &trust);
    /// A lesson has taught the concept that an example names. `go` takes it as a further example, or starts afresh.
    void namesakeMet(const QString &name, const std::function<void(bool joins)> &go);
    /// The user should pick the steps that are an example.
    void planOpened(const std::shared_ptr<const meno::Demonstration> &demonstration);
    /// The file is a table, and the user should see how it will be read. `start` is its first lines.
    void previewNeeded(const QString &path, const std::string &start);

private:
    void replaceSession(std::unique_ptr<Session> session);
    void giveSessionAFile(const std::string &firstInput);
    void study(const std::function<std::shared_ptr<const Input>(const Work &)> &make, std::optional<bool> joins);
    void startNext();
    void load(const QString &path, Reading reading);
    void openSession(const QString &path);
    void read(const QString &path, Reading reading);
    void readGraphInput(const QString &path, const std::optional<GraphOptions> &options, const Work &work,
                        const JobRunner::Deliver &deliver);
    void enterScene(const std::shared_ptr<const Input> &input);
    void enterLesson(const Change &start);
    void enterConcepts(const std::optional<Change> &change);
    void startSearch(RevisionId task, const LearningRequest &request, const std::function<void()> &retry);
    void setSearch(std::optional<Search> search);
    bool commit(Change change);
    void move(const std::function<void()> &movement);
    void finishJob();
    void abandonJob();

    std::unique_ptr<Session> m_session = std::make_unique<Session>();
    QList<JobRunner *> m_runners;
    JobRunner *m_job;
    std::deque<std::function<void()>> m_waiting; ///< Each may start a job.
    std::optional<Search> m_search;
    std::set<RevisionId> m_trustedTasks;
    std::map<QString, GraphOptions> m_previewed;
    DiscoverySettings m_settings;
    MiningJob m_miningJob;
    bool m_discoversOnOpening = true;
    RevisionId m_discovering = 0;
    RevisionId m_toDiscover = 0;     ///< Once the job that read it has ended.
    RevisionId m_discoveryBegan = 0; ///< The head then, to tell whether it found anything.
};

} // namespace meno
