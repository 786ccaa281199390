#pragma once

#include "core/markov/typing.h"
#include "core/markov/world.h"

namespace meno::markov {

/// A clause of a formula, over one world's numbers. Each of its groundings that is false costs its weight.
struct WorldClause
{
    struct Argument
    {
        bool isVariable;
        int number;
    };

    struct Literal
    {
        int predicate; ///< -1 for a comparison.
        bool isPositive;
        std::vector<Argument> args; ///< Of a comparison: its variables.
        Term comparison{};          ///< Whose variables are named by their numbers.
    };

    std::vector<Literal> literals;
    std::vector<int> variableTypes;
    int formula = 0;
    double share = 1; ///< Of the formula's weight.
    bool isHard = false;
};

/// A disjunction, as a formula, and its share of the weight of the formula that it comes from.
struct FormulaPart
{
    Terms literals;
    double share;
};

/// Alchemy's reading: the clauses of the conjunctive normal form share the weight evenly, after those of one literal
/// have been joined into one, so that a plain conjunction stays one feature. Throws `Error` if they are too many.
/// `types` gains the variables that are renamed.
std::vector<FormulaPart> partsOf(const Formula &formula, VariableTypes &types, const World *world);

/// Whether its clauses depend on a world's constants. If not, `partsOf` needs no world.
bool isExistential(const Term &formula);

/// The formula as one formula for each of its clauses, each with its share of the weight; or as it is, if it is hard,
/// has one clause, or has clauses that cannot stand alone.
std::vector<Formula> splitIntoClauses(const Formula &formula, const Model &model);

/// Of a formula that need not be the model's yet.
std::vector<WorldClause> clausesOf(const Formula &formula, const Model &model, const World &world);
std::vector<WorldClause> clausesOf(const Model &model, const World &world);

} // namespace meno::markov
