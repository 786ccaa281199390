#include "core/revision/generalised_subsumption.h"

#include "core/base/ranges.h"
#include "core/revision/forward_chaining.h"
#include "core/revision/goals.h"
#include "core/revision/literal_matcher.h"
#include "core/revision/skolemised.h"

namespace meno {
namespace {

bool isPure(const Clause &rule)
{
    return std::ranges::none_of(rule.body, isComputed);
}

} // namespace

GeneralisedSubsumption::GeneralisedSubsumption(const Clause &specific, const ClauseSet &background,
                                               std::stop_token stop)
    : m_stop(std::move(stop)), m_facts(withLocalsSealed(specific).body)
{
    // A cut lets one clause hide the next.
    std::set<Predicate> cutting;
    for (const Clause &clause : background) {
        if (hasCut(clause))
            cutting.insert(clause.head.predicate());
    }
    ClauseSet rules;
    for (const Clause &clause : background) {
        if (cutting.contains(clause.head.predicate()))
            continue;
        if (clause.body.empty() && clause.head.isGround())
            m_facts.push_back(clause.head);
        else
            rules.push_back(clause);
    }
    const Inferences inferences = chainForwards(m_facts, filtered(rules, runsForwards), m_stop);
    m_index = LiteralIndex(withConclusions(m_facts, inferences.made));
    m_head = m_index.intern(specific.head);
    std::erase_if(rules, std::not_fn(isPure));
    if (inferences.endless || !std::ranges::all_of(rules, runsForwards))
        m_backwardRules = std::move(rules);
}

std::optional<Substitution> GeneralisedSubsumption::by(const Clause &general) const
{
    const Terms body = withLocalsSealed(general).body;
    const VariableSet bound = variablesIn(Clause{general.head, filtered(body, std::not_fn(isTest))});
    const auto isDecidable = [&](const Term &goal) {
        return isTest(goal) && std::ranges::includes(bound, variablesIn(goal));
    };
    LiteralMatcher matcher(filtered(body, std::not_fn(isDecidable)), m_index, m_stop, filtered(body, isDecidable));
    if (!matcher.require(general.head, m_head))
        return std::nullopt;
    Substitution ofHead = matcher.substitution();
    if (matcher.findOne())
        return matcher.substitution();
    return m_backwardRules.empty() || !isPure(general) ? std::nullopt : provedBackwards(general, std::move(ofHead));
}

/// Rules such as those of member/2 can only be run this way.
std::optional<Substitution> GeneralisedSubsumption::provedBackwards(const Clause &general, Substitution ofHead) const
{
    constexpr prolog::Program::Limits limits{.answers = 1, .inferences = 200'000};
    for (auto &[name, value] : ofHead)
        value = skolemised(value);
    prolog::Clauses clauses = skolemisedProgram(m_backwardRules, m_facts);
    // What the background does not define is false here, even if Prolog has a predicate of that name.
    std::set<Predicate> called = calledBy(general);
    for (const Clause &rule : m_backwardRules)
        called.merge(calledBy(rule));
    for (const Predicate &predicate : called)
        clauses.rules.push_back(emptyDefinitionOf(predicate));

    const std::vector<std::string> names = variablesOf(general.toTerm());
    const Term wanted = substituted(list(mapped(names, variable)), ofHead);
    const Terms proofs = prolog::Program(clauses, prolog::Trust::Sandboxed)
                             .ask(wanted, conjunction(substituted(general.body, ofHead)), limits, m_stop)
                             .found;
    if (proofs.empty())
        return std::nullopt;
    const Terms values = elementsOf(unskolemised(proofs.front()));
    Substitution found;
    for (const int position : indices(names.size()))
        found[names[position]] = values[position];
    return found;
}

} // namespace meno
