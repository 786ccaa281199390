#pragma once

#include "core/prolog/reader.h"
#include "core/revision/rewriting.h"

namespace meno {

/// Clauses to work on. One whose head is wrapped as `pos(Head)` or `neg(Head)`, or is `\+ Head`, is an example.
struct ClauseFile
{
    ClauseSet clauses;
    ClauseSet examples;
    ClauseSet counterExamples;
};

/// Throws `Error`.
ClauseFile readClauseFile(const prolog::Source &source, const Work &work = {});

/// A program that stock Prolog loads without a warning: the clauses of each predicate are together.
std::string programText(const ClauseSet &clauses);

/// The clauses of each predicate, in the order of their first ones.
std::vector<ClauseSet> byPredicate(const ClauseSet &clauses);

} // namespace meno
