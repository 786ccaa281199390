#pragma once

#include "core/base/work.h"
#include "core/markov/clausal_form.h"

#include <cmath>

namespace meno::markov {

/// An atom's index, doubled, and one more if it is positive.
using GroundLiteral = int;

constexpr GroundLiteral literalOf(int atom, bool isPositive)
{
    return 2 * atom + (isPositive ? 1 : 0);
}

constexpr int atomIn(GroundLiteral literal)
{
    return literal / 2;
}

constexpr bool isPositive(GroundLiteral literal)
{
    return literal % 2 != 0;
}

/// Unknown atoms, and the ground clauses over them that the evidence leaves open.
struct Network
{
    struct Clause
    {
        std::uint32_t start;
        int length;
        int source;        ///< The index of the `WorldClause`; or -1 less that of the predicate whose block it states.
        double count;      ///< How many groundings it stands for.
        double weight = 0; ///< What it costs to be false. Infinite if it is hard.

        bool isHard() const { return std::isinf(weight); }
    };

    std::vector<GroundAtom> atoms;
    std::vector<GroundLiteral> literals;
    std::vector<Clause> clauses;
    std::vector<std::vector<int>> blocks; ///< Atoms of which just one is true. Hard clauses say so too.

    std::span<const GroundLiteral> literalsOf(const Clause &clause) const
    {
        return std::span(literals).subspan(clause.start, clause.length);
    }
    bool hasHardClauses() const;
    std::vector<int> atomsInNoBlock() const;
    /// `weights` are those of the formulas.
    void weigh(const std::vector<WorldClause> &sources, std::span<const double> weights);
    /// Gives each atom one soft clause of its own, in place of several that may pull both ways. Their sources are lost.
    void joinUnitClauses();

    /// The parts that share no atom.
    std::vector<Network> components() const;
};

/// With each atom named by its index, so that it is known again in a component.
Network numbered(Network network);

Error stoppedEarly();

/// It has the `wanted` atoms even if no clause does. Throws `Error` if the evidence breaks a hard formula, or if a
/// formula has too many groundings.
Network grounded(const Model &model, const std::vector<WorldClause> &clauses, const World &world,
                 const std::vector<GroundAtom> &wanted, const Work &work);

} // namespace meno::markov
