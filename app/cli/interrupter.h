#pragma once

#include <atomic>
#include <stop_token>
#include <thread>

namespace meno::cli {

/// Turns Ctrl-C, a termination signal and the time limit into a request to stop. A second signal ends the program.
/// Make it before any other thread, so that they all inherit its signal mask.
class Interrupter
{
public:
    /// A limit of 0 is none.
    explicit Interrupter(double seconds);
    ~Interrupter();
    Interrupter(const Interrupter &) = delete;
    Interrupter &operator=(const Interrupter &) = delete;

    std::stop_token token() const { return m_source.get_token(); }
    bool timedOut() const { return m_timedOut; }

private:
    void watch(double seconds);

    std::stop_source m_source;
    std::atomic<bool> m_timedOut = false;
    std::thread m_watcher;
};

} // namespace meno::cli
