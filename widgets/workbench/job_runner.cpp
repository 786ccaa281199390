#include "widgets/workbench/job_runner.h"

#include "core/explain/translation.h"

#include <QElapsedTimer>

namespace meno {

JobRunner::~JobRunner()
{
    stop();
    m_threads.clear();
}

void JobRunner::start(const QString &stage, Job job)
{
    stop();
    const Deliver deliver = [this, generation = ++m_generation](std::function<void()> action) {
        const auto unlessStale = [this, generation, action = std::move(action)] {
            if (generation == m_generation)
                action();
        };
        QMetaObject::invokeMethod(this, unlessStale, Qt::QueuedConnection);
    };
    // A cancelled job may take a moment to end, and the window does not wait for it: it is joined once it has.
    const auto thread = m_threads.emplace(m_threads.end());
    *thread = std::jthread([this, thread, deliver, job = std::move(job)](const std::stop_token &stop) {
        run(job, stop, deliver);
        QMetaObject::invokeMethod(
            this, [this, thread] { m_threads.erase(thread); }, Qt::QueuedConnection);
    });
    report(true, stage, -1);
}

void JobRunner::run(const Job &job, const std::stop_token &stop, const Deliver &deliver)
{
    constexpr int progressMilliseconds = 50;
    QElapsedTimer sinceProgress;
    sinceProgress.start();
    const auto showProgress = [&](const Message &stage, double fraction) {
        if (sinceProgress.elapsed() >= progressMilliseconds && sinceProgress.restart() > 0)
            deliver([=, this] { report(true, translated(stage), fraction); });
    };
    const auto fail = [&](const Diagnostic &error) { deliver([=, this] { Q_EMIT failed(error); }); };
    try {
        job({stop, showProgress, [&](const Diagnostic &warning) { deliver([=, this] { Q_EMIT warned(warning); }); }},
            deliver);
    } catch (const Error &error) {
        if (!stop.stop_requested())
            fail(error.diagnostic());
    } catch (const std::exception &failure) {
        fail(unexpected(failure));
    }
    deliver([this] {
        report(false, {}, -1);
        Q_EMIT finished();
    });
}

void JobRunner::stop()
{
    for (std::jthread &thread : m_threads)
        thread.request_stop();
}

void JobRunner::cancel()
{
    stop();
    ++m_generation;
    report(false, {}, -1);
}

void JobRunner::report(bool busy, const QString &stage, double fraction)
{
    m_busy = busy;
    m_stage = stage;
    m_fraction = fraction;
    Q_EMIT progressed();
}

} // namespace meno
