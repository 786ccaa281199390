#pragma once

#include "core/coverage/example_table.h"
#include "core/induction/learning.h"

namespace meno {

/// One time that a learner runs: on all the examples, or without those of a fold.
struct Round
{
    Cover positives;
    Cover negatives;
    bool isFold = false;
    std::function<void(double)> progress{};
};

/// Runs a learner on a task and its folds, and scores it. The task's examples are numbered first, then its tests, then
/// any assumed negatives.
class Rounds
{
public:
    /// Gives rules whose covers are among all the atoms.
    using Learn = std::function<std::vector<LearnedRule>(const Round &)>;

    Rounds(const Task &task, const LearningRequest &request, const Work &work, Terms assumedNegatives = {});

    std::vector<const Term *> atoms() const;
    const Round &whole() const { return m_whole; }
    bool assumesNegatives() const { return !m_assumed.empty(); }
    /// With covers among the task's examples only.
    std::vector<LearnedRule> withoutTests(std::vector<LearnedRule> rules) const;

    /// Fills in the rules, the confusions and whether it was stopped.
    void run(Learning &learning, const Learn &learn) const;

private:
    Confusion validate(int fold, const Learn &learn) const;
    Confusion confusionOf(const std::vector<LearnedRule> &rules, const Cover &examples) const;
    int exampleCount() const { return static_cast<int>(m_task.examples.size()); }

    const Task &m_task;
    const Work &m_work;
    int m_folds;
    Terms m_assumed;
    Round m_whole;
};

} // namespace meno
