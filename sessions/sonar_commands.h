#pragma once

#include "core/sonar/sonar_tasks.h"
#include "core/world/site.h"
#include "sessions/state.h"

/// These throw `Error`.
namespace meno {

/// The traces of a person's drives in a building.
std::vector<ClassifiedTrace> tracesOfDrives(const Site &site, const prolog::Source &drives, int seed,
                                            const Work &work = {});

/// NAME.b, NAME.f, and NAME.n if there are negatives.
std::vector<prolog::Source> filesOf(const TaskTexts &texts);
std::shared_ptr<const TaskInput> taskInputOf(const TaskTexts &texts, const Work &work = {});

} // namespace meno
