#pragma once

#include "core/world/navigator.h"
#include "core/world/regions.h"
#include "core/world/site.h"
#include "core/world/wall_finder.h"

#include <memory>

namespace meno {

struct LaserSettings
{
    int seed = 1;
    double noise = 0.01; ///< The standard deviation of a range, in metres.
};

/// What a robot has sensed up to some moment, as a value for another thread.
struct Sighting
{
    FloorMap seen;
    std::vector<Wall> walls;
    std::vector<Pose> trail;
    double distance = 0;
    std::optional<double> coverage{};
};

/// A robot at a site, and all that it has sensed. That depends only on its poses, so they are all that a replay needs.
class Robot
{
public:
    /// It takes its first scan. In a building that is at `start`, or else where `Leeway` says. Throws `Error`.
    Robot(std::shared_ptr<const Site> site, const LaserSettings &settings, const std::optional<Pose> &start = {});
    Robot(const Robot &) = delete;
    Robot &operator=(const Robot &) = delete;

    /// One step in a building: turns, drives, and scans. False, with no step made, if something is in the way.
    bool move(double turn, double metres);
    /// One step that was made before. In a log it is the log's next scan, whatever the pose.
    void retrace(const Pose &pose);
    /// The next scan of a log. False at its end.
    bool replayLog();

    const Site &site() const { return *m_site; }
    const std::shared_ptr<const Site> &sharedSite() const { return m_site; }
    const LaserSettings &laser() const { return m_settings; }
    const Pose &pose() const { return m_trail.back(); }
    /// One pose for each scan.
    const std::vector<Pose> &trail() const { return m_trail; }
    const Scan &lastScan() const { return m_lastScan; }
    const FloorMap &seen() const { return m_seen.map(); }
    std::vector<Wall> walls() const { return m_wallFinder.walls(seen()); }
    Navigator &navigator() { return m_navigator; }

    double distance() const { return m_distance; }
    /// The share of the reachable floor that it has seen to be free. Only a simulator can know it.
    std::optional<double> coverage() const;
    Sighting sighting() const { return {seen(), walls(), m_trail, m_distance, coverage()}; }

private:
    Pose placeInBuilding(const std::optional<Pose> &start);
    void take(Scan scan);

    std::shared_ptr<const Site> m_site;
    LaserSettings m_settings;
    SeenMap m_seen;
    Navigator m_navigator;
    WallFinder m_wallFinder;
    std::vector<Pose> m_trail;
    Scan m_lastScan;
    double m_distance = 0;
    Mask m_reachable; ///< On the cells of the seen map.
    int m_reachableCells = 0;
    int m_coveredCells = 0;
};

} // namespace meno
