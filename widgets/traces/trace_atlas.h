#pragma once

#include "core/sonar/trace_facts.h"
#include "sessions/change.h"

namespace meno {

/// What one sensor measured on one trace.
struct SensorSeries
{
    int sensor;
    std::vector<Echo> echoes{}; ///< From time point 1.
    std::vector<BasicFeature> features{};
};

struct ChartedTrace
{
    std::string name;
    std::vector<SensorSeries> series{};
    std::vector<SensorClass> classes{};

    static ChartedTrace of(const SonarTrace &trace);

    /// The series of a sensor's number or of a class's name.
    std::vector<const SensorSeries *> seriesOf(const Term &who) const;
};

/// The stretch of a trace that an atom speaks of.
struct TraceSpan
{
    int trace;
    std::optional<Term> who; ///< A sensor or a class. None if it is about the whole robot.
    int from;
    int to;
    std::string label; ///< The atom's other arguments.

    auto operator<=>(const TraceSpan &) const = default;
};

/// Traces, ready to be drawn.
struct TraceAtlas
{
    std::vector<ChartedTrace> traces{};
    bool isSimulated = false;

    /// From the facts `ranges/3` and `sclass/5`. A sensor's basic features are the task's, or else are worked out.
    static TraceAtlas of(const TaskInput &input);

    /// For `name(Trace, Sensor or Class, From, To, …)` and `name(Trace, Time, …)`.
    std::optional<TraceSpan> spanOf(const Term &atom) const;
};

} // namespace meno
