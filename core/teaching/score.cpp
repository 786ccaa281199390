#include "core/teaching/score.h"

#include "core/planning/plan.h"
#include "core/teaching/value_space.h"

#include <algorithm>
#include <cmath>

namespace meno {
namespace {

std::optional<Plan> planOf(const Generalisation &generalisation, const Substitution &values)
{
    if (generalisation.planner)
        return generalisation.planner(generalisation.exampleWith(values), {});
    return genericPlan(generalisation.definition, values);
}

} // namespace

Score scoreOf(const Generalisation &generalisation, const Constraints &constraints, std::uint64_t seed)
{
    constexpr int groundings = 6;
    const std::vector<Substitution> &examples = generalisation.examples;
    const auto covered = std::ranges::count_if(examples, [&](const Substitution &values) {
        return std::ranges::all_of(constraints, [&](const Constraint &each) { return each.holdsIn(values); });
    });
    Score score{.coverage = std::log(static_cast<double>(examples.size()) / static_cast<double>(covered))};

    const ValueSpace space(generalisation.slots, constraints);
    const std::optional<Plan> ofExample = planOf(generalisation, examples[0]);
    for (int grounding = 0; ofExample && grounding < groundings; ++grounding) {
        // Rival theories get the same numbers, so that they differ by their constraints and not by luck.
        Random random(combined(seed, grounding));
        const Substitution values = space.sample(random, true).value_or(examples[0]);
        const std::optional<Plan> plan = planOf(generalisation, values);
        score.distance += (plan ? planDistance(*plan, *ofExample) : 1) / groundings;
    }
    return score;
}

} // namespace meno
