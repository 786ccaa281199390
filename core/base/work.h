#pragma once

#include "core/base/message.h"

#include <stop_token>

namespace meno {

/// The link between long work and whoever waits for it. The callbacks run on the thread that does the work.
struct Work
{
    std::stop_token stop;
    std::function<void(const Message &stage, double fraction)> onProgress;
    Warn onWarning;

    bool stopped() const { return stop.stop_requested(); }

    void progress(const Message &stage, double fraction) const
    {
        if (onProgress)
            onProgress(stage, fraction);
    }

    void warn(const Diagnostic &diagnostic) const
    {
        if (onWarning)
            onWarning(diagnostic);
    }
};

} // namespace meno
