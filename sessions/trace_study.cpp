#include "sessions/trace_study.h"

#include "core/base/ranges.h"
#include "core/formats/sonar_file.h"
#include "core/sonar/trace_facts.h"
#include "sessions/robot_commands.h"
#include "sessions/scene_commands.h"
#include "sessions/sonar_commands.h"

namespace meno {
namespace {

constexpr std::string_view simulationNotice = "% The sonar traces are simulated.\n";

TraceStudy simulated(const TraceOrigin &origin, const Work &work)
{
    const std::vector<ClassifiedTrace> classified =
        origin.map.empty() ? generateTraces(origin.count, origin.seed, work)
                           : tracesOfDrives(*readSite(origin.map, origin.resolution, work),
                                            readSource(origin.drives, work), origin.seed, work);
    TraceStudy study{true, mapped(classified, &ClassifiedTrace::trace), doorwayTasks(classified, origin.tolerance)};
    std::erase_if(study.tasks, [](const TaskTexts &task) { return task.positives.empty(); });
    for (TaskTexts &task : study.tasks)
        task.background.insert(0, simulationNotice);
    return study;
}

TraceStudy recorded(const TraceOrigin &origin, const Work &work)
{
    const prolog::Source source = readSource(origin.readings, work);
    const SonarTrace trace = origin.poses.empty() ? readSonarTable(source, origin.step)
                                                  : readPioneerSonars(source, readSource(origin.poses, work));
    TraceStudy study{.traces = {trace}};
    if (!trace.moments[0].action.empty())
        study.tasks = {actionTask(trace, 1, trace.length())};
    return study;
}

} // namespace

std::int64_t TraceStudy::measurements() const
{
    std::int64_t count = 0;
    for (const SonarTrace &trace : traces)
        count += trace.length() * std::ssize(trace.bearings);
    return count;
}

TraceStudy studyOf(const TraceOrigin &origin, const Work &work)
{
    TraceStudy study = origin.readings.empty() ? simulated(origin, work) : recorded(origin, work);
    for (const SonarTrace &trace : study.traces)
        append(study.features.facts, featureFacts(trace, origin.tolerance));
    return study;
}

bool hasSimulatedTraces(const TaskInput &input)
{
    return std::ranges::any_of(input.files,
                               [](const prolog::Source &file) { return file.text.starts_with(simulationNotice); });
}

} // namespace meno
