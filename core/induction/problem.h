#pragma once

#include "core/base/random.h"
#include "core/coverage/coverage.h"
#include "core/induction/criterion.h"
#include "core/induction/language.h"

namespace meno {

struct ScoredRule
{
    Hypothesis hypothesis;
    Counts counts;
    double score = 0;
};

/// The search for one more rule: what every learner is given.
struct Problem
{
    const Language &language;
    Coverage &coverage;
    LearningSettings settings;
    Cover positives; ///< Not yet covered.
    Cover negatives;
    Random random;
    std::function<void(const ScoredRule &)> onBetter{};
    std::int64_t nodes = 0;

    double score(const Counts &counts) const;
    /// The most that a clause with this many positives, or any refinement of it, could score.
    double bound(int covered, int length) const { return score({covered, 0, length}); }
    /// Whether the settings allow a rule with these counts.
    bool accepts(const Counts &counts) const;

    /// The clause with its counts, if the settings allow it as a rule.
    std::optional<ScoredRule> judge(Hypothesis hypothesis, std::int64_t effort = Trial::usualEffort);
    /// Drops literals, one at a time, for as long as the rule gets no worse.
    ScoredRule pruned(ScoredRule rule);

    /// Up to `count` of the examples, at random.
    Cover sampleOf(Cover examples, int count);
};

/// Makes `best` the one with the higher score, and says whether it changed.
bool keepBetter(std::optional<ScoredRule> &best, std::optional<ScoredRule> other);

} // namespace meno
