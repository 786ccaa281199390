#pragma once

#include <compare>
#include <cstdint>
#include <map>
#include <string>
#include <vector>

namespace meno {

/// A name and an arity, written `on/2`.
struct Predicate
{
    std::string name;
    int arity = 0;

    std::strong_ordering operator<=>(const Predicate &) const = default;
};

/// A Prolog term as a plain value, so that it can cross threads and sessions. Hot loops intern terms as symbols.
struct Term
{
    enum class Kind : std::uint8_t { Variable, Number, String, Atom, Compound }; ///< In Prolog's standard order.

    Kind kind = Kind::Atom;
    std::string name; ///< A number keeps its digits here, so none is lost.
    std::vector<Term> args;

    bool isVariable() const { return kind == Kind::Variable; }
    bool isNumber() const { return kind == Kind::Number; }
    bool isAtom() const { return kind == Kind::Atom; }
    bool isCompound() const { return kind == Kind::Compound; }
    bool isInteger() const;
    bool isGround() const;
    bool is(std::string_view functor, int count) const { return arity() == count && name == functor && !isVariable(); }

    int arity() const { return static_cast<int>(args.size()); }
    Predicate predicate() const { return {name, arity()}; }
    double value() const; ///< Of a number.

    bool operator==(const Term &other) const;
    /// Prolog's standard order of terms.
    std::strong_ordering operator<=>(const Term &other) const;
};

using Terms = std::vector<Term>;
using Substitution = std::map<std::string, Term>;

struct TermHash
{
    std::size_t operator()(const Term &term) const;
};

Term variable(std::string name);
Term atom(std::string name);
Term integer(std::int64_t value);
Term real(double value);
Term compound(std::string name, Terms args); ///< An atom if there are no arguments.
Term list(const Terms &elements);
Term conjunction(const Terms &goals);
Term indicator(const Predicate &predicate);

Terms elementsOf(const Term &list);
Terms conjunctsOf(const Term &conjunction);

/// The names of the variables, once each, in order of appearance.
std::vector<std::string> variablesOf(const Term &term);
std::vector<std::string> variablesOf(const Terms &terms);

Term substituted(const Term &term, const Substitution &substitution);
Terms substituted(const Terms &terms, const Substitution &substitution);

/// A, B, … Z, A1, B1, …
std::string variableName(int index);

} // namespace meno
