#pragma once

#include "core/revision/rewriting.h"
#include "sessions/state.h"

/// Between the library's concepts and the plain clauses that the operations work on.
namespace meno {

ClauseSet clausesOf(const std::vector<const Concept *> &concepts);
/// The library's rules, but for those of the predicates that `own` defines.
ClauseSet rulesBeside(const ClauseSet &own, const Library &library);

/// Each predicate's clauses replace those of the concept with its name, or make a new one of this origin.
/// Throws `Error` if that concept is no plain Prolog, or has another number of arguments.
Library withClauses(Library library, const ClauseSet &clauses, Origin origin);

/// The concepts of `after` that `before` does not have as they are, with their levels worked out again.
std::vector<Concept> changedConcepts(const Library &before, const Library &after);

/// Every name that a concept, a scene or a task uses for a predicate.
std::set<std::string> namesIn(const State &state);

} // namespace meno
