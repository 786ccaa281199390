#include "widgets/repair/mark_checker.h"

#include "sessions/marks.h"

namespace meno {

MarkChecker::MarkChecker(Workbench &workbench, QObject *parent)
    : QObject(parent), m_workbench(workbench), m_job(workbench.addRunner(this))
{
    connect(&workbench, &Workbench::sessionReplaced, this, [this] { m_checked = {}; });
    connect(&workbench, &Workbench::changed, this, &MarkChecker::check);
}

void MarkChecker::check()
{
    const State &state = m_workbench.state();
    const bool isAsItWas =
        !m_checked.marks.empty() && state.library == m_checked.library &&
        std::ranges::equal(state.scenes, m_checked.scenes, {}, &SceneRecord::input, &SceneRecord::input);
    if (m_checked.marks.empty() || isAsItWas) {
        if (m_job->isBusy())
            m_job->cancel();
        m_checked = state.marks.empty() ? State() : state;
        return;
    }
    const auto job = [this, before = m_checked, state](prolog::Trust trust, const Work &work,
                                                       const JobRunner::Deliver &deliver) {
        warnOfBrokenMarks(before, state, work, trust);
        deliver([this, state] { m_checked = state; });
    };
    m_job->start(tr("Checking the marks"), m_workbench.withTrust(m_checked.marks.back().where, job, [] {}));
}

} // namespace meno
