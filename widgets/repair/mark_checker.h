#pragma once

#include "widgets/workbench/workbench.h"

namespace meno {

/// Checks each change of the concepts or the scenes against the marks, and has the window name those that it breaks.
class MarkChecker : public QObject
{
    Q_OBJECT

public:
    MarkChecker(Workbench &workbench, QObject *parent);

private:
    void check();

    Workbench &m_workbench;
    JobRunner *m_job;
    State m_checked; ///< It stays behind while changes come faster than they are checked.
};

} // namespace meno
