#include "core/world/robot.h"

#include "core/base/random.h"
#include "core/logic/writer.h"
#include "core/world/body.h"

namespace meno {
namespace {

SeenMap blankMapOf(const Site &site)
{
    const plane::Bounds bounds = site.bounds();
    checkSize(bounds, site.name);
    return {{bounds.left, bounds.bottom}, {bounds.right, bounds.top}};
}

std::string inWords(Spot spot)
{
    const auto rounded = [](double metres) { return text(real(std::round(metres * 100) / 100)); };
    return rounded(spot.x) + ',' + rounded(spot.y);
}

Message whyNotAt(Spot start, const FloorMap &building)
{
    const GridCell cell = building.cellOf(start);
    if (!building.cells.has(cell))
        return phrase("world", "The start, %1, is outside the map.");
    if (!building.isFree(cell))
        return phrase("world", "The start, %1, is inside a wall, or where the map shows no floor.");
    return phrase("world", "The start, %1, is too near to a wall: the robot is 40 cm wide.");
}

} // namespace

Robot::Robot(std::shared_ptr<const Site> site, const LaserSettings &settings, const std::optional<Pose> &start)
    : m_site(std::move(site)), m_settings(settings), m_seen(blankMapOf(*m_site)), m_navigator(m_seen)
{
    retrace(m_site->isLog() ? Pose() : placeInBuilding(start));
}

Pose Robot::placeInBuilding(const std::optional<Pose> &start)
{
    const FloorMap &building = m_site->building;
    const body::Leeway leeway(building);
    const std::optional<Spot> usual = leeway.usualStart();
    if (!usual)
        throw Error(
            {m_site->name}, phrase("world", "The map has no free space in which the robot fits."),
            phrase("world", "Free floor must be white and walls dark. Check the scale too: the robot is 40 cm wide."));
    if (start && !body::fitsAt(building, start->at))
        throw Error({m_site->name}, whyNotAt(start->at, building).arg(inWords(start->at)),
                    phrase("world", "Start on free floor, such as at %1. That is in metres, with y upwards.")
                        .arg(inWords(*usual)));

    const Pose pose = start.value_or(Pose{*usual});
    const Mask floor = leeway.floorReachedFrom(pose.at);
    m_reachable = Mask(seen().cells.width, seen().cells.height);
    for (int index = 0; index < m_reachable.count(); ++index) {
        m_reachable.values[index] = floor.valueOr(building.cellOf(seen().centreOf(m_reachable.cellAt(index))), 0);
        m_reachableCells += m_reachable.values[index];
    }
    return pose;
}

bool Robot::move(double turn, double metres)
{
    const double heading = std::remainder(pose().heading + turn, 2 * std::numbers::pi);
    const Pose next{pose().ahead(metres, turn), heading};
    if (m_site->isLog() || !body::fitsBetween(m_site->building, pose().at, next.at))
        return false;
    retrace(next);
    return true;
}

void Robot::retrace(const Pose &pose)
{
    if (m_site->isLog())
        replayLog();
    else
        take(body::scanFrom(m_site->building, pose, m_settings.noise, combined(m_settings.seed, m_trail.size())));
}

bool Robot::replayLog()
{
    if (m_trail.size() >= m_site->log.size())
        return false;
    take(m_site->log[m_trail.size()]);
    return true;
}

void Robot::take(Scan scan)
{
    m_distance += m_trail.empty() ? 0 : plane::distance(pose().at, scan.pose.at);
    m_trail.push_back(scan.pose);
    m_wallFinder.add(scan);
    for (const SeenMap::Update &update : m_seen.add(scan)) {
        if (m_site->isLog())
            break;
        m_navigator.note(update);
        if (m_reachable[update.cell] != 0)
            m_coveredCells += (update.after == Ground::Free ? 1 : 0) - (update.before == Ground::Free ? 1 : 0);
    }
    m_lastScan = std::move(scan);
}

std::optional<double> Robot::coverage() const
{
    return m_site->isLog() ? std::nullopt : std::optional(1.0 * m_coveredCells / std::max(m_reachableCells, 1));
}

} // namespace meno
