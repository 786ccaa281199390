#pragma once

#include "core/base/work.h"
#include "core/concepts/library.h"
#include "core/sonar/trace.h"

namespace meno {

/// A fact that a learned theory derives from a trace.
struct Firing
{
    int conceptId;
    Term fact;
    int time; ///< The last time point that it names.
};

/// What the library's learned theories make of a trace, each level from the facts of those below it. By theory, and
/// then by time.
std::vector<Firing> firingsIn(const SonarTrace &trace, const Library &library, const Work &work = {});

/// Those of the theories that no other of them is built on.
std::vector<Firing> highestOf(const std::vector<Firing> &firings, const Library &library);

} // namespace meno
