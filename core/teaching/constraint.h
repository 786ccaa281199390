#pragma once

#include "core/teaching/example.h"

namespace meno {

/// A statement about the values of a concept, which the teacher may confirm.
struct Constraint
{
    enum class Kind : std::uint8_t {
        Equal,      ///< A is B.
        Fixed,      ///< A is always the constant B.
        Difference, ///< A is B less the constant C.
        Sum,        ///< A and B add up to C.
        Multiple,   ///< A is B times the constant C.
        Greater,    ///< A is more than B.
    };

    enum class Arithmetic : std::uint8_t {
        None,
        Exact,
        Rounded, ///< Fractions are equal within a rounding error.
    };

    Kind kind = Kind::Equal;
    Terms args;
    Arithmetic arithmetic = Arithmetic::Exact;

    /// As the paper writes it: `sub(H2,H1,1)`.
    Term literal() const;
    /// As Prolog runs it, and as a clause holds it: `H2 =:= H1-1`.
    Term goal() const;
    static std::optional<Constraint> fromGoal(const Term &goal);

    bool holdsIn(const Substitution &values) const;

    bool operator==(const Constraint &) const = default;
};

using Constraints = std::vector<Constraint>;

/// Every constraint that holds in all the examples, the likeliest to be meant first.
Constraints candidateConstraints(const Generalisation &generalisation);

/// How likely a constraint is to be meant and no coincidence, on a scale of about 0 to 3.
double plausibility(const Constraint &constraint, const std::vector<Slot> &slots);

/// A number as a person would write it, without the last digits' rounding noise.
Term tidyNumber(double value, bool isInteger);

} // namespace meno
