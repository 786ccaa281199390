#pragma once

#include "core/world/expedition.h"
#include "widgets/workbench/selection.h"

#include <QTimer>

namespace meno {

/// The robot of the run on show, as time passes in the window. It steps on the UI thread; surveys and discovery run
/// behind it, one after the other, and each survey is a revision.
class Outing : public QObject
{
    Q_OBJECT

public:
    Outing(Workbench &workbench, Selection &selection, QObject *parent = nullptr);
    /// Records the steps since the last survey.
    ~Outing() override;

    /// Null if there is none.
    const SceneRecord *run() const { return m_workbench.state().scene(m_run); }
    /// Null until the run's poses have been retraced.
    const Expedition *expedition() const { return m_expedition.get(); }
    /// In a replay, as it was by then.
    const std::shared_ptr<const Input> &perceived() const { return m_perceived; }
    const QString &outcome() const { return m_outcome; }

    /// What it does when it is played and has no errand.
    const Orders &orders() const { return m_orders; }
    void setOrders(Orders orders);
    void setDiscovers(bool discovers) { m_discovers = discovers; }
    /// How many times as fast as a real robot.
    void setSpeed(double speed) { m_speed = speed; }

    bool isPlaying() const { return m_clock.isActive(); }
    bool isReplaying() const { return !m_recorded.empty(); }
    void play();
    void pause();
    void step();
    /// From the first scan. Played to its end, or ended early, the run goes on from where it had got to.
    void replay();
    void endReplay();

    void drive(double turn, double metres);
    void goTo(Spot goal);
    void goToNext(int conceptId);
    void perceiveBy(const prolog::Source &rules);

Q_SIGNALS:
    /// Another robot, or none.
    void replaced();
    void moved();
    void surveyed();
    void statusChanged();

private:
    void follow();
    void retrace(std::size_t scans, bool thenPlay);
    void tick();
    bool advance();
    void startErrand();
    bool isUnrecorded() const;
    void recordNow();
    void surveyIfDue();
    void survey(const std::optional<prolog::Source> &rules = {});
    void learn();
    void say(const QString &outcome);

    Workbench &m_workbench;
    Selection &m_selection;
    JobRunner *m_retracing;
    JobRunner *m_surveying;
    JobRunner *m_seeking;
    QTimer m_clock;
    QTimer m_rest; ///< Runs after a step by hand, so that each is not a revision of its own.

    RevisionId m_run = 0;
    RevisionId m_head = 0;
    std::shared_ptr<const Leg> m_lastLeg; ///< The last of the run that the robot knows of.
    std::shared_ptr<Expedition> m_expedition;
    std::shared_ptr<const Input> m_perceived;
    std::vector<Pose> m_recorded; ///< The poses that are being replayed.
    Orders m_orders;
    QString m_outcome;
    double m_speed = 1;
    double m_stepsOwed = 0;
    bool m_discovers = true;
    bool m_hasOrders = false;
    bool m_isOnErrand = false;
    bool m_awaitsDiscovery = false;
    bool m_surveyFailed = false; ///< It is not tried again until the robot moves.
};

} // namespace meno
