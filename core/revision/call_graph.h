#pragma once

#include "core/revision/rewriting.h"

namespace meno {

/// Which predicates call which. `meno_instance(c, X)` calls every predicate named `c`.
class CallGraph
{
public:
    void add(const Clause &clause);
    void add(const ClauseSet &clauses);

    bool defines(const Predicate &predicate) const { return m_calls.contains(predicate); }
    /// Directly or not. It has the predicate itself only if that is recursive.
    std::set<Predicate> calledFrom(const Predicate &predicate) const;

    /// The predicates whose answers may depend on which arguments are bound in a call: those that test an argument,
    /// cut or recur, and those that call such ones.
    std::set<Predicate> orderSensitive() const;

private:
    std::map<Predicate, std::set<Predicate>> m_calls;
    std::set<Predicate> m_testing;
};

/// Whether each goal that minds finds the same variables bound in the new order as in the old. `order` has the
/// positions in `body`; `sensitive` is what `CallGraph::orderSensitive` gives.
bool runsAlike(const Terms &body, const std::vector<int> &order, const std::set<Predicate> &sensitive);

} // namespace meno
