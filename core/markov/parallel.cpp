#include "core/markov/parallel.h"

#include <oneapi/tbb/global_control.h>
#include <oneapi/tbb/parallel_for.h>

#include <atomic>
#include <thread>

namespace meno::markov {

void inParallel(std::size_t count, const std::function<void(int)> &job, const Work &work, const Message &stage)
{
    const std::thread::id caller = std::this_thread::get_id();
    std::atomic<int> done = 0;
    tbb::parallel_for(0, static_cast<int>(count), [&](int index) {
        job(index);
        const double fraction = ++done / static_cast<double>(count);
        if (!stage.text.empty() && std::this_thread::get_id() == caller)
            work.progress(stage, fraction);
    });
}

std::shared_ptr<void> threadLimit(int threads)
{
    using tbb::global_control;
    return threads > 0 ? std::make_shared<global_control>(global_control::max_allowed_parallelism, threads) : nullptr;
}

} // namespace meno::markov
