#pragma once

#include "sessions/classroom/engine.h"

namespace meno::classroom {

struct Slide
{
    int step = 0;
    Frame frame{}; ///< Empty for a step that runs nothing.
};

/// A lesson that has been run on its inputs.
struct Slides
{
    std::vector<Slide> slides{};
    Showing result{};                    ///< Of the last run that has one, without its frames.
    std::optional<Diagnostic> failure{}; ///< The slides end before the run that failed, or that was stopped.
    bool isStopped = false;

    bool isComplete() const { return !failure && !isStopped; }
};

Slides slidesOf(Lecture lecture, const Work &work = {}, int seed = 1);

} // namespace meno::classroom
