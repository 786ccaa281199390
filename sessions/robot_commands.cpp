#include "sessions/robot_commands.h"

#include "core/base/ranges.h"
#include "core/formats/carmen_log.h"
#include "core/formats/map_file.h"
#include "core/formats/perception.h"
#include "core/formats/text_file.h"
#include "sessions/scene_commands.h"
#include "sessions/scene_edits.h"

#include <QFileInfo>

namespace meno {
namespace {

prolog::Source rulesOf(const SceneRecord &run)
{
    prolog::Source rules;
    for (const auto &leg : run.legs)
        rules = leg->rules.value_or(rules);
    return rules;
}

Change legOf(Leg leg, const Sighting &sighting, const prolog::Source &rules, const Scene &earlier, const Work &work)
{
    // The way that was driven is worth keeping even if the user has stopped the rest.
    const Work toTheEnd{.onWarning = work.onWarning};
    Scene scene = perceive(sighting.walls, partitionOf(sighting.seen), rules, earlier, toTheEnd);
    scene.name = earlier.name;
    Numbers measures{{"distance", sighting.distance}};
    if (sighting.coverage)
        measures["coverage"] = *sighting.coverage;
    return {.kind = Change::Kind::Exploration,
            .input = std::make_shared<Input>(Input{std::move(scene), {}}),
            .measures = measures,
            .leg = std::make_shared<Leg>(std::move(leg))};
}

void showProgress(const Robot &robot, const Work &work)
{
    const double ofLog = static_cast<double>(robot.trail().size()) / std::max(1.0, 1.0 * robot.site().log.size());
    work.progress(phrase("sessions", "Exploring %1").arg(robot.site().name), robot.coverage().value_or(ofLog));
}

} // namespace

bool isSitePath(const std::string &path)
{
    return isPicturePath(path) || isRosMapPath(path) || isCarmenLog(path, {});
}

std::shared_ptr<const Site> readSite(const std::string &path, double resolution, const Work &work)
{
    Site site{QFileInfo(QString::fromStdString(path)).fileName().toStdString()};
    if (isPicturePath(path))
        site.building = readFloorPicture(path, resolution, work);
    else if (isRosMapPath(path))
        site.building = readRosMap(path, resolution, work);
    else if (prolog::Source source = readSource(path, work); isCarmenLog(path, source.text))
        site.log = readCarmenLog(path, source.text, work);
    else
        site = siteOfPlan(readInput(std::move(source), work)->scene);
    return std::make_shared<Site>(std::move(site));
}

Change beginRun(const State &state, const Robot &robot, const std::optional<prolog::Source> &rules, const Work &work)
{
    const std::string stem = QFileInfo(QString::fromStdString(robot.site().name)).baseName().toStdString();
    Change change = legOf({robot.trail(), robot.sharedSite(), robot.laser(), rules}, robot.sighting(),
                          rules.value_or(prolog::Source()), {.name = freeSceneName(state, stem, "run")}, work);
    change.summary = phrase("sessions", "Put a robot in %1").arg(robot.site().name);
    return change;
}

Change surveyOf(const SceneRecord &run, const Sighting &sighting, const std::optional<prolog::Source> &rules,
                const Work &work)
{
    const auto recorded = std::min(std::ssize(trailOf(run)), std::ssize(sighting.trail));
    Change change = legOf({.poses = {sighting.trail.begin() + recorded, sighting.trail.end()}, .rules = rules},
                          sighting, rules.value_or(rulesOf(run)), run.input->scene, work);
    change.subject = run.id;
    change.summary =
        rules ? phrase("sessions", "Perceived %1 by the rules of %2").arg(run.input->scene.name).arg(rules->name)
              : phrase("sessions", "Explored %1 for %2 m")
                    .arg(run.input->scene.name)
                    .arg(std::llround(sighting.distance));
    return change;
}

std::vector<Pose> trailOf(const SceneRecord &run)
{
    std::vector<Pose> trail;
    for (const auto &leg : run.legs)
        append(trail, leg->poses);
    return trail;
}

std::unique_ptr<Robot> replayed(const SceneRecord &run, std::size_t scans, const Work &work)
{
    const std::vector<Pose> trail = trailOf(run);
    auto robot = std::make_unique<Robot>(run.legs.front()->site, run.legs.front()->laser, trail.front());
    scans = std::min(scans, trail.size());
    for (std::size_t scan = 1; scan < scans && !work.stopped(); ++scan) {
        robot->retrace(trail[scan]);
        work.progress(phrase("sessions", "Replaying %1").arg(run.input->scene.name), 1.0 * scan / scans);
    }
    return robot;
}

Expedition::End carryOut(Expedition &expedition, Session &session, RevisionId run,
                         const std::optional<DiscoverySettings> &discovery, const Work &work)
{
    const auto survey = [&] {
        if (expedition.robot().trail().size() > trailOf(*session.state().scene(run)).size())
            session.commit(surveyOf(*session.state().scene(run), expedition.sighting(), {}, work));
        if (!discovery || work.stopped())
            return;
        discoverIn(session.state(), run, *discovery, [&](Change step) { session.commit(std::move(step)); },
                   {.stop = work.stop, .onWarning = work.onWarning});
        const Library &library = session.state().library;
        expedition.learn(library.concepts().size(), landmarksIn(session.state().scene(run)->input->scene, library));
    };
    using End = Expedition::End;
    End end = End::None;
    while (end == End::None && !work.stopped()) {
        end = expedition.step();
        showProgress(expedition.robot(), work);
        if (discovery && end == End::None && expedition.isSurveyDue())
            survey();
    }
    survey();
    return end;
}

} // namespace meno
