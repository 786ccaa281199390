#pragma once

#include "core/planning/grounding.h"

namespace meno::planning {

/// Estimates the work that is left, as if no step undid anything: the additive heuristic over facts and tasks alike.
class Relaxation
{
public:
    static constexpr double impossible = std::numeric_limits<double>::infinity();

    /// Every task must be ground already.
    explicit Relaxation(Grounding &grounding);

    /// Works out the costs from this state.
    void startFrom(const Situation &state);
    double costOfTask(int task) const { return m_costs[m_factCount + task]; }
    double costOf(const Condition &condition) const;

private:
    /// Facts and tasks share one numbering here, facts first.
    struct Rule
    {
        int premises;
        double price;
        std::vector<int> conclusions;
    };

    void addRule(std::vector<int> premises, double price, std::vector<int> conclusions);

    int m_factCount;
    std::vector<Rule> m_rules;
    std::vector<std::vector<int>> m_rulesNeeding;
    std::vector<double> m_costs;
};

} // namespace meno::planning
