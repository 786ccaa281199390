#pragma once

#include "core/world/landmarks.h"

namespace meno {

struct Orders
{
    enum class Strategy : std::uint8_t { Frontier, Curious, Route };

    Strategy strategy = Strategy::Frontier;
    std::vector<Spot> route{};
    double coverage = 1; ///< It ends when it has seen this share of the floor.
    double patience = 0; ///< It ends after driving this many metres without a new concept. 0 for never.
};

/// ADC's first step: a robot that explores until it reaches a goal. Whoever steps it also has the facts perceived and
/// mined whenever a survey is due, and tells it what came of that.
class Expedition
{
public:
    enum class End : std::uint8_t { None, Explored, Covered, NothingNew, Arrived, NoWay };

    explicit Expedition(std::unique_ptr<Robot> robot);

    Robot &robot() { return *m_robot; }
    const Robot &robot() const { return *m_robot; }
    Outline wayAhead() const { return m_pilot.wayAhead(); }

    const Orders &orders() const { return m_orders; }
    void give(Orders orders);
    /// Orders it to the nearest that it is not at and has not been sent to, or when there is none, to any other.
    /// False, with the orders unchanged, if there is no other.
    bool sendToNext(const std::vector<Destination> &destinations);

    /// One step, unless it has come to an end. After `NoWay` it goes on with the rest of its route.
    End step();

    /// Surveys are further apart the more there is to survey, so their cost stays in proportion to the drive.
    bool isSurveyDue() const;
    /// What a survey starts from.
    Sighting sighting();
    /// How many concepts there are after it, and what they explain.
    void learn(std::size_t concepts, std::vector<Pilot::Landmark> landmarks);

private:
    std::unique_ptr<Robot> m_robot;
    Pilot m_pilot;
    Orders m_orders;
    std::vector<Pilot::Landmark> m_landmarks;
    std::vector<Spot> m_arrivals;
    double m_surveyedAt = 0; ///< Distances driven.
    double m_newAt = 0;
    double m_learnedAt = 0;
    std::size_t m_concepts = 0;
};

/// The word that JSON uses.
std::string keyword(Expedition::End end);
Message inWords(Expedition::End end);

} // namespace meno
