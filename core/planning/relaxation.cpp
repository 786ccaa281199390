#include "core/planning/relaxation.h"

#include "core/base/ranges.h"

#include <queue>

namespace meno::planning {

Relaxation::Relaxation(Grounding &grounding)
    : m_factCount(grounding.factCount()), m_rulesNeeding(m_factCount + grounding.taskCount())
{
    for (const int task : indices(grounding.taskCount())) {
        for (const Way &way : grounding.waysOf(task)) {
            std::vector<int> premises = way.precondition.needed;
            append(premises, mapped(way.subtasks, [&](int subtask) { return m_factCount + subtask; }));
            addRule(std::move(premises), grounding.isAction(task) ? 1 : 0, {m_factCount + task});
            for (const Effect &effect : way.effects) {
                premises = effect.condition.needed;
                premises.push_back(m_factCount + task);
                addRule(std::move(premises), 0, effect.added);
            }
        }
    }
}

void Relaxation::addRule(std::vector<int> premises, double price, std::vector<int> conclusions)
{
    sortUnique(premises);
    for (const int premise : premises)
        m_rulesNeeding[premise].push_back(static_cast<int>(m_rules.size()));
    m_rules.push_back({static_cast<int>(premises.size()), price, std::move(conclusions)});
}

void Relaxation::startFrom(const Situation &state)
{
    using Offer = std::pair<double, int>;
    std::priority_queue<Offer, std::vector<Offer>, std::greater<>> offers;
    m_costs.assign(m_rulesNeeding.size(), impossible);
    const auto offer = [&](int item, double cost) {
        if (cost < m_costs[item]) {
            m_costs[item] = cost;
            offers.emplace(cost, item);
        }
    };
    std::vector<int> missing = mapped(m_rules, &Rule::premises);
    std::vector<double> totals = mapped(m_rules, &Rule::price);
    const auto fireIfReady = [&](int rule) {
        for (std::size_t index = 0; missing[rule] == 0 && index < m_rules[rule].conclusions.size(); ++index)
            offer(m_rules[rule].conclusions[index], totals[rule]);
    };

    for (const int fact : indices(state.size()))
        offer(fact, state[fact] ? 0 : impossible);
    std::ranges::for_each(indices(m_rules.size()), fireIfReady);
    while (!offers.empty()) {
        const auto [cost, item] = offers.top();
        offers.pop();
        if (cost > m_costs[item])
            continue;
        for (const int rule : m_rulesNeeding[item]) {
            totals[rule] += cost;
            --missing[rule];
            fireIfReady(rule);
        }
    }
}

double Relaxation::costOf(const Condition &condition) const
{
    double cost = 0;
    for (const int fact : condition.needed)
        cost += m_costs[fact];
    return cost;
}

} // namespace meno::planning
