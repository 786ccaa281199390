#include "core/world/expedition.h"

#include "core/base/ranges.h"

#include <utility>

namespace meno {

Expedition::Expedition(std::unique_ptr<Robot> robot)
    : m_robot(std::move(robot)), m_pilot(*m_robot), m_surveyedAt(m_robot->distance()), m_newAt(m_surveyedAt)
{}

void Expedition::give(Orders orders)
{
    m_orders = std::move(orders);
    m_newAt = m_robot->distance();
    if (m_orders.strategy == Orders::Strategy::Route)
        m_pilot.follow(m_orders.route);
    else
        m_pilot.explore(m_orders.strategy == Orders::Strategy::Curious ? m_landmarks : decltype(m_landmarks)());
}

bool Expedition::sendToNext(const std::vector<Destination> &destinations)
{
    const auto others = filtered(destinations, [&](const Destination &each) { return !each.holds(robot().pose().at); });
    auto fresh = filtered(others, [&](const Destination &each) {
        return std::ranges::none_of(m_arrivals, [&](Spot spot) { return each.holds(spot); });
    });
    if (others.empty())
        return false;
    if (fresh.empty()) {
        m_arrivals.clear();
        fresh = others;
    }
    give({.strategy = Orders::Strategy::Route});
    m_pilot.goToAny(mapped(fresh, &Destination::at));
    m_arrivals.push_back(robot().pose().at);
    return true;
}

Expedition::End Expedition::step()
{
    if (m_orders.coverage < 1 && m_robot->coverage().value_or(0) >= m_orders.coverage)
        return End::Covered;
    if (m_orders.patience > 0 && m_learnedAt - m_newAt >= m_orders.patience)
        return End::NothingNew;
    switch (m_pilot.step()) {
    case Pilot::Status::Driving:
        return End::None;
    case Pilot::Status::Arrived:
        return End::Arrived;
    case Pilot::Status::Explored:
        return End::Explored;
    case Pilot::Status::NoWay:
        break;
    }
    return End::NoWay;
}

bool Expedition::isSurveyDue() const
{
    constexpr double leastMetres = 4;
    constexpr double share = 0.1;
    return m_robot->distance() - m_surveyedAt >= std::max(leastMetres, share * m_surveyedAt);
}

Sighting Expedition::sighting()
{
    m_surveyedAt = m_robot->distance();
    return m_robot->sighting();
}

void Expedition::learn(std::size_t concepts, std::vector<Pilot::Landmark> landmarks)
{
    m_learnedAt = m_surveyedAt;
    if (std::exchange(m_concepts, concepts) < concepts)
        m_newAt = std::max(m_newAt, m_learnedAt);
    m_landmarks = std::move(landmarks);
    if (m_orders.strategy == Orders::Strategy::Curious)
        m_pilot.explore(m_landmarks);
}

std::string keyword(Expedition::End end)
{
    return std::array{"stopped", "explored", "covered", "nothing_new", "arrived", "no_way"}[static_cast<int>(end)];
}

Message inWords(Expedition::End end)
{
    const std::array words{phrase("world", "The robot was stopped."),
                           phrase("world", "The robot has looked everywhere that it can reach."),
                           phrase("world", "The robot has seen as much of the floor as it was asked to."),
                           phrase("world", "The robot has found no new concept for a while."),
                           phrase("world", "The robot has arrived."),
                           phrase("world", "The robot found no way there.")};
    return words[static_cast<int>(end)];
}

} // namespace meno
