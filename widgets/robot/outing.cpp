#include "widgets/robot/outing.h"

#include "core/explain/translation.h"
#include "core/world/body.h"
#include "sessions/robot_commands.h"

#include <QElapsedTimer>

namespace meno {
namespace {

constexpr int ticksPerSecond = 30;
constexpr int restMilliseconds = 700;

} // namespace

Outing::Outing(Workbench &workbench, Selection &selection, QObject *parent)
    : QObject(parent), m_workbench(workbench), m_selection(selection), m_retracing(workbench.addRunner(this)),
      m_surveying(workbench.addRunner(this)), m_seeking(workbench.addRunner(this))
{
    m_clock.setInterval(1000 / ticksPerSecond);
    m_rest.setInterval(restMilliseconds);
    m_rest.setSingleShot(true);
    connect(&m_clock, &QTimer::timeout, this, &Outing::tick);
    connect(&m_rest, &QTimer::timeout, this, &Outing::surveyIfDue);
    connect(m_surveying, &JobRunner::failed, this, [this] {
        m_surveyFailed = true;
        pause();
    });
    connect(&workbench, &Workbench::sessionReplaced, this, [this] { m_run = -1; });
    connect(&workbench, &Workbench::changed, this, &Outing::follow);
    connect(&selection, &Selection::sceneChanged, this, &Outing::follow);
    connect(&workbench, &Workbench::stopRequested, this, &Outing::pause);
    connect(&workbench, &Workbench::runBegun, this, [this] { retrace(1, true); });
    connect(&workbench, &Workbench::activityChanged, this, &Outing::surveyIfDue, Qt::QueuedConnection);
}

Outing::~Outing()
{
    recordNow();
}

void Outing::follow()
{
    const bool wentBack = m_workbench.state().revision < std::exchange(m_head, m_workbench.state().revision);
    const SceneRecord *shown = m_selection.scene();
    const SceneRecord *wanted = shown && !shown->legs.empty() ? shown : run();
    const std::shared_ptr<const Leg> last = wanted && !wanted->legs.empty() ? wanted->legs.back() : nullptr;
    if (last == m_lastLeg && !(wentBack && last && (isPlaying() || isUnrecorded())))
        return;
    m_run = last ? wanted->id : 0;
    m_lastLeg = last;
    retrace(SIZE_MAX, false);
}

void Outing::retrace(std::size_t scans, bool thenPlay)
{
    m_clock.stop();
    for (JobRunner *runner : {m_retracing, m_surveying, m_seeking})
        runner->cancel();
    m_expedition.reset();
    m_recorded.clear();
    m_perceived = run() && scans > 1 ? run()->input : nullptr;
    m_hasOrders = m_isOnErrand = m_awaitsDiscovery = false;
    say({});
    Q_EMIT replaced();
    Q_EMIT surveyed();
    if (!run())
        return;
    m_retracing->start(
        tr("Retracing the run"), [=, this, record = *run()](const Work &work, const JobRunner::Deliver &deliver) {
            deliver([=, this, expedition = std::make_shared<Expedition>(replayed(record, scans, work))] {
                m_expedition = expedition;
                // What was stopped short is a replay that is paused.
                if (const std::vector<Pose> trail = trailOf(record); trail.size() > expedition->robot().trail().size())
                    m_recorded = trail;
                Q_EMIT replaced();
                thenPlay ? play() : say({});
            });
        });
}

void Outing::setOrders(Orders orders)
{
    m_orders = std::move(orders);
    m_hasOrders = m_isOnErrand = false;
    Q_EMIT statusChanged();
}

void Outing::play()
{
    if (m_expedition)
        m_clock.start();
    m_rest.stop();
    say({});
}

void Outing::pause()
{
    m_clock.stop();
    Q_EMIT statusChanged();
    surveyIfDue();
}

void Outing::step()
{
    if (!m_expedition)
        return;
    m_clock.stop();
    m_rest.start();
    say({});
    advance();
    Q_EMIT moved();
}

void Outing::replay()
{
    recordNow();
    retrace(1, true);
}

void Outing::endReplay()
{
    retrace(SIZE_MAX, false);
}

void Outing::tick()
{
    QElapsedTimer spent;
    spent.start();
    m_stepsOwed += m_speed / body::stepSeconds / ticksPerSecond;
    while (m_stepsOwed >= 1 && !spent.hasExpired(m_clock.interval()) && advance())
        --m_stepsOwed;
    m_stepsOwed = std::min(m_stepsOwed, 1.0);
    Q_EMIT moved();
    surveyIfDue();
}

/// False if it has come to an end.
bool Outing::advance()
{
    Robot &robot = m_expedition->robot();
    m_surveyFailed = false;
    if (isReplaying()) {
        robot.retrace(m_recorded[robot.trail().size()]);
        if (robot.trail().size() < m_recorded.size())
            return true;
        m_recorded.clear();
        m_surveying->cancel();
        m_perceived = run()->input;
        Q_EMIT surveyed();
        m_clock.stop();
        say(tr("The replay has ended."));
        return false;
    }
    if (!m_isOnErrand && !std::exchange(m_hasOrders, true))
        m_expedition->give(m_orders);
    const Expedition::End end = m_expedition->step();
    if (end == Expedition::End::None)
        return true;
    // A route goes on after a stop that cannot be reached.
    m_hasOrders = !std::exchange(m_isOnErrand, false) && end == Expedition::End::NoWay;
    m_clock.stop();
    say(robot.site().isLog() && end == Expedition::End::Arrived ? tr("The log has ended.") : translated(inWords(end)));
    return false;
}

void Outing::drive(double turn, double metres)
{
    if (!m_expedition || isReplaying() || m_expedition->robot().site().isLog())
        return;
    m_clock.stop();
    m_rest.start();
    m_isOnErrand = m_hasOrders = m_surveyFailed = false;
    m_expedition->give({.strategy = Orders::Strategy::Route});
    say(m_expedition->robot().move(turn, metres) ? QString() : tr("Something is in the way."));
    Q_EMIT moved();
}

void Outing::goTo(Spot goal)
{
    if (!m_expedition || isReplaying() || m_expedition->robot().site().isLog())
        return;
    m_expedition->give({.strategy = Orders::Strategy::Route, .route = {goal}});
    startErrand();
}

void Outing::goToNext(int conceptId)
{
    const Library &library = m_workbench.state().library;
    if (!m_expedition || isReplaying() || !library.withId(conceptId))
        return;
    const auto job = [=, this, input = run()->input,
                      seen = m_expedition->robot().seen()](const Work &work, const JobRunner::Deliver &deliver) {
        const Concept &known = *library.withId(conceptId);
        deliver([this, name = known.name, destinations = destinationsOf(known, input->scene, library, seen, work)] {
            if (m_expedition->sendToNext(destinations))
                startErrand();
            else
                say(tr("The robot knows of no other %1 yet.").arg(toQString(name)));
        });
    };
    m_seeking->start(tr("Looking for the next one"), job);
}

void Outing::startErrand()
{
    m_isOnErrand = true;
    m_hasOrders = false;
    play();
}

void Outing::perceiveBy(const prolog::Source &rules)
{
    if (m_expedition && !isReplaying())
        survey(rules);
}

bool Outing::isUnrecorded() const
{
    return m_expedition && run() && m_expedition->robot().trail().size() > trailOf(*run()).size();
}

void Outing::recordNow()
{
    if (!isUnrecorded())
        return;
    m_workbench.apply([this](const State &) {
        Change change = surveyOf(*run(), m_expedition->sighting());
        m_lastLeg = change.leg;
        return change;
    });
}

void Outing::surveyIfDue()
{
    if (!m_expedition || m_surveyFailed || m_surveying->isBusy() || m_rest.isActive() || m_workbench.isDiscovering())
        return;
    if (std::exchange(m_awaitsDiscovery, false))
        learn();
    else if (isPlaying() || isReplaying() ? m_expedition->isSurveyDue() : isUnrecorded())
        survey();
}

void Outing::survey(const std::optional<prolog::Source> &rules)
{
    const auto job = [=, this, record = *run(),
                      sighting = m_expedition->sighting()](const Work &work, const JobRunner::Deliver &deliver) {
        deliver([this, change = surveyOf(record, sighting, rules, work)] {
            if (!isReplaying()) {
                const std::shared_ptr<const Leg> before = std::exchange(m_lastLeg, change.leg);
                if (!m_workbench.apply([&](const State &) { return change; })) {
                    m_lastLeg = before;
                    endReplay();
                    return;
                }
                if (m_discovers)
                    m_workbench.discoverQuietly(m_run);
                m_awaitsDiscovery = true;
            }
            m_perceived = change.input;
            Q_EMIT surveyed();
        });
    };
    m_surveying->start(tr("Finding spaces"), job);
}

void Outing::learn()
{
    const auto job = [this, input = run()->input,
                      library = m_workbench.state().library](const Work &work, const JobRunner::Deliver &deliver) {
        deliver([this, count = library.concepts().size(), landmarks = landmarksIn(input->scene, library, work)] {
            m_expedition->learn(count, landmarks);
        });
    };
    m_surveying->start(tr("Looking for the concepts"), job);
}

void Outing::say(const QString &outcome)
{
    m_outcome = outcome;
    Q_EMIT statusChanged();
}

} // namespace meno
