#pragma once

#include "core/revision/rewriting.h"

namespace meno {

/// The clause with a copy of the definition's body replaced by its head. Nothing if there is no copy whose local
/// variables stand for terms that the rest of the clause does not use, or if it would change what a test sees.
///
/// With `exact`, putting the body back gives the very same clause; otherwise a local variable may also take the place
/// of a constant, which generalises. `sensitive` is from `CallGraph::orderSensitive`. Circles are the caller's to
/// avoid.
std::optional<Clause> absorbed(const Clause &clause, const Clause &definition, bool exact,
                               const std::set<Predicate> &sensitive = {}, const std::stop_token &stop = {});

/// Enough of a body to rule most absorptions out at once.
class BodyOutline
{
public:
    explicit BodyOutline(const Clause &clause);

    bool mayContain(const BodyOutline &definition) const;

private:
    std::vector<std::uint64_t> m_offered;
    std::vector<std::uint64_t> m_needed;
};

/// Absorbs into each clause, the largest definition first, until nothing more fits. No predicate comes to call itself.
Rewriting absorptionIn(const ClauseSet &clauses, const ClauseSet &background, const Work &work = {});

} // namespace meno
