#include "core/induction/golem.h"

#include "core/base/ranges.h"
#include "core/induction/bottom_clause.h"
#include "core/induction/lgg.h"

#include <ranges>
#include <utility>

namespace meno {
namespace {

constexpr int usualPairs = 10;
constexpr int sampledNegatives = 300;
constexpr int mostRounds = 6;
constexpr int mostLiterals = 400;
/// Matching a long clause can take for ever, so until it is reduced its cover is an estimate.
constexpr std::int64_t effortForLongClause = 5000;

/// The literals that are fewest links from the head.
Hypothesis nearestOf(Hypothesis clause)
{
    Literals rest =
        filtered(std::exchange(clause.body, {}), [](const Literal &each) { return !each.signature->isLazy; });
    Scope scope(clause.head);
    while (clause.body.size() < mostLiterals) {
        const auto next = std::ranges::stable_partition(rest, [&](const Literal &each) { return !scope.admits(each); });
        if (next.empty())
            break;
        for (const Literal &literal : next | std::views::take(mostLiterals - clause.body.size()))
            scope.add(clause.body.emplace_back(literal));
        rest.erase(next.begin(), next.end());
    }
    return clause;
}

/// All that is said of an object comes straight after it, so that a match is settled before the next is begun.
Hypothesis depthFirst(Hypothesis clause)
{
    Literals rest = std::exchange(clause.body, {});
    Scope scope(clause.head);
    const auto urgency = [&](const Literal &literal) {
        int latest = 0;
        for (const Argument argument : literal.args)
            latest = std::max(latest, isVariable(argument) ? scope.ageOf(~argument) : 0);
        return std::tuple(scope.admits(literal), scope.offersAll(literal), latest);
    };
    while (!rest.empty()) {
        const auto next = std::ranges::max_element(rest, {}, urgency);
        scope.add(clause.body.emplace_back(std::move(*next)));
        rest.erase(next);
    }
    return clause;
}

std::optional<Hypothesis> saturated(Problem &problem, int example)
{
    std::optional<Hypothesis> bottom =
        bottomClauseOf(example, problem.language, problem.coverage, problem.settings.layers);
    return bottom ? std::optional(nearestOf(std::move(*bottom))) : std::nullopt;
}

/// The relative LGG while it is small. Where the background is not determinate it soon is not.
std::optional<Hypothesis> generalised(Problem &problem, const Hypothesis &clause, int example)
{
    // Saturating can be costly, and an example is likely to be much like the clause.
    Background &background = problem.coverage.background();
    const auto other = lgg(clause, clause, background, 2 * mostLiterals) ? saturated(problem, example) : std::nullopt;
    const auto product = other ? lgg(clause, *other, background, mostLiterals) : std::nullopt;
    return product ? std::optional(depthFirst(*product)) : armg(clause, example, problem.coverage);
}

Hypothesis climbed(Problem &problem, Hypothesis clause, const OnGolemRound &onRound)
{
    const int pairs = problem.settings.sampleSize > 0 ? problem.settings.sampleSize : usualPairs;
    Cover rest = problem.positives;
    std::optional<ScoredRule> best;
    for (bool hasRisen = true; hasRisen;) {
        const Cover covered = problem.coverage.trialOf(clause.head, bodyOf(clause.body))
                                  .among(problem.coverage.matching(clause.head, rest), {.effort = effortForLongClause});
        std::erase_if(rest, [&](int example) { return std::ranges::binary_search(covered, example); });
        hasRisen = false;
        std::vector<GolemRound::Pairing> trials;
        for (const int example : problem.sampleOf(rest, pairs)) {
            std::optional<Hypothesis> general = generalised(problem, clause, example);
            if (!general)
                continue;
            const std::size_t literals = general->body.size();
            std::optional<ScoredRule> rule = problem.judge(std::move(*general), effortForLongClause);
            trials.push_back({example, literals, rule ? std::optional(rule->counts) : std::nullopt});
            hasRisen = keepBetter(best, std::move(rule)) || hasRisen;
        }
        if (best)
            clause = best->hypothesis;
        if (onRound)
            onRound({std::move(trials), hasRisen, clause});
    }
    return clause;
}

/// Negative-based reduction: the first literal after which no further negative is covered is needed, and is kept with
/// those that bind its variables. All after it can go. The same is then done with those before it.
Hypothesis reduced(Problem &problem, const Hypothesis &clause)
{
    const auto covered = [&](const Body &body, const Cover &among, std::int64_t enough) {
        ++problem.nodes;
        return problem.coverage.trialOf(clause.head, body)
            .among(among, {.enough = enough, .effort = effortForLongClause, .ifInDoubt = true});
    };
    const Body all = bodyOf(clause.body);
    const Cover negatives = problem.coverage.matching(clause.head, problem.negatives);
    Cover excluded;
    std::ranges::set_difference(negatives, covered(all, negatives, INT32_MAX), std::back_inserter(excluded));

    Body kept;
    const auto keptWithFirst = [&](int count) {
        Body body(all.begin(), all.begin() + count);
        append(body, kept);
        sortUnique(body);
        return body;
    };
    const std::function<void(const Literal *)> keep = [&](const Literal *literal) {
        kept.push_back(literal);
        for (const int variable : literal->variables()) {
            const Literal *binder =
                *std::ranges::find_if(all, [&](auto *each) { return contains(each->args, ~variable); });
            if (!Scope(clause.head).offers(variable) && !contains(kept, binder))
                keep(binder);
        }
    };
    for (int count = static_cast<int>(all.size()); count > 0;) {
        excluded = covered(keptWithFirst(0), excluded, INT32_MAX);
        const auto isTooFew = [&](int first) { return !covered(keptWithFirst(first), excluded, 1).empty(); };
        if (excluded.empty())
            break;
        count = *std::ranges::partition_point(std::views::iota(1, count), isTooFew) - 1;
        keep(all[count]);
    }
    for (const Literal *literal : all) {
        const auto isUsed = [&](int variable) { return contains(literal->args, ~variable); };
        if (std::ranges::any_of(problem.language.looseEndsOf(clause.head, kept), isUsed))
            keep(literal);
    }
    return {clause.head, copyOf(keptWithFirst(0))};
}

/// Long clauses are tried on a sample of the negatives. Those that the reduced clause then covers join the sample.
std::optional<ScoredRule> ruleAbove(Problem &problem, const Hypothesis &start, const OnGolemRound &onRound)
{
    Problem smaller = problem;
    smaller.negatives = problem.sampleOf(problem.coverage.matching(start.head, problem.negatives), sampledNegatives);
    append(smaller.negatives, problem.sampleOf(problem.negatives, sampledNegatives));
    for (int round = 0; round < mostRounds; ++round) {
        sortUnique(smaller.negatives);
        smaller.nodes = 0;
        std::optional<ScoredRule> rule =
            smaller.judge(reduced(smaller, climbed(smaller, start, onRound)), effortForLongClause);
        problem.nodes += smaller.nodes;
        if (!rule)
            break;
        Hypothesis &clause = rule->hypothesis;
        Cover errors = problem.coverage.trialOf(clause.head, bodyOf(clause.body))
                           .among(problem.coverage.matching(clause.head, problem.negatives),
                                  {.effort = effortForLongClause, .ifInDoubt = true});
        if (std::ssize(errors) <= problem.settings.noise)
            return problem.judge(std::move(clause));
        append(smaller.negatives, problem.sampleOf(std::move(errors), sampledNegatives));
    }
    return std::nullopt;
}

} // namespace

std::optional<ScoredRule> golemRule(Problem &problem, int seed, const OnGolemRound &onRound)
{
    const std::optional<Hypothesis> start = saturated(problem, seed);
    if (!start)
        return std::nullopt;
    std::optional<ScoredRule> rule = ruleAbove(problem, depthFirst(*start), onRound);
    if (!rule)
        return std::nullopt;
    rule = problem.pruned(std::move(*rule));
    problem.onBetter(*rule);
    return rule;
}

} // namespace meno
