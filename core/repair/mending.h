#pragma once

#include "core/repair/edit.h"
#include "core/repair/judge.h"

namespace meno::repair {

/// Where backtracing ends: a claim that the library gets wrong by its concept's own clauses.
struct Fault
{
    Claim claim;
    int clause = -1;       ///< The one that is too general. -1 if the claim is that something belongs.
    bool isCertain = true; ///< False if nobody has confirmed the claim.
};

/// Other clauses for a concept.
struct Mend
{
    Definitions definitions;
    double cost; ///< The size of the change, and what it does to instances that nobody has marked.
};

/// Ways to put the fault right that accept nothing which is marked as not belonging, the cheapest first.
std::vector<Mend> mendsFor(const Fault &fault, const Claims &marks, Judge &judge);

/// A concept in plain Prolog needs one clause to be in a library. One that has none yet has `name(A, …) :- fail`.
Definition placeholderFor(const Predicate &predicate);
Definitions clausesOf(const Concept &known);

} // namespace meno::repair
