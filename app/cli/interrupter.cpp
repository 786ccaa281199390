#include "app/cli/interrupter.h"

#include <cerrno>
#include <cmath>
#include <csignal>

namespace meno::cli {
namespace {

constexpr int dismissal = SIGUSR1;

sigset_t watchedSignals()
{
    sigset_t watched;
    sigemptyset(&watched);
    for (const int each : {SIGINT, SIGTERM, dismissal})
        sigaddset(&watched, each);
    return watched;
}

} // namespace

Interrupter::Interrupter(double seconds)
{
    // A handler may do almost nothing, and stopping runs callbacks; so a thread waits for the signals instead.
    const sigset_t watched = watchedSignals();
    pthread_sigmask(SIG_BLOCK, &watched, nullptr);
    m_watcher = std::thread([this, seconds] { watch(seconds); });
}

Interrupter::~Interrupter()
{
    pthread_kill(m_watcher.native_handle(), dismissal);
    m_watcher.join();
}

void Interrupter::watch(double seconds)
{
    const sigset_t watched = watchedSignals();
    const timespec limit{static_cast<time_t>(seconds), static_cast<long>(1e9 * (seconds - std::floor(seconds)))};
    for (bool interrupted = false;;) {
        const int received =
            sigtimedwait(&watched, nullptr, seconds > 0 && !m_source.stop_requested() ? &limit : nullptr);
        if (received == dismissal)
            return;
        if (received < 0 && errno != EAGAIN)
            continue;
        if (received > 0 && interrupted)
            std::_Exit(128 + received);
        interrupted = received > 0;
        m_timedOut = m_timedOut || received < 0;
        m_source.request_stop();
    }
}

} // namespace meno::cli
