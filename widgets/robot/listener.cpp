#include "widgets/robot/listener.h"

#include "core/base/ranges.h"
#include "core/sonar/classifier.h"
#include "core/sonar/ring.h"
#include "widgets/robot/outing.h"

#include <span>

namespace meno {
namespace {

constexpr std::size_t posesOfContext = 16; ///< What fires now may have begun this long ago.
constexpr double sameMark = 0.8;           ///< Metres.

} // namespace

Listener::Listener(Workbench &workbench, Outing &outing, QObject *parent)
    : QObject(parent), m_workbench(workbench), m_outing(outing), m_job(workbench.addRunner(this))
{
    connect(&outing, &Outing::replaced, this, &Listener::forget);
    connect(&outing, &Outing::moved, this, &Listener::listen);
    connect(m_job, &JobRunner::finished, this, &Listener::listen);
}

void Listener::setOn(bool on)
{
    m_isOn = on;
    forget();
}

std::vector<Echo> Listener::echoes() const
{
    const Expedition *expedition = m_outing.expedition();
    return m_faces && expedition ? ring::echoesAt(expedition->robot().pose(), *m_faces, m_heardUpTo)
                                 : std::vector<Echo>();
}

void Listener::forget()
{
    m_job->cancel();
    m_faces.reset();
    m_marks.clear();
    m_heardUpTo = 0;
    Q_EMIT heard();
    listen();
}

void Listener::listen()
{
    const Expedition *expedition = m_outing.expedition();
    if (!m_isOn || m_job->isBusy() || !expedition || expedition->robot().site().isLog())
        return;
    const std::vector<Pose> &trail = expedition->robot().trail();
    if (trail.size() == m_heardUpTo)
        return;
    const Outline way =
        mapped(std::span(trail).subspan(m_heardUpTo - std::min(m_heardUpTo, posesOfContext)), &Pose::at);
    m_heardUpTo = trail.size();
    const auto job = [this, way, known = m_faces, site = expedition->robot().sharedSite(), seed = m_heardUpTo,
                      library = m_workbench.state().library](const Work &work, const JobRunner::Deliver &deliver) {
        const auto faces = known ? known : std::make_shared<const std::vector<Wall>>(ring::facesOf(site->building));
        const SonarTrace trace = ring::traceAlong(way, *faces, "t1", seed);
        const auto marks = mapped(highestOf(firingsIn(trace, library, work), library), [&](const Firing &firing) {
            return Mark{firing.conceptId, trace.pose(firing.time).at};
        });
        deliver([=, this] {
            m_faces = faces;
            for (const Mark &mark : marks) {
                const auto isSame = [&](const Mark &other) {
                    return other.conceptId == mark.conceptId && plane::distance(other.at, mark.at) < sameMark;
                };
                if (std::ranges::none_of(m_marks, isSame))
                    m_marks.push_back(mark);
            }
            Q_EMIT heard();
        });
    };
    m_job->start(tr("Listening to the sonar"), job);
}

} // namespace meno
