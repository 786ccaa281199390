#include "widgets/traces/trace_atlas.h"

#include "core/base/ranges.h"
#include "core/logic/writer.h"
#include "core/sonar/ring.h"
#include "sessions/trace_study.h"

#include <unordered_map>

namespace meno {
namespace {

/// -1 unless it can be a sensor's number or a time point.
int countIn(const Term &term)
{
    constexpr double most = 1e7;
    return term.isInteger() && term.value() >= 0 && term.value() < most ? static_cast<int>(term.value()) : -1;
}

Echo echoIn(const Term &range)
{
    constexpr double farthest = 1e6;
    const double metres = range.isNumber() ? range.value() : -1;
    return metres >= 0 && metres < farthest ? Echo{static_cast<float>(metres)} : Echo();
}

std::vector<BasicFeature> featuresOf(const SensorSeries &series)
{
    SonarTrace drive{.bearings = {0}};
    for (const Echo &echo : series.echoes)
        drive.moments.push_back({{{drive.length() * ring::spacing, 0}}, {echo}});
    return basicFeaturesOf(drive);
}

template <typename Element, typename Key>
Element &entryFor(std::vector<Element> &elements, const Key &key, Key Element::*member)
{
    const auto found = std::ranges::find(elements, key, member);
    return found != elements.end() ? *found : elements.emplace_back(Element{key});
}

std::optional<BasicFeature::Kind> featureKindOf(const Term &literal)
{
    using Kind = BasicFeature::Kind;
    static const std::vector<std::string> names =
        mapped(indices(static_cast<int>(Kind::SomethingHappened) + 1), [](int kind) { return keyword(Kind(kind)); });
    const int index = literal.arity() == 6 ? indexOf(names, literal.name) : -1;
    return index < 0 ? std::nullopt : std::optional(Kind(index));
}

void noteFact(const Term &fact, ChartedTrace &trace)
{
    if (fact.is("sclass", 5)) {
        entryFor(trace.classes, plainText(fact.args[4]), &SensorClass::name).sensors.push_back(countIn(fact.args[1]));
    } else if (const auto kind = featureKindOf(fact)) {
        const BasicFeature feature{*kind, countIn(fact.args[2]), countIn(fact.args[3]), countIn(fact.args[4]), 0};
        const auto series = std::ranges::find(trace.series, feature.sensor, &SensorSeries::sensor);
        if (series != trace.series.end() && feature.from >= 1 && feature.from < feature.to)
            series->features.push_back(feature);
    }
}

} // namespace

ChartedTrace ChartedTrace::of(const SonarTrace &trace)
{
    ChartedTrace result{.name = trace.name, .classes = sensorClassesOf(trace)};
    for (const int sensor : indices(trace.bearings.size()))
        result.series.push_back(
            {sensor, mapped(trace.moments, [&](const SonarTrace::Moment &moment) { return moment.echoes[sensor]; })});
    for (const BasicFeature &feature : basicFeaturesOf(trace))
        result.series[feature.sensor].features.push_back(feature);
    return result;
}

std::vector<const SensorSeries *> ChartedTrace::seriesOf(const Term &who) const
{
    const auto group = std::ranges::find(classes, plainText(who), &SensorClass::name);
    const std::vector<int> sensors = group == classes.end() ? std::vector{countIn(who)} : group->sensors;
    std::vector<const SensorSeries *> found;
    for (const SensorSeries &each : series) {
        if (contains(sensors, each.sensor))
            found.push_back(&each);
    }
    return found;
}

TraceAtlas TraceAtlas::of(const TaskInput &input)
{
    TraceAtlas atlas{.isSimulated = hasSimulatedTraces(input)};
    const Terms &facts = input.task.background.facts;
    for (const Term &fact : facts) {
        if (!fact.is("ranges", 3) || countIn(fact.args[1]) < 0 || !fact.args[2].is("[|]", 2))
            continue;
        ChartedTrace &trace = entryFor(atlas.traces, plainText(fact.args[0]), &ChartedTrace::name);
        entryFor(trace.series, countIn(fact.args[1]), &SensorSeries::sensor).echoes =
            mapped(elementsOf(fact.args[2]), echoIn);
    }
    if (atlas.traces.empty())
        return atlas;

    std::unordered_map<std::string, ChartedTrace *> named;
    for (ChartedTrace &trace : atlas.traces)
        named[trace.name] = &trace;
    for (const Term &fact : facts) {
        if (const auto trace = fact.arity() < 5 ? named.end() : named.find(plainText(fact.args[0]));
            trace != named.end())
            noteFact(fact, *trace->second);
    }
    for (ChartedTrace &trace : atlas.traces) {
        if (trace.classes.empty() && atlas.isSimulated)
            trace.classes = sensorClassesOf({.bearings = ring::bearings()});
        for (SensorSeries &series : trace.series) {
            if (series.features.empty())
                series.features = featuresOf(series);
            std::ranges::sort(series.features, {}, &BasicFeature::from);
        }
    }
    return atlas;
}

std::optional<TraceSpan> TraceAtlas::spanOf(const Term &atom) const
{
    const Terms &args = atom.args;
    const auto trace =
        args.size() < 2 ? traces.end() : std::ranges::find(traces, plainText(args[0]), &ChartedTrace::name);
    if (trace == traces.end())
        return std::nullopt;
    const int index = static_cast<int>(trace - traces.begin());
    const auto labelFrom = [&](int first) {
        return joined(mapped(Terms(args.begin() + first, args.end()), plainText), ", ");
    };
    if (args.size() < 4 || countIn(args[2]) < 1 || countIn(args[3]) < 1) {
        const int time = countIn(args[1]);
        return time < 1 ? std::nullopt : std::optional(TraceSpan{index, std::nullopt, time, time, labelFrom(2)});
    }
    if (trace->seriesOf(args[1]).empty())
        return std::nullopt;
    const auto [from, to] = std::minmax({countIn(args[2]), countIn(args[3])});
    return TraceSpan{index, args[1], from, to, labelFrom(4)};
}

} // namespace meno
