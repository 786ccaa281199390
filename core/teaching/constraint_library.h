#pragma once

#include "core/prolog/reader.h"
#include "core/teaching/constraint.h"

namespace meno {

/// A kind of constraint that a user has defined, with its calls unfolded so that only comparisons are left.
struct ConstraintRule
{
    Term head; ///< Its arguments are distinct variables.
    Term test;
    std::string wording{}; ///< With %1 and so on for the arguments. May be empty.

    Constraint on(const Terms &args) const;

    bool operator==(const ConstraintRule &) const = default;
};

using ConstraintLibrary = std::vector<ConstraintRule>;

/// The definitions of `equal/2`, `greater/2`, `sub/3`, `sum/3` and `times/3`.
const std::vector<Clause> &standardConstraints();

/// Each predicate of the file is a constraint, and `wording(Name/Arity, Text)` gives its sentence. Nothing in the file
/// is run. Throws `Error` at a rule that does more than compare and compute.
ConstraintLibrary readConstraintLibrary(const prolog::Source &source);

/// The goals for what a teacher has typed about a clause's values, such as `H2 = H1 - 1` or `sub(H2, H1, 1)`.
/// Throws `Error` if it is no constraint on them.
Terms writtenConstraint(const std::string &text, const std::vector<Slot> &slots, const ConstraintLibrary &library);

} // namespace meno
