#include "core/induction/learning.h"

#include "core/base/ranges.h"

#include <cmath>

namespace meno {

Confusion Confusion::of(const Examples &examples, const std::vector<int> &covered)
{
    const auto isPositive = [&](int index) { return examples[index].positive; };
    const auto positives = static_cast<int>(std::ranges::count_if(examples, &LabelledAtom::positive));
    const auto hits = static_cast<int>(std::ranges::count_if(covered, isPositive));
    const int falseAlarms = static_cast<int>(covered.size()) - hits;
    return {hits, falseAlarms, positives - hits, static_cast<int>(examples.size()) - positives - falseAlarms};
}

double Confusion::accuracy() const
{
    return total() == 0 ? 0 : static_cast<double>(truePositives + trueNegatives) / total();
}

std::vector<int> coveredBy(const std::vector<LearnedRule> &rules)
{
    std::vector<int> all;
    for (const LearnedRule &rule : rules)
        append(all, rule.covers);
    sortUnique(all);
    return all;
}

double Learning::meanAccuracy() const
{
    double mean = 0;
    for (const Confusion &fold : folds)
        mean += fold.accuracy() / static_cast<double>(folds.size());
    return mean;
}

double Learning::standardError() const
{
    const auto count = static_cast<double>(folds.size());
    double squares = 0;
    for (const Confusion &fold : folds)
        squares += std::pow(fold.accuracy() - meanAccuracy(), 2);
    return count < 2 ? 0 : std::sqrt(squares / (count - 1) / count);
}

bool isRecursive(const Clause &clause)
{
    return contains(mapped(clause.body, &Term::predicate), clause.head.predicate());
}

} // namespace meno
