#pragma once

#include "core/coverage/literal.h"

namespace meno {

/// A goal with numbered slots, such as `_0 = [_1|_2]`. Each slot occurs once.
class Procedure
{
public:
    Procedure(Term goal, int width) : m_goal(std::move(goal)), m_width(width) {}

    static Term slot(int number);
    /// A variable that is no slot, and stays as it is: the second one in `\+ parent(_0, _)`.
    static Term blank(int number);

    const Term &goal() const { return m_goal; }
    int width() const { return m_width; }

    Term filledWith(Terms terms) const;
    /// Adds what the slots are in a ground term, if the term has this shape.
    bool match(const Term &ground, SymbolTable &symbols, std::vector<Symbol> &row) const;

    /// Whether it is a unification or a comparison, which need no Prolog.
    bool isPrimitive() const;

private:
    Term m_goal;
    int m_width;
};

/// The one ground solution of a primitive goal, if it has any. A comparison holds only of numbers. One of a number
/// with an unbound variable binds the variable to that number: that is how a threshold is taken from an example.
std::optional<Term> solvedPrimitive(const Term &goal);

} // namespace meno
