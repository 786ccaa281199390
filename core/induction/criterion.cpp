#include "core/induction/criterion.h"

#include <cmath>

namespace meno {

double scoreOf(const Counts &clause, const Counts &all, const LearningSettings &settings)
{
    if (clause.positives == 0)
        return -std::numeric_limits<double>::infinity();
    const double positives = clause.positives;
    const double negatives = clause.negatives;
    const double cover = positives + negatives;
    const double total = all.positives + all.negatives;
    const double prior = all.positives / total;
    const double accuracy = positives / cover;
    const auto estimate = [&](double weight) { return (positives + weight * prior) / (cover + weight); };
    const auto bits = [](double share) { return share == 0 ? 0 : share * std::log2(share); };
    // Scores of purity alone cannot tell a rule for one example from a rule for all.
    const double tieBreak = positives * 1e-12;

    switch (settings.criterion) {
    case Criterion::Coverage:
        return positives - negatives;
    case Criterion::Compression:
        return positives - negatives - clause.length + 1;
    case Criterion::Accuracy:
        return accuracy + tieBreak;
    case Criterion::Laplace:
        return (positives + 1) / (cover + 2);
    case Criterion::MEstimate:
        return estimate(settings.m > 0 ? settings.m : std::sqrt(cover));
    case Criterion::AutoM:
        return estimate(std::sqrt(cover));
    case Criterion::Wracc:
        return (positives - prior * cover) / total;
    case Criterion::Entropy:
        return bits(accuracy) + bits(1 - accuracy) + tieBreak;
    case Criterion::Gini:
        return -2 * accuracy * (1 - accuracy) + tieBreak;
    case Criterion::PseudoBayes:
        return (accuracy == prior ? prior : estimate(accuracy * (1 - accuracy) / std::pow(prior - accuracy, 2))) +
               tieBreak;
    case Criterion::PositiveOnly:
        break;
    }
    return std::log(positives) + std::log(all.negatives + 2.0) - std::log(negatives + 1) -
           (clause.length + 1) / positives;
}

} // namespace meno
