#include "core/world/pilot.h"

#include "core/base/ranges.h"
#include "core/world/body.h"
#include "core/world/ray.h"

namespace meno {
namespace {

using plane::distance;

// In metres.
constexpr double lookAhead = 0.7;
constexpr double nearEnough = 0.3;
constexpr double longestCommitment = 1.5;
constexpr double neighbourhood = 5;
constexpr double longestDetour = 15;
constexpr double metresPerRadian = 0.7;

double turnTowards(const Pose &pose, Spot spot)
{
    return std::remainder(std::atan2(spot.y - pose.at.y, spot.x - pose.at.x) - pose.heading, 2 * std::numbers::pi);
}

} // namespace

void Pilot::explore(std::vector<Landmark> landmarks)
{
    if (!m_exploring)
        m_way.clear();
    m_exploring = true;
    m_landmarks = std::move(landmarks);
}

void Pilot::follow(const std::vector<Spot> &route)
{
    m_exploring = false;
    m_way.clear();
    m_stops.clear();
    for (const Spot stop : route)
        m_stops.push_back({stop});
}

void Pilot::goToAny(std::vector<Spot> goals)
{
    follow({});
    m_stops.push_back(std::move(goals));
}

Outline Pilot::wayAhead() const
{
    return mapped(m_way, [&](GridCell cell) { return m_robot.seen().centreOf(cell); });
}

Pilot::Status Pilot::step()
{
    if (m_robot.site().isLog())
        return m_robot.replayLog() ? Status::Driving : Status::Arrived;
    // Each failure rules a cell out, but a robot that is wedged in could fail for ever.
    constexpr int patience = 50;
    for (int attempt = 0; attempt < patience; ++attempt) {
        const Status status = wayHolds() ? Status::Driving : plan();
        if (status != Status::Driving || steer())
            return status;
        m_way.clear();
    }
    return m_exploring ? Status::Explored : Status::NoWay;
}

bool Pilot::wayHolds()
{
    Navigator &navigator = m_robot.navigator();
    // It may have been driven by hand meanwhile.
    if (m_way.empty() || m_plannedAt != m_robot.trail().size())
        return false;
    if (m_way.size() == 1) {
        if (m_exploring && !navigator.isInspected(m_way.back()))
            navigator.avoid(m_way.back());
        return false;
    }
    const auto isOpen = [&](GridCell cell) { return navigator.isOpen(cell); };
    const auto shut = std::find_if_not(std::ranges::find_if(m_way, isOpen), m_way.end(), isOpen);
    if (shut != m_way.end()) {
        // Noise opens and shuts a tight gap by turns, and the robot would go back and forth.
        navigator.avoid(*shut);
        return false;
    }
    return !m_exploring || !navigator.isInspected(m_way.back()) || m_robot.distance() < m_committedUntil;
}

Pilot::Status Pilot::plan()
{
    Navigator &navigator = m_robot.navigator();
    const Spot here = m_robot.pose().at;
    m_way.clear();
    Navigator::Way way;
    if (m_exploring) {
        way = navigator.wayToFrontier(here, [this](Spot spot) { return reluctanceAt(spot); });
        if (way.empty())
            return Status::Explored;
    }
    while (way.size() < 2 && !m_exploring) {
        if (m_stops.empty())
            return Status::Arrived;
        way = navigator.wayTo(here, m_stops.front(), nearEnough);
        if (way.size() < 2)
            m_stops.pop_front();
        if (way.empty())
            return Status::NoWay;
    }
    m_way.assign(way.begin(), way.end());
    const double length = static_cast<double>(way.size()) * m_robot.seen().resolution;
    m_committedUntil = m_robot.distance() + std::min(longestCommitment, length / 2 - body::stride);
    return Status::Driving;
}

double Pilot::reluctanceAt(Spot spot) const
{
    double near = 1;
    double explained = 0;
    for (const Landmark &landmark : m_landmarks) {
        const double x = landmark.at.x - spot.x;
        const double y = landmark.at.y - spot.y;
        if (x * x + y * y <= neighbourhood * neighbourhood) {
            ++near;
            explained += landmark.explained ? 1 : 0;
        }
    }
    // Without a price on turning, the robot would zigzag between the frontiers on its two sides.
    return metresPerRadian * std::abs(turnTowards(m_robot.pose(), spot)) + longestDetour * explained / near;
}

/// Heads for the farthest cell of the way that is close and in a clear line.
bool Pilot::steer()
{
    const FloorMap &seen = m_robot.seen();
    Navigator &navigator = m_robot.navigator();
    const Pose pose = m_robot.pose();
    const auto isClear = [&](GridCell cell) {
        return cell == seen.cellOf(pose.at) || (navigator.isOpen(cell) && seen.isFree(cell));
    };
    std::size_t aim = 1;
    const auto canAimAt = [&](Spot spot) {
        return distance(pose.at, spot) <= lookAhead && holdsBetween(seen, pose.at, spot, isClear);
    };
    while (aim + 1 < m_way.size() && canAimAt(seen.centreOf(m_way[aim + 1])))
        ++aim;

    const Spot target = seen.centreOf(m_way[aim]);
    const double turn = turnTowards(pose, target);
    const bool turnsOnTheSpot = std::abs(turn) > body::swing;
    const double metres = turnsOnTheSpot ? 0 : std::min(body::stride, distance(pose.at, target));
    if (!m_robot.move(std::clamp(turn, -body::swing, body::swing), metres)) {
        navigator.avoid(m_way[aim]);
        navigator.avoid(seen.cellOf(pose.ahead(metres, turn)));
        return false;
    }
    if (!turnsOnTheSpot) {
        const auto away = [&](GridCell cell) { return distance(m_robot.pose().at, seen.centreOf(cell)); };
        const auto last = m_way.begin() + static_cast<std::ptrdiff_t>(aim);
        m_way.erase(m_way.begin(), std::ranges::min_element(m_way.begin(), last + 1, {}, away));
    }
    m_plannedAt = m_robot.trail().size();
    return true;
}

} // namespace meno
