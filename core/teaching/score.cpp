#include "core/teaching/score.h"

#include "core/base/ranges.h"
#include "core/teaching/groupings.h"
#include "core/teaching/value_space.h"

#include <cmath>

namespace meno {

TheoryScorer::TheoryScorer(const Generalisation &generalisation, std::uint64_t seed)
    : m_generalisation(&generalisation), m_seed(seed), m_moments(momentsOf(generalisation)),
      m_ofExample(planOf(generalisation.examples[0]))
{}

Score TheoryScorer::scoreOf(const Constraints &constraints, int groundings) const
{
    const std::vector<Substitution> &examples = m_generalisation->examples;
    const auto covered = std::ranges::count_if(examples, [&](const Substitution &values) {
        return std::ranges::all_of(constraints, [&](const Constraint &each) { return each.holdsIn(values); });
    });
    Score score{.coverage = std::log(static_cast<double>(examples.size()) / static_cast<double>(covered))};
    if (!m_ofExample)
        return score;

    const ValueSpace space(m_generalisation->slots, constraints);
    for (int grounding = 0; grounding < groundings; ++grounding) {
        const std::optional<Plan> plan = planOf(space.sample(combined(m_seed, grounding), true));
        score.distance += (plan ? planDistance(*plan, *m_ofExample) : 1) / groundings;
    }
    return score;
}

Constraints TheoryScorer::searched(Constraints theory, const Constraints &candidates, int groundings) const
{
    const std::vector<Slot> &slots = m_generalisation->slots;
    Consequences known(slots, theory);
    double lowest = scoreOf(theory, groundings).total();
    for (const Constraint &candidate : candidates) {
        const LinearForms forms = formsOf(candidate, slots);
        if (lowest == 0 || known.implies(forms))
            continue;
        theory.push_back(candidate);
        if (const double score = scoreOf(theory, groundings).total(); score < lowest) {
            lowest = score;
            known = known.with(forms);
        } else {
            theory.pop_back();
        }
    }
    return theory;
}

std::optional<Plan> TheoryScorer::planOf(const Substitution &values) const
{
    if (m_generalisation->planner)
        return m_generalisation->planner(m_generalisation->exampleWith(values), {});
    // A plan has its steps in an order, but at no particular times.
    Substitution ranked = values;
    const Terms times = substituted(m_moments, values);
    for (const int index : indices(times.size())) {
        const auto isEarlier = [&](const Term &time) { return time.value() < times[index].value(); };
        ranked[m_moments[index].name] = integer(std::ranges::count_if(times, isEarlier) + 1);
    }
    return genericPlan(m_generalisation->definition, ranked);
}

} // namespace meno
