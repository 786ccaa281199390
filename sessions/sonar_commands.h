#pragma once

#include "core/sonar/classifier.h"
#include "core/sonar/sonar_tasks.h"
#include "core/world/robot.h"
#include "sessions/state.h"

/// These throw `Error`.
namespace meno {

/// Sonar is simulated, so it needs a map and not a log.
void requireBuilding(const Site &site);

/// What the sonars measure along a robot's trail, and what the highest learned theories make of that.
struct Hearing
{
    SonarTrace trace;
    std::vector<Firing> firings;
    Scene scene; ///< The basic features, and what every theory derives.
};

Hearing hearingOf(const Robot &robot, const Library &library, const Work &work = {});

/// The traces of a person's drives in a building.
std::vector<ClassifiedTrace> tracesOfDrives(const Site &site, const prolog::Source &drives, int seed,
                                            const Work &work = {});

/// NAME.b, NAME.f, and NAME.n if there are negatives.
std::vector<prolog::Source> filesOf(const TaskTexts &texts);
std::shared_ptr<const TaskInput> taskInputOf(const TaskTexts &texts, const Work &work = {});

} // namespace meno
