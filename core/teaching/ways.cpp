#include "core/teaching/ways.h"

#include "core/base/ranges.h"
#include "core/logic/writer.h"
#include "core/teaching/candidates.h"

#include <cmath>
#include <span>

namespace meno {
namespace {

/// What is true of one example, in words that do not depend on its variables, and how much each thing counts.
using Traits = std::map<std::string, double>;

Traits traitsOf(const Generalisation &example)
{
    constexpr double structureWeight = 3;
    Traits traits;
    for (const Term &literal : example.definition.clause.body)
        traits[text(literal.predicate())] += structureWeight;
    for (const ConstraintCandidate &candidate : candidatesFor(example, {})) {
        const Terms constants = filtered(candidate.constraint.args, &Term::isGround);
        traits[candidate.sort.narrow + text(constants)] += candidate.odds / (1 + candidate.odds);
    }
    return traits;
}

double differenceOf(Traits a, const Traits &b)
{
    for (const auto &[trait, weight] : b)
        a[trait] -= weight;
    double difference = 0;
    for (const auto &[trait, weight] : a)
        difference += std::abs(weight);
    return difference;
}

} // namespace

std::vector<Generalisation> inTwoWays(const Generalisation &generalisation)
{
    const std::vector<int> examples = indices(generalisation.heads.size());
    const auto traits =
        mapped(examples, [&](int example) { return traitsOf(generaliseOnly({example}, generalisation)); });
    const auto between = [&](int a, int b) { return differenceOf(traits[a], traits[b]); };
    const int stranger =
        std::ranges::max(std::span(examples).subspan(1), {}, [&](int other) { return between(0, other); });
    const auto isStrange = [&](int each) { return each == stranger || between(each, stranger) < between(each, 0); };
    return {generaliseOnly(filtered(examples, std::not_fn(isStrange)), generalisation),
            generaliseOnly(filtered(examples, isStrange), generalisation)};
}

} // namespace meno
