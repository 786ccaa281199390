#include "core/sonar/sonar_tasks.h"

#include "core/base/ranges.h"
#include "core/logic/writer.h"
#include "core/sonar/trace_facts.h"

#include <array>
#include <numbers>

namespace meno {
namespace {

/// Each predicate's together, so that Prolog does not warn.
std::string textOf(Terms facts)
{
    std::ranges::stable_sort(facts, {}, &Term::name);
    std::string lines;
    for (const Term &fact : facts)
        lines.append(text(fact)).append(".\n");
    return lines;
}

Terms doorExamples(const ClassifiedTrace &each, bool positive)
{
    const auto example = [&](int time, Movement movement) {
        return compound("through_door", {atom(each.trace.name), integer(time), atom(keyword(movement))});
    };
    if (positive)
        return each.throughDoor ? Terms{example(each.timeInDoor, *each.throughDoor)} : Terms();
    Terms examples;
    for (int time = 1; time <= each.trace.length(); ++time) {
        if (!each.isAtDoor(time))
            append(examples, Terms{example(time, Movement::Parallel), example(time, Movement::Diagonal)});
    }
    return examples;
}

/// To each of the four sides, a narrow arc and a wide one.
std::vector<SensorClass> arcsOf(const SonarTrace &trace)
{
    constexpr double degree = std::numbers::pi / 180;
    const std::array<std::string, 4> sides{"front", "left", "back", "right"};
    std::vector<SensorClass> arcs;
    for (const int side : indices(sides.size())) {
        for (const int width : {30, 60}) {
            const auto isWithin = [&](int sensor) {
                return std::abs(std::remainder(trace.bearings[sensor] / degree - 90 * side, 360)) < width / 2.0 + 1;
            };
            arcs.push_back({joined({sides[side], std::to_string(width)}, "_"),
                            filtered(indices(trace.bearings.size()), isWithin)});
        }
    }
    return filtered(arcs, [](const SensorClass &arc) { return !arc.sensors.empty(); });
}

} // namespace

std::vector<TaskTexts> doorwayTasks(const std::vector<ClassifiedTrace> &traces, double tolerance)
{
    const auto ofAll = [&](const auto &factsOf) {
        Terms facts;
        for (const ClassifiedTrace &each : traces)
            append(facts, std::invoke(factsOf, each));
        return textOf(std::move(facts));
    };
    int longest = 0;
    for (const ClassifiedTrace &each : traces)
        longest = std::max(longest, each.trace.length());

    const std::string ranges = ofAll([](const ClassifiedTrace &each) { return rangeFacts(each.trace); });
    const std::string features =
        ofAll([&](const ClassifiedTrace &each) { return featureFacts(each.trace, tolerance); }) + ranges;
    const std::string classes = ofAll([](const ClassifiedTrace &each) { return classFacts(each.trace); }) +
                                textOf(delayFacts(longest)) + ranges;
    const std::string lines = ofAll(&ClassifiedTrace::lines);
    const std::string jumps = ofAll(&ClassifiedTrace::jumps);
    const std::string groupJumps = ofAll(&ClassifiedTrace::groupJumps);
    return {{"s_line", features, lines, {}, "single_sensor"},
            {"s_jump", features, jumps, {}, "single_sensor"},
            {"sg_line", lines + classes, ofAll(&ClassifiedTrace::groupLines), {}, "sensor_group"},
            {"sg_jump", jumps + classes, groupJumps, {}, "sensor_group"},
            {"through_door", groupJumps + textOf(oppositeFacts()) + ofAll([](const ClassifiedTrace &each) {
                                 return soonFacts(each.trace);
                             }) + ranges,
             ofAll([](const ClassifiedTrace &each) { return doorExamples(each, true); }),
             ofAll([](const ClassifiedTrace &each) { return doorExamples(each, false); }), "door",
             "pos >= 2, neg =:= 0"}};
}

Terms nearestFacts(const SonarTrace &trace)
{
    constexpr float farthest = 99; // For an arc with no echo.
    const std::vector<SensorClass> classes = arcsOf(trace);
    Terms facts;
    for (int time = 1; time <= trace.length(); ++time) {
        for (const auto &[name, sensors] : classes) {
            const float range =
                std::ranges::min(mapped(sensors, [&](int sensor) { return trace.echo(time, sensor).range; }));
            facts.push_back(compound(
                "nearest", {integer(time), atom(name), real(std::round(std::min(range, farthest) * 1e3) / 1e3)}));
        }
    }
    return facts;
}

TaskTexts actionTask(const SonarTrace &trace, int first, int last)
{
    std::vector<std::string> actions = mapped(trace.moments, &SonarTrace::Moment::action);
    sortUnique(actions);
    Terms positives;
    Terms negatives;
    for (int time = first; time <= last; ++time) {
        for (const std::string &action : actions)
            (action == trace.moments[time - 1].action ? positives : negatives)
                .push_back(compound("action", {integer(time), atom(action)}));
    }
    const std::string bias = ":- modeh(1, action(+time, #action)).\n"
                             ":- modeb(*, nearest(+time, #arc, -metres)).\n"
                             ":- modeb(1, (+metres) =< (#metres)).\n"
                             ":- modeb(1, (+metres) >= (#metres)).\n"
                             ":- determination(action/2, nearest/3).\n"
                             ":- determination(action/2, (=<)/2).\n"
                             ":- determination(action/2, (>=)/2).\n"
                             ":- set(clauselength, 6).\n"
                             ":- set(minacc, 0.98).\n"
                             ":- set(noise, 20).\n"
                             ":- set(minpos, 10).\n";
    return {"action", bias + textOf(nearestFacts(trace)), textOf(positives), textOf(negatives)};
}

} // namespace meno
