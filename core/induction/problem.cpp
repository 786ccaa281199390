#include "core/induction/problem.h"

#include "core/base/ranges.h"

namespace meno {
namespace {

/// Without one literal, and without those that then lack an input or a link.
Hypothesis without(const Hypothesis &hypothesis, std::size_t dropped)
{
    Hypothesis rest{hypothesis.head};
    Scope scope(rest.head);
    for (std::size_t index = 0; index < hypothesis.body.size(); ++index) {
        if (index != dropped && scope.admits(hypothesis.body[index]))
            scope.add(rest.body.emplace_back(hypothesis.body[index]));
    }
    return rest;
}

} // namespace

double Problem::score(const Counts &counts) const
{
    return scoreOf(counts, {static_cast<int>(positives.size()), static_cast<int>(negatives.size())}, settings);
}

bool Problem::accepts(const Counts &counts) const
{
    // As in Aleph, a rule that makes errors must do better than its seed would as a fact.
    const bool isNet = settings.criterion == Criterion::Coverage || settings.criterion == Criterion::Compression;
    if (isNet && counts.negatives > 0 && counts.positives - counts.negatives <= 1)
        return false;
    return counts.positives >= std::max(settings.minPositives, 1) && counts.negatives <= settings.noise &&
           counts.positives >= settings.minAccuracy * (counts.positives + counts.negatives) &&
           score(counts) >= settings.minScore;
}

std::optional<ScoredRule> Problem::judge(Hypothesis hypothesis, std::int64_t effort)
{
    ++nodes;
    if (!language.looseEndsOf(hypothesis.head, bodyOf(hypothesis.body)).empty())
        return std::nullopt;
    Counts counts{.length = static_cast<int>(hypothesis.body.size()) + 1};
    Trial trial = coverage.trialOf(hypothesis.head, bodyOf(hypothesis.body));
    counts.negatives =
        trial.countAmong(coverage.matching(hypothesis.head, negatives),
                         {.enough = std::int64_t{settings.noise} + 1, .effort = effort, .ifInDoubt = true});
    if (counts.negatives > settings.noise)
        return std::nullopt;
    counts.positives = trial.countAmong(coverage.matching(hypothesis.head, positives), {.effort = effort});
    // A caller that asks for less effort makes do with an estimate.
    if (!accepts(counts) || (!trial.isExact() && effort >= Trial::usualEffort))
        return std::nullopt;
    if (coverage.background().forbids(hypothesis.head, bodyOf(hypothesis.body)))
        return std::nullopt;
    return ScoredRule{std::move(hypothesis), counts, score(counts)};
}

ScoredRule Problem::pruned(ScoredRule rule)
{
    for (;;) {
        std::optional<ScoredRule> best;
        for (std::size_t index = rule.hypothesis.body.size(); index-- > 0;)
            keepBetter(best, judge(without(rule.hypothesis, index)));
        if (!best || best->score < rule.score)
            return rule;
        rule = std::move(*best);
    }
}

Cover Problem::sampleOf(Cover examples, int count)
{
    const int size = static_cast<int>(examples.size());
    for (int index = 0; index < std::min(count, size); ++index)
        std::swap(examples[index], examples[random.between(index, size - 1)]);
    examples.resize(std::min(count, size));
    return examples;
}

bool keepBetter(std::optional<ScoredRule> &best, std::optional<ScoredRule> other)
{
    const bool isBetter = other && (!best || other->score > best->score);
    if (isBetter)
        best = std::move(other);
    return isBetter;
}

} // namespace meno
