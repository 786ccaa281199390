#include "core/markov/weight_learning.h"

#include "core/base/ranges.h"
#include "core/markov/conditional_likelihood.h"
#include "core/markov/pseudo_likelihood.h"

namespace meno::markov {
namespace {

using Weights = std::vector<double>;

Weights byPseudoLikelihood(const Model &model, const std::vector<Evidence> &worlds,
                           const PseudoLikelihood::Scope &scope, const Prior &prior, const Work &work)
{
    const PseudoLikelihood likelihood(model, worlds, scope, work);
    return minimised(likelihood.objectiveOf(likelihood.columns()), prior, prior.means, work).weights;
}

/// Monte Carlo maximum likelihood: sample, go as far towards the samples' optimum as they can vouch for, and again.
Weights bySampling(ConditionalLikelihood &likelihood, const Prior &prior, Weights weights, const Work &work)
{
    constexpr int rounds = 30;
    constexpr int averagedRounds = 10;
    Weights mean = weights;
    for (int round = 0; round < rounds; ++round) {
        work.progress(phrase("markov", "Learning the weights"), round / static_cast<double>(rounds));
        const Objective objective = likelihood.objectiveNear(weights, work);
        // A second prior about the present weights holds back those that the samples say nothing of.
        const double precision = 1 / (prior.deviation * prior.deviation);
        constexpr double restraint = 4;
        const Prior near{mapped(indices(weights.size()),
                                [&](int formula) {
                                    return std::lerp(weights[formula], prior.means[formula],
                                                     precision / (precision + restraint));
                                }),
                         1 / std::sqrt(precision + restraint)};
        const Weights best = minimised(objective, near, weights, {work.stop}).weights;
        if (work.stopped())
            break;
        const Weights change =
            mapped(indices(weights.size()), [&](int formula) { return best[formula] - weights[formula]; });
        const double largest = std::abs(std::ranges::max(change, {}, [](double each) { return std::abs(each); }));
        const double step = 1 / std::max({1.0, largest, likelihood.strainOf(change) / 2});
        for (const int formula : indices(weights.size())) {
            weights[formula] += step * change[formula];
            mean[formula] =
                std::lerp(mean[formula], weights[formula], 1.0 / std::max(1, round + 1 + averagedRounds - rounds));
        }
    }
    return mean;
}

Weights discriminatively(const Model &model, const std::vector<Evidence> &worlds, const WeightSettings &settings,
                         const Prior &prior, const Work &work)
{
    requireDeclared(settings.predicted, model);
    ConditionalLikelihood likelihood(model, worlds, settings.predicted, settings.seed, work);
    if (likelihood.isExact())
        return minimised(likelihood.objectiveNear(prior.means, work), prior, prior.means, work).weights;
    return bySampling(likelihood, prior, byPseudoLikelihood(model, worlds, {settings.predicted, false}, prior, work),
                      work);
}

} // namespace

Model withLearnedWeights(Model model, const std::vector<Evidence> &worlds, const WeightSettings &settings,
                         const Work &work)
{
    const bool isGenerative = settings.predicted.empty();
    const double usualDeviation = isGenerative ? 100 : 2;
    const Prior prior{model.weights(), settings.deviation > 0 ? settings.deviation : usualDeviation};
    const Weights weights = isGenerative ? byPseudoLikelihood(model, worlds, {}, prior, work)
                                         : discriminatively(model, worlds, settings, prior, work);
    for (const int index : indices(weights.size())) {
        if (Formula &formula = model.formulas[index]; !formula.isHard)
            formula.weight = weights[index];
    }
    return model;
}

Model preparedForLearning(const Model &model, const std::vector<Evidence> &worlds, bool addsUnits)
{
    Model prepared{model.declarations, model.constants};
    for (const Formula &formula : expanded(model, worlds).formulas)
        append(prepared.formulas, splitIntoClauses(formula, model));
    prepared = withoutRepeats(std::move(prepared));
    return addsUnits ? withUnitFormulas(std::move(prepared)) : prepared;
}

} // namespace meno::markov
