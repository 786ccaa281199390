#pragma once

#include "core/base/message.h"
#include "core/logic/term.h"

#include <optional>
#include <set>

/// Markov logic, as Alchemy's files mean it.
namespace meno::markov {

/// A formula is a `Term` with these names for its connectives. Its constants are atoms, or numbers if they are
/// integers.
namespace connective {
constexpr const char *negation = "!";
constexpr const char *conjunction = "^";
constexpr const char *disjunction = "|";
constexpr const char *implication = "=>";
constexpr const char *equivalence = "<=>";
constexpr const char *exists = "$exist"; ///< Of one variable and a formula.
constexpr const char *forAll = "$forall";
constexpr const char *eitherWay = "$star";    ///< Of an atom: one formula has it plain, and another negated.
constexpr const char *eachConstant = "$plus"; ///< Of a variable: one formula for each constant of its type.
} // namespace connective

bool isConnective(const Term &formula);
/// `=`, `<`, `<=`, `>` or `>=`.
bool isComparison(const Term &formula);
Term negated(Term formula);
/// The operands, of which there is at least one, joined by a connective.
Term chained(const char *name, const Terms &operands);
bool isNameCharacter(char c);
/// A number if the name is an integer, and else an atom.
Term constantNamed(const std::string &name);

struct Declaration
{
    std::string name;
    std::vector<std::string> types;
    std::set<int> exclusive{}; ///< For each choice of the other arguments, just one choice of these is true.
    bool isFunction = false;   ///< Its value is its first argument.

    bool operator==(const Declaration &) const = default;
};

struct Formula
{
    Term term;
    std::string text;               ///< As it was written, without its weight.
    std::optional<double> weight{}; ///< Learning starts from it, and its prior is centred on it.
    bool isHard = false;
    Place place{};

    /// One that is written as `textOf` writes it.
    static Formula of(const Term &term, std::optional<double> weight = std::nullopt);
};

/// The constants of each type, in the order met.
using Domains = std::map<std::string, std::vector<std::string>>;

struct Model
{
    std::vector<Declaration> declarations{};
    Domains constants{};
    std::vector<Formula> formulas{};

    const Declaration *declaration(const std::string &name) const;
    /// Of each formula; 0 where it has none.
    std::vector<double> weights() const;
};

enum class Truth : std::uint8_t { False, True, Unknown };

struct Observation
{
    Term atom;
    Truth truth = Truth::True;
    Place place{};
};

/// What is known of one world. Of two observations of an atom, the later one counts.
using Evidence = std::vector<Observation>;

/// In Alchemy's notation. An atom has no blanks.
std::string textOf(const Term &formula);
/// The same for two formulas that differ only in the names of their variables.
Term canonical(const Term &formula);

/// Every digit of a count that may be too large for an integer.
std::string countText(double count);

/// Visits each atom and each comparison.
void forEachAtom(const Term &formula, const std::function<void(const Term &)> &visit);
std::set<std::string> predicatesOf(const Term &formula);

/// Whether it has a `+` or a `*`, and so stands for several formulas.
bool isTemplate(const Term &formula);

/// `Name(a1, …)`, which gives a predicate a weight of its own.
Formula unitFormulaOf(const Declaration &predicate);
bool isUnitFormula(const Formula &formula);
/// The model with one for each predicate that lacks it.
Model withUnitFormulas(Model model);

/// Formulas that differ only in the names of their variables become one, with the sum of their weights.
Model withoutRepeats(Model model);

/// With the declarations and constants that it lacks, and all the formulas of `more`.
Model merged(Model model, const Model &more);
/// With the atoms of these predicates unknown, so that their constants stay.
Evidence withHidden(Evidence evidence, const std::set<std::string> &predicates);

} // namespace meno::markov
