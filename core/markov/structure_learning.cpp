#include "core/markov/structure_learning.h"

#include "core/base/ranges.h"
#include "core/markov/parallel.h"
#include "core/markov/pseudo_likelihood.h"
#include "core/markov/refinement.h"

#include <cmath>

namespace meno::markov {
namespace {

constexpr double deviation = 100;
constexpr double sampledFalseAtoms = 600;
constexpr std::size_t fullyTried = 10;

struct Candidate
{
    Terms clause;
    double gain = 0; ///< Less the penalty.
};

bool hasOnlyVariables(const Term &literal)
{
    const Term &call = literal.is(connective::negation, 1) ? literal.args[0] : literal;
    return !isComparison(call) && std::ranges::all_of(call.args, &Term::isVariable);
}

class BeamSearch
{
public:
    BeamSearch(const Model &model, const std::vector<Evidence> &worlds, const std::set<std::string> &predicted,
               const StructureSettings &settings, const Work &work)
        : m_model(withUnitFormulas(model)), m_settings(settings), m_work(work),
          m_likelihood(m_model, worlds, {predicted, true, sampledFalseAtoms}, work), m_columns(m_likelihood.columns())
    {
        for (const int index : indices(m_columns.size()))
            noteClausesOf(index);
        adopt(optimumOf(m_columns, m_model.weights()));
    }

    std::vector<Formula> run()
    {
        std::vector<Formula> found;
        while (std::ssize(found) < m_settings.mostClauses && !m_work.stopped()) {
            m_stage = phrase("markov", "Looking for clause %1").arg(found.size() + 1);
            const std::optional<Terms> clause = addBestOf(promising());
            if (!clause)
                break;
            found.push_back(ruleOf(*clause));
            m_clauses.insert(*clause);
        }
        return found;
    }

private:
    using Column = PseudoLikelihood::Column;

    void noteClausesOf(int index)
    {
        const Formula &formula = m_model.formulas[index];
        if (isExistential(formula.term))
            return;
        if (isUnitFormula(formula))
            m_units.emplace(formula.term.name, index);
        VariableTypes types = typesOf(formula, m_model);
        for (const FormulaPart &part : partsOf(formula, types, nullptr)) {
            if (std::ranges::all_of(part.literals, hasOnlyVariables))
                m_clauses.insert(normalised(part.literals));
        }
    }

    Optimum optimumOf(const std::vector<Column> &columns, std::vector<double> start) const
    {
        Prior prior{m_model.weights(), deviation};
        prior.means.resize(columns.size());
        start.resize(columns.size());
        return minimised(m_likelihood.objectiveOf(columns), prior, std::move(start), {m_work.stop});
    }

    void adopt(Optimum optimum)
    {
        m_optimum = std::move(optimum);
        m_scores = m_likelihood.scoresOf(m_columns, m_optimum.weights);
    }

    double penaltyOf(const Terms &clause) const { return m_settings.penalty * static_cast<double>(clause.size()); }

    /// Quickly: only its own weight and those of its predicates may change.
    double gainOf(const Terms &clause) const
    {
        const Formula rule = ruleOf(clause);
        Column column;
        try {
            column = m_likelihood.columnOf(rule);
        } catch (const Error &) {
            return -INFINITY; // It has too many groundings to be of use, or the work has been stopped.
        }
        std::vector<const Column *> columns{&column};
        for (const std::string &predicate : predicatesOf(rule.term))
            columns.push_back(&m_columns[m_units.at(predicate)]);
        const Objective objective = m_likelihood.objectiveOf(columns, m_scores);
        const std::vector<double> zeros(columns.size());
        std::vector<double> unused(columns.size());
        return objective.valueAt(zeros, unused) - minimised(objective, {zeros, deviation}, zeros).value -
               penaltyOf(clause);
    }

    /// The beam starts from the model's own clauses, and goes on until it has twice brought nothing better.
    std::vector<Candidate> promising()
    {
        std::vector<Candidate> all;
        std::set<Terms> seen = m_clauses;
        std::vector<Terms> beam(m_clauses.begin(), m_clauses.end());
        double best = 0;
        for (int failures = 0; failures < 2 && !beam.empty() && !m_work.stopped();) {
            std::vector<Candidate> next;
            for (const Terms &clause : beam) {
                for (const Terms &neighbour :
                     neighboursOf(clause, m_model, m_settings.mostLiterals, m_settings.mostVariables)) {
                    if (seen.insert(neighbour).second)
                        next.push_back({neighbour});
                }
            }
            rank(next);
            next.resize(std::min<std::size_t>(next.size(), m_settings.beam));
            failures = !next.empty() && next.front().gain > best ? 0 : failures + 1;
            best = next.empty() ? best : std::max(best, next.front().gain);
            beam = mapped(next, &Candidate::clause);
            append(all, next);
        }
        std::ranges::stable_sort(all, std::greater(), &Candidate::gain);
        all.resize(std::min(all.size(), fullyTried));
        return all;
    }

    /// A clause that gained nothing before is not tried again, as the model only explains more since.
    void rank(std::vector<Candidate> &candidates)
    {
        const auto evaluate = [&](int index) {
            Candidate &candidate = candidates[index];
            const auto earlier = m_gains.find(candidate.clause);
            const bool isIdle = m_work.stopped() || (earlier != m_gains.end() && earlier->second <= 0);
            if (!isIdle)
                candidate.gain = gainOf(candidate.clause);
            else if (earlier != m_gains.end())
                candidate.gain = earlier->second;
        };
        inParallel(candidates.size(), evaluate, m_work, m_stage);
        for (const auto &[clause, gain] : candidates)
            m_gains[clause] = gain;
        std::ranges::stable_sort(candidates, std::greater(), &Candidate::gain);
    }

    /// Learns all the weights anew with each, and keeps the best.
    std::optional<Terms> addBestOf(std::vector<Candidate> candidates)
    {
        std::erase_if(candidates, [](const Candidate &each) { return each.gain <= 0; });
        std::vector<Optimum> optima(candidates.size());
        std::vector<Column> added(candidates.size());
        try {
            inParallel(candidates.size(), [&](int index) {
                std::vector<Column> columns = m_columns;
                added[index] = columns.emplace_back(m_likelihood.columnOf(ruleOf(candidates[index].clause)));
                optima[index] = optimumOf(columns, m_optimum.weights);
            });
        } catch (const Error &) {
            return std::nullopt; // These have been counted before, so it can only be a stop.
        }
        if (candidates.empty() || m_work.stopped())
            return std::nullopt;
        const int best = std::ranges::min(indices(candidates.size()), {}, [&](int index) {
            return optima[index].value + penaltyOf(candidates[index].clause);
        });
        m_columns.push_back(std::move(added[best]));
        adopt(std::move(optima[best]));
        return candidates[best].clause;
    }

    Model m_model;
    const StructureSettings &m_settings;
    const Work &m_work;
    PseudoLikelihood m_likelihood;
    std::vector<Column> m_columns;
    std::map<std::string, int> m_units; ///< The column of each predicate's unit formula.
    std::set<Terms> m_clauses;
    std::map<Terms, double> m_gains;
    Optimum m_optimum;
    std::vector<double> m_scores;
    Message m_stage;
};

} // namespace

std::vector<Formula> furtherClauses(const Model &model, const std::vector<Evidence> &worlds,
                                    const std::set<std::string> &predicted, const StructureSettings &settings,
                                    const Work &work)
{
    requireDeclared(predicted, model);
    return BeamSearch(model, worlds, predicted, settings, work).run();
}

} // namespace meno::markov
