#pragma once

#include "core/revision/rewriting.h"

namespace meno {

using VariableSet = std::set<std::string>;

/// The measure of compaction: each occurrence of a predicate, a function, a constant or a variable counts one.
int symbolCount(const Term &term);
int symbolCount(const Clause &clause);
int symbolCount(const ClauseSet &clauses);

/// The positions of each predicate's clauses, with the predicates in order of appearance.
std::vector<std::vector<int>> positionsByPredicate(const ClauseSet &clauses);

/// True of a goal that has goals inside it, such as a negation.
bool isControl(const Term &goal);
/// True of a goal that Prolog works out and does not look up: a comparison, `is`, a negation, `findall` and the like.
bool isComputed(const Term &goal);
/// True of a computed goal that binds nothing.
bool onlyChecks(const Term &goal);
/// What such a clause means depends on the order of its goals and of its predicate's clauses.
bool hasCut(const Clause &clause);

/// The predicates that a body calls, inside negations and the like too.
std::set<Predicate> calledBy(const Clause &clause);

VariableSet variablesIn(const Term &term);
VariableSet variablesIn(const Clause &clause);
/// The variables that the goals before this position bind.
VariableSet boundBefore(const Terms &goals, int position);
/// A name that is not `taken`, which it then joins: `wanted` if it is free, and otherwise the first of A, B, …
Term freshVariable(VariableSet &taken, const std::string &wanted = {});

/// `\+ on(X, Y)` says that X is on nothing, and does not follow from `\+ on(X, a)`. So that no substitution touches
/// such a Y, this makes a constant of each variable that only a negation, a `findall` or the like can see.
Clause withLocalsSealed(const Clause &clause);
Clause withLocalsUnsealed(const Clause &clause);

/// The clause without the literals that no chain of variables ties to an argument of the head, if it has any.
Clause linkedPart(const Clause &clause);

struct WaitingGoal
{
    Term goal;
    VariableSet inputs;
};

/// The goals in their order, but none before its inputs are bound. One whose inputs nothing binds is left out.
Terms inRunnableOrder(const Term &head, std::vector<WaitingGoal> goals);

} // namespace meno
