#include "core/induction/covering.h"

#include "core/base/ranges.h"
#include "core/coverage/bindings.h"
#include "core/induction/foil.h"
#include "core/induction/golem.h"
#include "core/induction/progol.h"
#include "core/logic/arithmetic.h"

#include <utility>

namespace meno {
namespace {

constexpr std::int64_t effortForCounts = 100 * Trial::usualEffort;
constexpr std::int64_t inferencesForCounts = 20'000'000;

void remove(Cover &cover, const Cover &gone)
{
    Cover rest;
    std::ranges::set_difference(cover, gone, std::back_inserter(rest));
    cover = std::move(rest);
}

/// A comparison is false here of a value such as `unknown`, where Prolog raises an error. If any example leads to
/// such a value, the clause gets a `number/1` before the comparison.
Clause guarded(const Clause &clause, const Hypothesis &hypothesis, Coverage &coverage)
{
    const auto isComparison = [&](const Literal &literal) {
        const Procedure &procedure = coverage.background().procedure(literal.signature->procedure);
        return procedure.isPrimitive() && isArithmeticComparison(procedure.goal());
    };
    if (std::ranges::none_of(hypothesis.body, isComparison))
        return clause;
    Clause safe{clause.head, {}};
    Bindings bindings(coverage, hypothesis.head, coverage.matching(hypothesis.head, indices(coverage.exampleCount())));
    for (const int index : indices(clause.body.size())) {
        const Literal &literal = hypothesis.body[index];
        const std::vector<int> compared = isComparison(literal) ? literal.variables() : std::vector<int>();
        for (const int place : indices(compared.size())) {
            const auto isNumber = [&](int tuple) {
                return coverage.background().symbols().term(bindings.value(tuple, compared[place])).isNumber();
            };
            if (!std::ranges::all_of(indices(bindings.count()), isNumber))
                safe.body.push_back(compound("number", {variable(variablesOf(clause.body[index])[place])}));
        }
        safe.body.push_back(clause.body[index]);
        bindings = bindings.with(literal, Bindings::plenty);
    }
    return safe;
}

} // namespace

std::vector<Clause> Theory::clauses() const
{
    return mapped(rules, &LearnedRule::clause);
}

Cover Theory::covered() const
{
    return coveredBy(rules);
}

Covering::Covering(Problem problem, Method method)
    : m_problem(std::move(problem)), m_method(method), m_positives(m_problem.positives), m_seeds(m_positives)
{
    m_problem.onBetter = [this, show = std::move(m_problem.onBetter)](const ScoredRule &rule) {
        if (keepBetter(m_pending, rule) && show)
            show(rule);
    };
}

void Covering::run(const std::function<void(double)> &onRound, const std::function<void(const Theory &)> &onRule)
{
    Coverage &coverage = m_problem.coverage;
    const bool mayRecur = std::ranges::any_of(m_problem.language.bodies(), &Signature::isRecursive);
    const Terms atoms =
        mapped(mayRecur ? m_positives : Cover(), [&](int example) { return coverage.example(example); });
    coverage.background().assume(atoms, {});
    while (!m_seeds.empty()) {
        onRound(1 - static_cast<double>(m_seeds.size()) / static_cast<double>(m_positives.size()));
        const std::optional<ScoredRule> rule = nextRule();
        if (!rule)
            continue;
        add(rule->hypothesis);
        m_pending.reset();
        onRule(m_theory);
        const Cover covered = m_theory.covered();
        remove(m_problem.positives, covered);
        remove(m_seeds, covered);
        if (!mayRecur)
            continue;
        // A new rule may be the base case that a seed lacked. The errors made so far are not the next rule's.
        coverage.background().assume(atoms, m_theory.clauses());
        m_seeds = m_problem.positives;
        remove(m_problem.negatives, covered);
    }
}

std::optional<ScoredRule> Covering::nextRule()
{
    const int sample = m_method == Method::Progol ? m_problem.settings.sampleSize : 0;
    std::optional<ScoredRule> best;
    for (const int seed : sample > 0 ? m_problem.sampleOf(m_seeds, sample) : Cover{m_seeds.front()}) {
        std::optional<ScoredRule> rule = ruleFrom(seed);
        if (!rule)
            std::erase(m_seeds, seed);
        keepBetter(best, std::move(rule));
    }
    return best;
}

std::optional<ScoredRule> Covering::ruleFrom(int seed)
{
    if (m_method == Method::Progol)
        return progolRule(m_problem, seed);
    if (m_method == Method::Golem)
        return golemRule(m_problem, seed);
    const std::optional<Literal> head = generalHeadOf(seed, m_problem);
    std::optional<ScoredRule> rule = head ? foilRule(m_problem, *head) : std::nullopt;
    // FOIL takes only its head from the seed.
    if (head && !rule)
        remove(m_seeds, m_problem.coverage.matching(*head, m_seeds));
    return rule;
}

void Covering::add(Hypothesis hypothesis)
{
    Theory longer = m_theory;
    LearnedRule &rule =
        longer.rules.emplace_back(m_problem.language.ruleOf(hypothesis, m_problem.coverage.background()));
    rule.clause = guarded(rule.clause, hypothesis, m_problem.coverage);
    longer.hypotheses.push_back(std::move(hypothesis));
    recount(longer);
    m_theory = std::move(longer);
}

/// Of the last rule, and of those that are recursive, since they gain and lose with the others.
void Covering::recount(Theory &theory) const
{
    Coverage &coverage = m_problem.coverage;
    const Cover all = indices(coverage.exampleCount());
    const std::vector<Clause> clauses = theory.clauses();
    for (std::size_t index = 0; index < clauses.size(); ++index) {
        const auto &[head, body] = theory.hypotheses[index];
        Cover &covers = theory.rules[index].covers;
        if (isRecursive(clauses[index])) {
            covers = filtered(coverage.matching(head, all), [&](int example) {
                Terms goals{compound("=", {clauses[index].head, coverage.example(example)})};
                append(goals, clauses[index].body);
                return coverage.background().proves(clauses, conjunction(goals), inferencesForCounts).value_or(false);
            });
        } else if (covers.empty()) {
            covers = coverage.trialAlone(head, bodyOf(body))
                         .among(coverage.matching(head, all), {.effort = effortForCounts});
        }
    }
}

Theory Covering::finish()
{
    if (std::optional<ScoredRule> pending = std::exchange(m_pending, std::nullopt))
        add(std::move(pending->hypothesis));
    const auto missedBy = [&](const Theory &theory) {
        Cover missed = m_positives;
        remove(missed, theory.covered());
        return missed.size();
    };
    const std::size_t missed = missedBy(m_theory);
    for (std::ptrdiff_t index = 0; index < std::ssize(m_theory.rules);) {
        Theory shorter = m_theory;
        shorter.rules.erase(shorter.rules.begin() + index);
        shorter.hypotheses.erase(shorter.hypotheses.begin() + index);
        recount(shorter);
        if (missedBy(shorter) == missed)
            m_theory = std::move(shorter);
        else
            ++index;
    }
    return m_theory;
}

} // namespace meno
