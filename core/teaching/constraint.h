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
        Custom,     ///< Any other test, from a user's library or written by the teacher.
        Together,   ///< Several of one kind, offered as one.
    };

    enum class Arithmetic : std::uint8_t {
        None,
        Exact,
        Rounded, ///< Fractions are equal within a rounding error.
    };

    Kind kind = Kind::Equal;
    Terms args;
    Arithmetic arithmetic = Arithmetic::Exact;
    std::vector<Constraint> parts{}; ///< Of `Together`.
    Term test{};                     ///< Of `Custom`.
    std::string name{};              ///< Of the library's rule, or of the grouping.
    std::string wording{};           ///< Of the library's rule, with %1 and so on for the arguments.

    /// As the paper writes it: `sub(H2,H1,1)`.
    Term literal() const;
    /// As Prolog runs it, and as a clause holds it: `H2 =:= H1-1`.
    Term goal() const;
    /// Nothing unless it is of one of the six built-in kinds.
    static std::optional<Constraint> fromGoal(const Term &goal);
    /// Any test, or conjunction of tests, whose `goal()` is this again.
    static Constraint stating(const Term &goal);
    static Constraint together(std::vector<Constraint> parts, std::string grouping = {});

    /// Its parts, or else itself.
    std::vector<Constraint> single() const;

    bool holdsIn(const Substitution &values) const;

    bool operator==(const Constraint &) const = default;
};

using Constraints = std::vector<Constraint>;

/// A number as a person would write it, without the last digits' rounding noise.
Term tidyNumber(double value, bool isInteger);

} // namespace meno
