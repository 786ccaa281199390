#include "core/markov/pseudo_likelihood.h"

#include "core/base/random.h"
#include "core/base/ranges.h"
#include "core/markov/join.h"
#include "core/markov/network.h"
#include "core/markov/parallel.h"

namespace meno::markov {
namespace {

constexpr double mostSteps = 2e10;

} // namespace

void requireHardFormulas(const Model &model, const World &world, const Work &work)
{
    const Model hard{model.declarations, {}, filtered(model.formulas, &Formula::isHard)};
    grounded(hard, clausesOf(hard, world), world, {}, work);
}

PseudoLikelihood::PseudoLikelihood(const Model &model, const std::vector<Evidence> &worlds, const Scope &scope,
                                   const Work &work)
    : m_model(model), m_stop(work.stop), m_columns(model.formulas.size())
{
    for (const Evidence &evidence : worlds) {
        const World &world = m_worlds.emplace_back(model, evidence, std::set<std::string>());
        requireHardFormulas(model, world, work);
        m_ranges.push_back(mapped(world.tables(), [&](const Table &table) {
            const Declaration &declared = table.declaration();
            const bool counts =
                scope.predicates.empty() ? !declared.isFunction : scope.predicates.contains(declared.name);
            return counts ? addMoves(table, scope) : Range();
        }));
    }
    inParallel(
        m_columns.size(), [this](int formula) { m_columns[formula] = columnOf(m_model.formulas[formula]); }, work,
        phrase("markov", "Counting the groundings"));
    m_isForbidden.resize(m_moves.size());
    for (const int formula : indices(m_columns.size())) {
        for (const auto &[move, amount] : model.formulas[formula].isHard ? std::move(m_columns[formula]) : Column())
            m_isForbidden[move] = m_isForbidden[move] || amount < 0;
    }
}

PseudoLikelihood::Range PseudoLikelihood::addMoves(const Table &table, const Scope &scope)
{
    const auto firstMove = static_cast<int>(m_moves.size());
    const std::size_t firstChoice = m_importances.size();
    const auto addFlip = [this](std::int64_t atom, double importance) {
        m_moves.push_back({atom, -1, static_cast<int>(m_importances.size())});
        m_importances.push_back(importance);
    };
    const bool hasBlocks = !table.declaration().exclusive.empty();
    for (const std::int64_t atom : table.listed()) {
        if (table.truth(atom) == Truth::True)
            hasBlocks ? addBlock(table, atom) : addFlip(atom, 1);
    }
    // One atom from each stretch, at a place that varies, so that the sample does not fall into step with an argument.
    const auto stretch = static_cast<std::int64_t>(std::ceil(static_cast<double>(table.size()) / scope.mostFalseAtoms));
    for (std::int64_t start = 0; start < table.size() && !hasBlocks; start += stretch) {
        const std::int64_t length = std::min(stretch, table.size() - start);
        if (const std::int64_t atom = start + static_cast<std::int64_t>(scrambled(start) % length);
            table.truth(atom) == Truth::False)
            addFlip(atom, static_cast<double>(length));
    }
    const std::span importances = std::span(m_importances).subspan(firstChoice);
    const double total = scope.isAveraged ? std::reduce(importances.begin(), importances.end()) : 1;
    for (double &importance : importances)
        importance /= total;
    return {firstMove, static_cast<int>(m_moves.size())};
}

void PseudoLikelihood::addBlock(const Table &table, std::int64_t atom)
{
    for (const std::int64_t rival : table.blockOf(atom)) {
        if (rival != atom)
            m_moves.push_back({rival, atom, static_cast<int>(m_importances.size())});
    }
    m_importances.push_back(1);
}

PseudoLikelihood::Column PseudoLikelihood::columnOf(const Formula &formula) const
{
    Column column;
    std::vector<double> sums(m_moves.size());
    for (const int world : indices(m_worlds.size())) {
        for (const WorldClause &clause : clausesOf(formula, m_model, m_worlds[world]))
            addDifferences(formula, clause, world, sums);
    }
    for (int move = 0; move < std::ssize(sums); ++move) {
        if (std::abs(sums[move]) > 1e-12)
            column.emplace_back(move, sums[move]);
    }
    return column;
}

void PseudoLikelihood::addDifferences(const Formula &formula, const WorldClause &clause, int world,
                                      std::vector<double> &sums) const
{
    for (const int index : indices(clause.literals.size())) {
        const WorldClause::Literal &literal = clause.literals[index];
        const auto [first, end] = literal.predicate < 0 ? Range() : m_ranges[world][literal.predicate];
        if (first == end)
            continue;
        const Table &table = m_worlds[world].table(literal.predicate);
        Join join = Join::around(clause, index, m_worlds[world]);
        if (const double steps = join.cost() * (end - first); steps > mostSteps)
            throw Error(formula.place,
                        phrase("markov", "%1 has about %2 groundings to count, which is too many.")
                            .arg(formula.text)
                            .arg(countText(steps)),
                        phrase("markov", "Give it fewer variables, or use fewer constants."));
        // What an atom gains by being true and not false.
        const double sign = literal.isPositive ? clause.share : -clause.share;
        for (int move = first; move < end; ++move) {
            const auto [atom, replaced, choice] = m_moves[move];
            const double groundings =
                join.countAround(atom, replaced) - (replaced < 0 ? 0 : join.countAround(replaced));
            if (groundings != 0)
                sums[move] += (table.truth(atom) == Truth::True ? -sign : sign) * groundings;
            if (move % 256 == 0 && m_stop.stop_requested())
                throw stoppedEarly();
        }
    }
}

std::vector<double> PseudoLikelihood::scoresOf(const std::vector<Column> &columns,
                                               std::span<const double> weights) const
{
    std::vector<double> scores(m_moves.size());
    for (const int formula : indices(columns.size())) {
        for (const auto &[move, amount] : columns[formula])
            scores[move] += weights[formula] * amount;
    }
    return scores;
}

Objective PseudoLikelihood::objectiveOf(const std::vector<const Column *> &columns,
                                        std::span<const double> scores) const
{
    // The columns, turned into rows.
    std::vector<std::size_t> starts(m_moves.size() + 1);
    for (const Column *column : columns) {
        for (const auto &[move, amount] : *column)
            ++starts[move];
    }
    std::partial_sum(starts.begin(), starts.end(), starts.begin());
    std::vector<Difference> rows(starts.back());
    for (auto formula = static_cast<int>(columns.size()) - 1; formula >= 0; --formula) {
        for (const auto &[move, amount] : *columns[formula])
            rows[--starts[move]] = {formula, amount};
    }

    Objective objective;
    std::vector<Alternative> alternatives;
    for (std::size_t first = 0, end = 0; first < m_moves.size(); first = end) {
        while (end < m_moves.size() && m_moves[end].choice == m_moves[first].choice)
            ++end;
        if (starts[first] == starts[end])
            continue;
        alternatives.resize(1 + end - first);
        for (std::size_t move = first; move < end; ++move) {
            Alternative &alternative = alternatives[1 + move - first];
            alternative.differences.assign(rows.data() + starts[move],
                                           rows.data() + starts[m_isForbidden[move] ? move : move + 1]);
            alternative.offset = scores.empty() ? 0 : scores[move];
            alternative.offset -= m_isForbidden[move] ? INFINITY : 0;
        }
        objective.add(alternatives, m_importances[m_moves[first].choice]);
    }
    return objective;
}

Objective PseudoLikelihood::objectiveOf(const std::vector<Column> &columns) const
{
    return objectiveOf(mapped(columns, [](const Column &column) { return &column; }));
}

} // namespace meno::markov
