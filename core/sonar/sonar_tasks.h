#pragma once

#include "core/sonar/basic_features.h"
#include "core/sonar/situations.h"

namespace meno {

/// A rule-learning task as the texts of Aleph's files.
struct TaskTexts
{
    std::string name;
    std::string background;
    std::string positives;
    std::string negatives{};
    std::string grammar{}; ///< The ready-made one that suits it, if any.
    std::string accept{};  ///< The criterion that does, if not the usual one.
};

/// s_line, s_jump, sg_line, sg_jump and through_door. The examples of each level are the background of the next. Only
/// `through_door(Trace, Time, Movement)` has negatives: the times at which the robot is not at a door.
std::vector<TaskTexts> doorwayTasks(const std::vector<ClassifiedTrace> &traces, double tolerance = usualTolerance);

/// `action(Time, Action)` for the time points from `first` to `last` of a trace that has actions. The background is
/// `nearest(Time, Arc, Metres)` over all of the trace, for arcs of 30° and of 60° to each side, such as `front_60`.
TaskTexts actionTask(const SonarTrace &trace, int first, int last);
Terms nearestFacts(const SonarTrace &trace);

} // namespace meno
