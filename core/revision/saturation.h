#pragma once

#include "core/revision/forward_chaining.h"
#include "core/revision/linked_facts.h"

namespace meno {

/// Background knowledge, ready to be applied to many clauses.
///
/// Rules that run forwards are chained. The others, which compute, negate or collect, are run by the sandboxed Prolog
/// with the body as all that is true. One that needs to be given its arguments only helps other rules.
class Saturator
{
public:
    /// The `examples` tell which relations the bodies describe. `work` must outlive it.
    Saturator(const ClauseSet &background, const ClauseSet &examples, const Work &work);

    /// What the rules conclude from these literals and the background's facts, but not from those facts alone.
    /// Throws `Error` if there is no end to it.
    std::vector<Inference> inferencesFrom(const Terms &literals);

    /// The clause with the background's facts that are up to `depth` links away, and all that follows.
    /// Throws `Error` if it would have more than `mostLiterals`.
    Clause saturated(const Clause &clause, int depth, int mostLiterals);

    /// Whether this follows from the background alone.
    bool knows(const Term &fact) { return known().contains(fact); }

private:
    const LinkedFacts &known();
    std::vector<Inference> allInferencesFrom(const Terms &literals);
    std::vector<Inference> byProlog(const Terms &facts);

    const Work &m_work;
    Terms m_facts;
    ClauseSet m_rules;
    ClauseSet m_forwardRules; ///< Of predicates that need nothing else.
    ClauseSet m_prologRules;
    std::set<Predicate> m_described;
    std::optional<LinkedFacts> m_known;
    std::set<Predicate> m_reported;
};

Clause saturated(const Clause &clause, const ClauseSet &background, const Work &work = {});

} // namespace meno
