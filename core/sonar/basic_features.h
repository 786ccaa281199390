#pragma once

#include "core/sonar/trace.h"

namespace meno {

/// A stretch of time in which one sensor's distance changes evenly. The gradient is that change over the distance
/// driven.
struct BasicFeature
{
    enum class Kind : std::uint8_t {
        Stable,
        Increasing,
        Decreasing,
        StraightAway, ///< The gradient is about 1.
        StraightTo,
        IncreasingPeak, ///< One step that is steeper than that.
        DecreasingPeak,
        NoMeasurement,
        NoMovement,
        SomethingHappened,
    };

    Kind kind;
    int sensor;
    int from; ///< Time points. The next feature starts where this one ends.
    int to;
    int degrees; ///< The gradient as an angle; 0 if it has none.

    bool operator==(const BasicFeature &) const = default;
};

/// The predicate's name.
std::string keyword(BasicFeature::Kind kind);

/// Whether the robot turns so sharply on its way to this time point that the ranges cannot be compared.
bool turnsBefore(int time, const SonarTrace &trace);

/// Gradients that differ by no more than this count as the same.
constexpr double usualTolerance = 0.12;

/// Sensor by sensor, in the order of time.
std::vector<BasicFeature> basicFeaturesOf(const SonarTrace &trace, double tolerance = usualTolerance);

} // namespace meno
