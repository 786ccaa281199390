#include "core/sonar/basic_features.h"

#include "core/base/ranges.h"
#include "core/domains/plane.h"

#include <array>
#include <numbers>

namespace meno {
namespace {

using enum BasicFeature::Kind;

constexpr double standstill = 0.005; ///< Metres.
/// Half a beam. After such a turn a sensor looks at something else, which would pass for a jump.
constexpr double sharpTurn = 12.5 * std::numbers::pi / 180;

bool isSteep(BasicFeature::Kind kind)
{
    return kind == IncreasingPeak || kind == DecreasingPeak || kind == SomethingHappened;
}

BasicFeature::Kind kindOf(double gradient, double tolerance)
{
    const double size = std::abs(gradient);
    const bool rises = gradient > 0;
    if (size <= tolerance)
        return Stable;
    if (size < 1 - tolerance)
        return rises ? Increasing : Decreasing;
    if (size <= 1 + tolerance)
        return rises ? StraightAway : StraightTo;
    return rises ? IncreasingPeak : DecreasingPeak;
}

/// A feature that is growing.
struct Run
{
    BasicFeature::Kind kind;
    int from;
    int to;
    double change = 0;
    double driven = 0;

    double gradient() const { return driven > 0 ? change / driven : 0; }
};

Run stepTo(int time, int sensor, const SonarTrace &trace, double tolerance)
{
    const Echo &before = trace.echo(time - 1, sensor);
    const Echo &after = trace.echo(time, sensor);
    const double driven = plane::distance(trace.pose(time - 1).at, trace.pose(time).at);
    if (driven < standstill)
        return {NoMovement, time - 1, time};
    if (before.isLost() || after.isLost() || turnsBefore(time, trace))
        return {NoMeasurement, time - 1, time};
    const double change = after.range - before.range;
    return {kindOf(change / driven, tolerance), time - 1, time, change, driven};
}

bool continues(const Run &run, const Run &step, double tolerance)
{
    if (isSteep(run.kind) || run.kind != step.kind)
        return isSteep(run.kind) && isSteep(step.kind);
    return (run.kind != Increasing && run.kind != Decreasing) ||
           std::abs(run.gradient() - step.gradient()) <= 2 * tolerance;
}

} // namespace

std::string keyword(BasicFeature::Kind kind)
{
    return std::array{
        "stable",    "increasing", "decreasing",     "straight_away", "straight_to",
        "incr_peak", "decr_peak",  "no_measurement", "no_movement",   "something_happened"}[static_cast<int>(kind)];
}

bool turnsBefore(int time, const SonarTrace &trace)
{
    return std::abs(std::remainder(trace.pose(time).heading - trace.pose(time - 1).heading, 2 * std::numbers::pi)) >
           sharpTurn;
}

std::vector<BasicFeature> basicFeaturesOf(const SonarTrace &trace, double tolerance)
{
    std::vector<BasicFeature> features;
    for (const int sensor : indices(trace.bearings.size())) {
        std::vector<Run> runs;
        for (int time = 2; time <= trace.length(); ++time) {
            const Run step = stepTo(time, sensor, trace, tolerance);
            if (runs.empty() || !continues(runs.back(), step, tolerance)) {
                runs.push_back(step);
                continue;
            }
            Run &run = runs.back();
            run = {isSteep(run.kind) ? SomethingHappened : run.kind, run.from, time, run.change + step.change,
                   run.driven + step.driven};
        }
        for (const Run &run : runs) {
            const auto degrees = static_cast<int>(std::lround(std::atan(run.gradient()) * 180 / std::numbers::pi));
            features.push_back({run.kind, sensor, run.from, run.to, degrees});
        }
    }
    return features;
}

} // namespace meno
