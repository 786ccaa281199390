#pragma once

#include "core/sonar/trace.h"
#include "core/world/wall.h"
#include "widgets/workbench/job_runner.h"

#include <memory>

namespace meno {

class Outing;
class Workbench;

/// The robot's ring of sonars, and what the library's learned theories make of the last few metres as it drives.
class Listener : public QObject
{
    Q_OBJECT

public:
    /// Where a theory has fired.
    struct Mark
    {
        int conceptId;
        Spot at;
    };

    Listener(Workbench &workbench, Outing &outing, QObject *parent = nullptr);

    void setOn(bool on);
    /// At the robot's pose. None while it is off, or in a log.
    std::vector<Echo> echoes() const;
    const std::vector<Mark> &marks() const { return m_marks; }

Q_SIGNALS:
    void heard();

private:
    void forget();
    void listen();

    Workbench &m_workbench;
    Outing &m_outing;
    JobRunner *m_job;
    bool m_isOn = false;
    std::shared_ptr<const std::vector<Wall>> m_faces;
    std::size_t m_heardUpTo = 0; ///< Poses of the trail.
    std::vector<Mark> m_marks;
};

} // namespace meno
