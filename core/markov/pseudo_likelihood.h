#pragma once

#include "core/markov/clausal_form.h"
#include "core/markov/objective.h"

namespace meno::markov {

/// The likelihood of each atom of some worlds given all the others. Atoms that are not listed are false. An unknown
/// atom is left out, and so is each grounding that has one.
class PseudoLikelihood
{
public:
    struct Scope
    {
        std::set<std::string> predicates{}; ///< Those whose atoms count; all, if there are none.
        bool isAveraged = true;             ///< Each predicate of a world counts for 1, however many atoms it has.
        double mostFalseAtoms = 2e6;        ///< Of a predicate in a world. If there are more, a sample stands for them.
    };

    /// For one formula: how the count of its true groundings changes with each alternative that changes it.
    using Column = std::vector<std::pair<int, double>>;

    /// The model must outlive it. Throws `Error`, also if a world breaks a hard formula.
    PseudoLikelihood(const Model &model, const std::vector<Evidence> &worlds, const Scope &scope, const Work &work);

    /// The formula has only the model's constants. Any thread may call this. Throws `Error`.
    Column columnOf(const Formula &formula) const;
    /// One for each of the model's formulas; empty for a hard one.
    const std::vector<Column> &columns() const { return m_columns; }

    /// The score of each alternative under these weights.
    std::vector<double> scoresOf(const std::vector<Column> &columns, std::span<const double> weights) const;
    /// Of the choices that the columns affect. Weights are by column, and add to `scores`, if there are any.
    Objective objectiveOf(const std::vector<const Column *> &columns, std::span<const double> scores = {}) const;
    Objective objectiveOf(const std::vector<Column> &columns) const;

private:
    /// An atom that could be flipped, or one of a block that could take the place of the true one.
    struct Move
    {
        std::int64_t atom;
        std::int64_t replaced; ///< -1 if it is in no block.
        int choice;
    };

    struct Range
    {
        int first = 0;
        int end = 0;
    };

    Range addMoves(const Table &table, const Scope &scope);
    void addBlock(const Table &table, std::int64_t atom);
    void addDifferences(const Formula &formula, const WorldClause &clause, int world, std::vector<double> &sums) const;

    const Model &m_model;
    std::stop_token m_stop;
    std::vector<World> m_worlds;
    std::vector<std::vector<Range>> m_ranges; ///< Of the moves, by world and predicate.
    std::vector<Move> m_moves;
    std::vector<double> m_importances; ///< Of each choice.
    std::vector<bool> m_isForbidden;   ///< The moves that break a hard formula.
    std::vector<Column> m_columns;
};

/// Throws `Error` if the evidence of a world breaks one.
void requireHardFormulas(const Model &model, const World &world, const Work &work);

} // namespace meno::markov
