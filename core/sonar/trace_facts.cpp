#include "core/sonar/trace_facts.h"

#include "core/base/ranges.h"

#include <array>
#include <numbers>

namespace meno {
namespace {

constexpr std::array classNames{"front_side", "front_left_corner", "left_side",  "back_left_corner",
                                "back_side",  "back_right_corner", "right_side", "front_right_corner"};

/// From 0 to `parts` - 1.
int partOfCircle(double radians, int parts)
{
    const double turns = radians / (2 * std::numbers::pi);
    return static_cast<int>(std::lround((turns - std::floor(turns)) * parts) % parts);
}

} // namespace

std::vector<SensorClass> sensorClassesOf(const SonarTrace &trace)
{
    std::vector<SensorClass> classes = mapped(classNames, [](const char *name) { return SensorClass{name}; });
    for (const int sensor : indices(trace.bearings.size()))
        classes[partOfCircle(trace.bearings[sensor], static_cast<int>(classes.size()))].sensors.push_back(sensor);
    return filtered(classes, [](const SensorClass &each) { return !each.sensors.empty(); });
}

Terms featureFacts(const SonarTrace &trace, double tolerance)
{
    return mapped(basicFeaturesOf(trace, tolerance), [&](const BasicFeature &feature) {
        const int orientation = partOfCircle(trace.pose(feature.from).heading + trace.bearings[feature.sensor], 360);
        return compound(keyword(feature.kind), {atom(trace.name), integer(orientation), integer(feature.sensor),
                                                integer(feature.from), integer(feature.to), integer(feature.degrees)});
    });
}

Terms classFacts(const SonarTrace &trace)
{
    Terms facts;
    for (const auto &[name, sensors] : sensorClassesOf(trace)) {
        for (const int sensor : sensors)
            facts.push_back(compound(
                "sclass", {atom(trace.name), integer(sensor), integer(1), integer(trace.length()), atom(name)}));
    }
    return facts;
}

Terms oppositeFacts()
{
    constexpr std::size_t half = classNames.size() / 2;
    return mapped(indices(half), [](int i) {
        return compound("opposite", {atom(classNames[i]), atom(classNames[i + half])});
    });
}

Terms rangeFacts(const SonarTrace &trace)
{
    return mapped(indices(trace.bearings.size()), [&](int sensor) {
        const Terms ranges = mapped(trace.moments, [&](const SonarTrace::Moment &moment) {
            const Echo &echo = moment.echoes[sensor];
            return echo.isLost() ? atom("none") : real(std::round(echo.range * 1e3) / 1e3);
        });
        return compound("ranges", {atom(trace.name), integer(sensor), list(ranges)});
    });
}

Terms delayFacts(int last)
{
    Terms facts;
    for (int delay = 1; delay <= 4; ++delay) {
        const std::string name = 'd' + std::to_string(delay) + "succ";
        for (int time = 1; time + delay <= last; ++time)
            facts.push_back(compound(name, {integer(time), integer(time + delay)}));
    }
    return facts;
}

Terms soonFacts(const SonarTrace &trace)
{
    Terms facts;
    const auto isUnderWay = [&](int time) {
        return time < trace.length() && !turnsBefore(time, trace) && !turnsBefore(time + 1, trace);
    };
    for (int time = 2; time < trace.length(); ++time) {
        for (int later = time + 1; later <= time + 6 && isUnderWay(time) && isUnderWay(later); ++later)
            facts.push_back(compound("soon", {atom(trace.name), integer(time), integer(later)}));
    }
    return facts;
}

Scene sceneOf(const SonarTrace &trace, double tolerance)
{
    Scene scene{trace.name, featureFacts(trace, tolerance)};
    for (const Terms &more : {classFacts(trace), oppositeFacts(), delayFacts(trace.length()), soonFacts(trace)})
        append(scene.facts, more);
    return scene;
}

} // namespace meno
