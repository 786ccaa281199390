#include "sessions/sonar_commands.h"

#include "core/base/random.h"
#include "core/base/ranges.h"
#include "core/formats/sonar_file.h"
#include "core/formats/task_reader.h"
#include "core/sonar/ring.h"
#include "core/sonar/trace_facts.h"
#include "core/world/ray.h"

namespace meno {

void requireBuilding(const Site &site)
{
    if (site.isLog())
        throw Error({site.name}, phrase("sessions", "Sonar cannot be simulated in a laser log."),
                    phrase("sessions", "Give a map."));
}

Hearing hearingOf(const Robot &robot, const Library &library, const Work &work)
{
    requireBuilding(robot.site());
    SonarTrace trace = ring::traceAlong(mapped(robot.trail(), &Pose::at), ring::facesOf(robot.site().building), "t1",
                                        robot.laser().seed);
    const std::vector<Firing> firings = firingsIn(trace, library, work);
    Scene scene{robot.site().name + ".sonar", featureFacts(trace)};
    append(scene.facts, mapped(firings, &Firing::fact));
    return {std::move(trace), highestOf(firings, library), std::move(scene)};
}

std::vector<ClassifiedTrace> tracesOfDrives(const Site &site, const prolog::Source &drives, int seed, const Work &work)
{
    requireBuilding(site);
    const FloorMap &building = site.building;
    const std::vector<Wall> walls = ring::facesOf(building);
    std::vector<ClassifiedTrace> traces;
    for (const Drive &drive : readDrives(drives)) {
        if (drive.from == drive.to ||
            !holdsBetween(building, drive.from, drive.to, [&](GridCell cell) { return building.isFree(cell); }))
            throw Error({drives.name, drive.line},
                        phrase("sessions", "This drive goes nowhere, or leaves the free floor of %1.").arg(site.name),
                        phrase("sessions", "Give its two ends in metres, with y upwards."));
        const std::size_t number = traces.size() + 1;
        if (!work.stopped())
            traces.push_back(ClassifiedTrace::of(drive, walls, 't' + std::to_string(number), combined(seed, number)));
    }
    return traces;
}

std::vector<prolog::Source> filesOf(const TaskTexts &texts)
{
    std::vector<prolog::Source> files{{texts.name + ".b", texts.background}, {texts.name + ".f", texts.positives}};
    if (!texts.negatives.empty())
        files.push_back({texts.name + ".n", texts.negatives});
    return files;
}

std::shared_ptr<const TaskInput> taskInputOf(const TaskTexts &texts, const Work &work)
{
    TaskFiles files(filesOf(texts));
    Task task = readTask(texts.name + ".b", files, work);
    return std::make_shared<TaskInput>(TaskInput{std::move(task), files.take()});
}

} // namespace meno
