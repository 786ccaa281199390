#pragma once

#include "core/discovery/discovery.h"
#include "core/world/expedition.h"
#include "sessions/leg.h"
#include "sessions/session.h"

/// A robot's run is a scene that has a new version after each survey. These throw `Error`.
namespace meno {

/// A ROS map, a picture or a laser log, by its suffix.
bool isSitePath(const std::string &path);
/// Any of those, or a plan that was drawn. `resolution` is metres a pixel, and 0 if the user gave none.
std::shared_ptr<const Site> readSite(const std::string &path, double resolution, const Work &work = {});

/// A new scene, for a robot that has just been put at its site.
Change beginRun(const State &state, const Robot &robot, const std::optional<prolog::Source> &rules = {},
                const Work &work = {});
/// The poses since the last survey, and the facts as they are now. `rules` replace the user's rules of perception.
Change surveyOf(const SceneRecord &run, const Sighting &sighting, const std::optional<prolog::Source> &rules = {},
                const Work &work = {});

std::vector<Pose> trailOf(const SceneRecord &run);
/// The robot as it was after this many scans, or after all. If the work is stopped, it has made fewer.
std::unique_ptr<Robot> replayed(const SceneRecord &run, std::size_t scans = SIZE_MAX, const Work &work = {});

/// Steps the expedition to its end, and records it. With `discovery`, concepts are looked for as it goes.
Expedition::End carryOut(Expedition &expedition, Session &session, RevisionId run,
                         const std::optional<DiscoverySettings> &discovery, const Work &work = {});

} // namespace meno
