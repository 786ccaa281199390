#pragma once

#include "core/logic/term.h"

#include <functional>

namespace meno {

struct Clause
{
    Term head;
    Terms body;

    /// From `Head :- Body`, or a bare head.
    static Clause fromTerm(const Term &term);
    Term toTerm() const;

    bool operator==(const Clause &) const = default;
};

Clause substituted(const Clause &clause, const Substitution &substitution);

/// True of goals that only check what is already bound: comparisons and negations.
bool isTest(const Term &goal);

/// Visits each goal of a body, inside negations, disjunctions and the like too.
void forEachCall(Term &goal, const std::function<void(Term &)> &visit);

/// Orders goals so that running them left to right is quick: each joins a variable that is bound already, and a test
/// comes as soon as it can. The first goal stays first unless `bound` gives somewhere else to start.
Terms linkedOrder(Terms goals, std::vector<std::string> bound = {});

} // namespace meno
