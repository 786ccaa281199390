#include "core/markov/concept_model.h"

#include "core/base/ranges.h"
#include "core/markov/weight_learning.h"

namespace meno::markov {

Model SoftConcept::weighedBy(const std::vector<Candidate> &candidates, const Work &work) const
{
    constexpr double usualBias = 3;
    constexpr double usualWeight = 2;
    const Term belongs = compound(kindPredicate, {variable("x"), name});
    Model model{{{kindPredicate, {"thing", "concept"}}, {conditionPredicate, {"thing", "condition"}}},
                {},
                {Formula::of(belongs, usualBias)}};
    std::map<int, Terms> groups;
    for (const int condition : indices(conditions.size()))
        groups[peers[condition]].push_back(compound(conditionPredicate, {variable("x"), conditions[condition]}));
    for (const auto &[first, group] : groups)
        model.formulas.push_back(
            Formula::of(compound(connective::implication, {belongs, chained(connective::conjunction, group)}),
                        usualWeight * static_cast<double>(group.size())));
    const auto judged = filtered(candidates, [](const Candidate &each) { return each.belongs.has_value(); });
    return withLearnedWeights(model, {evidenceOf(judged)}, {{kindPredicate}}, work);
}

std::vector<Marginal> SoftConcept::chancesOf(const std::vector<Candidate> &candidates, const Model &model,
                                             const Work &work) const
{
    const Inquiry inquiry{.atoms = {atom(kindPredicate)}, .givesReasons = true};
    return infer(model, withHidden(evidenceOf(candidates), {kindPredicate}), inquiry, work).marginals;
}

Evidence SoftConcept::evidenceOf(const std::vector<Candidate> &candidates) const
{
    Evidence evidence;
    for (const auto &[thing, meets, belongs] : candidates) {
        const Truth known = belongs == true ? Truth::True : Truth::False;
        evidence.push_back({compound(kindPredicate, {thing, name}), belongs ? known : Truth::Unknown});
        for (const int condition : indices(conditions.size()))
            evidence.push_back({compound(conditionPredicate, {thing, conditions[condition]}), meets[condition]});
    }
    return evidence;
}

} // namespace meno::markov
