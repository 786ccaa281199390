#include "core/induction/diagnosis.h"

#include "core/base/ranges.h"
#include "core/induction/bottom_clause.h"
#include "core/logic/writer.h"

namespace meno {

Diagnostic whyNothingIsLearned(Problem problem, const Task &task)
{
    constexpr int examplesToLookAt = 10;
    constexpr std::int64_t effort = 20'000;
    const LearningSettings &settings = problem.settings;
    Coverage &coverage = problem.coverage;
    coverage.background().setStop({});
    if (problem.language.bodies().empty())
        return {{},
                phrase("induction", "No rule was learned: there is no predicate that a rule may use."),
                phrase("induction", "Each needs both a modeb and a determination for %1.").arg(text(task.target))};
    if (std::ssize(problem.positives) < settings.minPositives)
        return {{},
                phrase("induction", "No rule was learned: each must cover %1 examples, and there are only %2.")
                    .arg(settings.minPositives)
                    .arg(problem.positives.size()),
                phrase("induction", "Lower minpos.")};

    std::vector<std::pair<int, Hypothesis>> bottoms;
    const Cover sample = problem.sampleOf(problem.positives, examplesToLookAt);
    for (const int example : sample) {
        if (std::optional<Hypothesis> bottom = bottomClauseOf(example, problem.language, coverage, settings.layers)) {
            std::erase_if(bottom->body,
                          [](const Literal &each) { return each.signature->isLazy || each.signature->isRecursive; });
            bottoms.emplace_back(example, std::move(*bottom));
        }
    }
    const std::string first = text(coverage.example(sample.front()));
    if (bottoms.empty())
        return {{},
                phrase("induction", "No rule was learned: examples such as %1 fit no head mode.").arg(first),
                phrase("induction", "Make the modeh agree with the examples.")};
    if (std::ranges::all_of(bottoms, [](const auto &entry) { return entry.second.body.empty(); }))
        return {
            {},
            phrase("induction", "No rule was learned: the modes reach no fact about examples such as %1.").arg(first),
            phrase("induction",
                   "Check that the facts spell its terms alike, and that a modeb takes the types of the modeh.")};

    const auto &[example, bottom] = bottoms.front();
    Body body = bodyOf(bottom.body);
    body.resize(std::min<std::size_t>(body.size(), 400));
    const Cover twins = coverage.trialAlone(bottom.head, body)
                            .among(coverage.matching(bottom.head, problem.negatives), {.effort = effort});
    if (std::ssize(twins) > settings.noise)
        return {{},
                phrase("induction",
                       "No rule was learned: all that the modes can say of %1 is also true of the counter-example %2.")
                    .arg(text(coverage.example(example)))
                    .arg(text(coverage.example(twins.front()))),
                phrase("induction",
                       "Add facts or modes that tell them apart, look further (i), or allow some errors (noise).")};
    return {{},
            phrase("induction",
                   "No rule was learned: none that was tried covers enough examples and at most %1 counter-examples.")
                .arg(settings.noise),
            phrase("induction", "Allow longer rules (clauselength), a longer search (nodes) or some errors (noise), or "
                                "lower minpos, minacc or minscore.")};
}

Diagnostic noNegatives(const LearningSettings &settings, std::size_t assumed)
{
    const Message cause =
        settings.criterion == Criterion::PositiveOnly
            ? phrase("induction", "With no counter-examples, a rule scores by how few of %1 other cases it covers.")
            : phrase("induction",
                     "With no counter-examples, %1 cases that are not listed as true are taken to be false.");
    return {{}, cause.arg(assumed), phrase("induction", "Add counter-examples if you have any.")};
}

} // namespace meno
