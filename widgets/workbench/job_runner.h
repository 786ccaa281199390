#pragma once

#include "core/base/work.h"

#include <QObject>

#include <list>
#include <thread>

namespace meno {

/// Runs one job at a time off the UI thread. A job must touch only what it captured by value; it hands its results
/// back through `Deliver`. Every signal and every delivery happens on the UI thread, in the order sent.
class JobRunner : public QObject
{
    Q_OBJECT

public:
    /// Runs a function on the UI thread, unless the job has been cancelled or replaced by then.
    using Deliver = std::function<void(std::function<void()>)>;
    using Job = std::function<void(const Work &, const Deliver &)>;

    using QObject::QObject;
    /// Stops the jobs and waits for them.
    ~JobRunner() override;

    /// Cancels the job that is running, if any.
    void start(const QString &stage, Job job);
    /// Asks the job to end early. What it delivers still arrives.
    void stop();
    /// The same, but nothing more arrives.
    void cancel();

    bool isBusy() const { return m_busy; }
    const QString &stage() const { return m_stage; }
    /// From 0 to 1, or negative if not known.
    double fraction() const { return m_fraction; }

Q_SIGNALS:
    void progressed();
    void warned(const meno::Diagnostic &warning);
    void failed(const meno::Diagnostic &error);
    /// Not for a job that was cancelled.
    void finished();

private:
    void run(const Job &job, const std::stop_token &stop, const Deliver &deliver);
    void report(bool busy, const QString &stage, double fraction);

    std::list<std::jthread> m_threads;
    int m_generation = 0;
    bool m_busy = false;
    QString m_stage;
    double m_fraction = -1;
};

} // namespace meno
