#pragma once

#include "core/coverage/bindings.h"
#include "core/induction/problem.h"

namespace meno {

/// A clause as FOIL grows it.
struct GrowingClause
{
    struct Variable
    {
        int type = -1; ///< -1 if the number is not in use.
        int depth = 0;
    };

    Hypothesis hypothesis;
    Literals spare; ///< Determinate literals. One joins the body when a literal there uses a variable of its making.
    std::vector<Variable> variables;
    Bindings positives;
    Bindings negatives;

    int variableCount() const { return static_cast<int>(variables.size()); }
};

/// The literals that the modes allow next, and equalities. New variables take the next numbers. Constants are those
/// that the positives suggest: the commonest, or for numbers an even spread.
Literals literalsFor(const GrowingClause &clause, const Problem &problem);

} // namespace meno
