#pragma once

#include "core/sonar/basic_features.h"

/// A trace in the vocabulary of GRDT's paper.
namespace meno {

/// Sensors that look the same way, to the nearest 45°.
struct SensorClass
{
    std::string name;
    std::vector<int> sensors;
};

std::vector<SensorClass> sensorClassesOf(const SonarTrace &trace);

/// `stable(Trace, Orientation, Sensor, From, To, Gradient)` and so on. The two angles are in degrees.
Terms featureFacts(const SonarTrace &trace, double tolerance = usualTolerance);
/// `sclass(Trace, Sensor, From, To, Class)`.
Terms classFacts(const SonarTrace &trace);
/// `opposite(left_side, right_side)` and so on, each pair once.
Terms oppositeFacts();
/// `ranges(Trace, Sensor, [Metres or none, …])`, from which a chart is drawn.
Terms rangeFacts(const SonarTrace &trace);

/// `d1succ(1, 2)` to `d4succ(1, 5)`, for the time points up to `last`.
Terms delayFacts(int last);
/// `soon(Trace, T1, T2)` if T2 is one to six time points later on the same straight drive. The ends of a drive are left
/// out: nothing that is sensed really begins or ends there.
Terms soonFacts(const SonarTrace &trace);

/// All that the learned levels need in order to classify the trace.
Scene sceneOf(const SonarTrace &trace, double tolerance = usualTolerance);

} // namespace meno
