#pragma once

#include "core/world/robot.h"

#include <deque>

namespace meno {

/// Drives a robot, a step at a time, by what it has seen and by its orders. In a log it plays the next scan.
class Pilot
{
public:
    enum class Status : std::uint8_t {
        Driving,
        Arrived,  ///< At the end of the route or of the log.
        Explored, ///< Nothing is left to look at.
        NoWay,    ///< To the next stop, which is dropped.
    };

    /// An object that the robot has perceived, and whether it is part of an instance of a known concept.
    struct Landmark
    {
        Spot at;
        bool explained;
    };

    /// The robot must outlive the pilot. At first the orders are to explore.
    explicit Pilot(Robot &robot) : m_robot(robot) {}

    /// Goes to the nearest frontier, again and again. With landmarks it is curious: it drives further to get away from
    /// those that are explained.
    void explore(std::vector<Landmark> landmarks = {});
    void follow(const std::vector<Spot> &route);
    /// To whichever is the shortest drive away.
    void goToAny(std::vector<Spot> goals);

    Status step();
    /// Where it means to drive.
    Outline wayAhead() const;

private:
    bool wayHolds();
    Status plan();
    double reluctanceAt(Spot spot) const;
    bool steer();

    Robot &m_robot;
    bool m_exploring = true;
    std::vector<Landmark> m_landmarks;
    std::deque<std::vector<Spot>> m_stops; ///< Any one spot of a stop will do.
    std::deque<GridCell> m_way;
    double m_committedUntil = 0; ///< The distance up to which a frontier is approached even if it has been seen.
    std::size_t m_plannedAt = 0;
};

} // namespace meno
