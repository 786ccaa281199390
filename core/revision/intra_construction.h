#pragma once

#include "core/revision/rewriting.h"

namespace meno {

/// What some clauses of one predicate become.
struct IntraConstruction
{
    std::vector<int> members; ///< Their positions, in rising order.
    /// First what they share, with a call of the new predicate last. Then its clauses, one for each member.
    ClauseSet clauses;
    int saving = 0; ///< In symbols. It may be negative.

    /// The new predicate has no name until it is given one here.
    ClauseSet named(const std::string &name) const;
};

/// Of all these clauses. The new predicate's arguments are the variables that the rest shares with it, so the old
/// predicate keeps its answers. Nothing if the bodies share no literal or do not differ, or if it would change what a
/// test sees. `sensitive` is from `CallGraph::orderSensitive`.
std::optional<IntraConstruction> intraConstruction(const ClauseSet &clauses, const std::set<Predicate> &sensitive = {});

enum class Grouping : bool { Widest, MostSaving };

/// Promising groups among the clauses of one predicate, the best first.
std::vector<IntraConstruction> intraConstructionsAmong(const ClauseSet &clauses, Grouping grouping,
                                                       const std::set<Predicate> &sensitive,
                                                       const std::stop_token &stop = {});

/// Names for new predicates that nothing in a request has.
class InventedNames
{
public:
    explicit InventedNames(const RewritingRequest &request);

    /// `chair_kind`, then `chair_kind2` and so on.
    std::string next(const std::string &parent);

private:
    std::set<std::string> m_taken;
};

/// For each predicate, as many of its clauses at a time as have something in common.
Rewriting intraConstructionIn(const RewritingRequest &request, const Work &work = {});

} // namespace meno
