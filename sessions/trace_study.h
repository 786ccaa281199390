#pragma once

#include "core/sonar/doorway_rooms.h"
#include "core/sonar/sonar_tasks.h"
#include "sessions/change.h"

namespace meno {

/// Where traces come from: a map with drives, readings with or without poses, or else random rooms.
struct TraceOrigin
{
    int count = usualTraces;
    std::string map{};
    double resolution = 0;
    std::string drives{};
    std::string readings{};
    std::string poses{};
    double step = 0.03; ///< Metres between readings that have no poses.
    double tolerance = usualTolerance;
    int seed = 1;
};

/// Traces, their basic features, and the tasks that they have examples for.
struct TraceStudy
{
    bool isSimulated = false;
    std::vector<SonarTrace> traces{};
    std::vector<TaskTexts> tasks{};
    Scene features{"features.pl"};

    std::int64_t measurements() const;
};

/// Throws `Error`.
TraceStudy studyOf(const TraceOrigin &origin, const Work &work = {});

/// Whether the task's files say that its traces were simulated.
bool hasSimulatedTraces(const TaskInput &input);

} // namespace meno
