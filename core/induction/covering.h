#pragma once

#include "core/induction/problem.h"

namespace meno {

/// Rules, as the engine has them and as people do.
struct Theory
{
    std::vector<Hypothesis> hypotheses{};
    std::vector<LearnedRule> rules{}; ///< Their covers are of all the engine's examples, those held out too.

    std::vector<Clause> clauses() const;
    Cover covered() const;
};

/// The loop that the learners share: find a rule, set aside the positives that it covers, and go on with the rest.
class Covering
{
public:
    Covering(Problem problem, Method method);

    /// `onRound` gets the share of the positives that is dealt with. After an `Interruption`, call `finish`.
    void run(const std::function<void(double)> &onRound, const std::function<void(const Theory &)> &onRule);
    /// Takes the best rule of an unfinished search, and drops the rules that the others make needless.
    Theory finish();

    std::int64_t nodes() const { return m_problem.nodes; }

private:
    std::optional<ScoredRule> nextRule();
    std::optional<ScoredRule> ruleFrom(int seed);
    void add(Hypothesis hypothesis);
    void recount(Theory &theory) const;

    Problem m_problem;
    Method m_method;
    Cover m_positives;
    Cover m_seeds; ///< Not covered, and not yet tried in vain.
    Theory m_theory;
    std::optional<ScoredRule> m_pending;
};

} // namespace meno
