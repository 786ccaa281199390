#include "core/markov/conditional_likelihood.h"

#include "core/base/ranges.h"
#include "core/markov/parallel.h"
#include "core/markov/pseudo_likelihood.h"
#include "core/markov/sampler.h"

namespace meno::markov {
namespace {

constexpr double mostWorlds = 1024;
constexpr int sampleCount = 100;

double scoreOf(const Alternative &alternative, const std::vector<double> &weights)
{
    double score = 0;
    for (const auto &[formula, amount] : alternative.differences)
        score += weights[formula] * amount;
    return score;
}

double worldCountOf(const Network &network)
{
    double count = std::exp2(network.atomsInNoBlock().size());
    for (const std::vector<int> &block : network.blocks)
        count *= static_cast<double>(block.size());
    return count;
}

Network withoutAtoms(const Network &network, const std::function<bool(int)> &isOut)
{
    Network rest{network.atoms};
    for (const Network::Clause &clause : network.clauses) {
        if (std::ranges::any_of(network.literalsOf(clause), isOut, atomIn))
            continue;
        rest.clauses.emplace_back(clause).start = static_cast<std::uint32_t>(rest.literals.size());
        append(rest.literals, network.literalsOf(clause));
    }
    rest.blocks = filtered(network.blocks, [&](const auto &block) { return std::ranges::none_of(block, isOut); });
    return rest;
}

} // namespace

ConditionalLikelihood::Part::Part(Network whole, const std::vector<WorldClause> &clauses,
                                  const std::vector<bool> &truths, int seed)
    : network(std::move(whole)), sources(clauses), occurrences(network), walker(network, occurrences, seed)
{
    for (const int atom : indices(truths.size())) {
        if (truths[atom])
            walker.flip(atom);
    }
    observed = breaches();
}

std::map<int, double> ConditionalLikelihood::Part::breaches() const
{
    std::map<int, double> shares;
    // A formula's clauses come together, so the map is seldom searched.
    auto latest = shares.end();
    for (int index = 0; index < std::ssize(network.clauses); ++index) {
        const Network::Clause &clause = network.clauses[index];
        if (walker.holds(index) || clause.isHard())
            continue;
        const WorldClause &source = sources[clause.source];
        latest = shares.try_emplace(latest == shares.end() || latest->first != source.formula ? shares.end() : latest,
                                    source.formula);
        latest->second += clause.count * source.share;
    }
    return shares;
}

Alternative ConditionalLikelihood::Part::present() const
{
    std::map<int, double> gains = observed;
    for (const auto &[formula, share] : breaches())
        gains[formula] -= share;
    Alternative alternative;
    for (const auto &[formula, gain] : gains) {
        if (std::abs(gain) > 1e-12)
            alternative.differences.push_back({formula, gain});
    }
    return alternative;
}

void ConditionalLikelihood::Part::sample(const std::vector<double> &weights, const std::stop_token &stop)
{
    network.weigh(sources, weights);
    walker.reweigh();
    Sampler sampler(walker, true);
    constexpr int burnIn = 10;
    samples.clear();
    for (int step = -burnIn; step < sampleCount && !stop.stop_requested(); ++step) {
        sampler.step();
        sampler.step();
        if (step < 0)
            continue;
        Alternative &drawn = samples.emplace_back(present());
        drawn.offset = -scoreOf(drawn, weights);
    }
}

std::vector<Alternative> ConditionalLikelihood::Part::allWorlds()
{
    const std::vector<int> singles = network.atomsInNoBlock();
    std::vector<Alternative> worlds;
    const std::function<void(std::size_t)> vary = [&](std::size_t depth) {
        if (depth < singles.size()) {
            vary(depth + 1);
            walker.flip(singles[depth]);
            vary(depth + 1);
        } else if (depth < singles.size() + network.blocks.size()) {
            const std::vector<int> &block = network.blocks[depth - singles.size()];
            for (const int atom : block) {
                walker.flip(*std::ranges::find_if(block, [this](int each) { return walker.value(each); }));
                walker.flip(atom);
                vary(depth + 1);
            }
        } else if (walker.breaches() == 0) {
            worlds.push_back(present());
        }
    };
    vary(0);
    return worlds;
}

ConditionalLikelihood::ConditionalLikelihood(const Model &model, const std::vector<Evidence> &worlds,
                                             const std::set<std::string> &predicted, int seed, const Work &work)
{
    for (const Evidence &evidence : worlds)
        addWorld(model, evidence, predicted, seed, work);
}

void ConditionalLikelihood::addWorld(const Model &model, const Evidence &evidence,
                                     const std::set<std::string> &predicted, int seed, const Work &work)
{
    const World truth(model, evidence, {});
    requireHardFormulas(model, truth, work);
    // The atoms stay in the evidence, so that both worlds number their constants alike.
    const World hidden(model, withHidden(evidence, predicted), predicted);
    const std::vector<WorldClause> &clauses = m_clauses.emplace_back(clausesOf(model, hidden));
    const Network network = grounded(model, clauses, hidden, {}, work);
    const auto isUnknown = [&](int atom) { return truth.truth(network.atoms[atom]) == Truth::Unknown; };
    for (Network &part : withoutAtoms(network, isUnknown).components()) {
        if (work.stopped())
            throw stoppedEarly();
        if (part.clauses.empty())
            continue;
        const auto truths = mapped(part.atoms, [&](GroundAtom atom) { return truth.truth(atom) == Truth::True; });
        if (worldCountOf(part) > mostWorlds && part.blocks.size() + part.atomsInNoBlock().size() > 1)
            m_sampled.emplace_back(std::move(part), clauses, truths, seed + static_cast<int>(m_sampled.size()));
        else
            m_exact.add(Part(std::move(part), clauses, truths, seed).allWorlds(), 1);
    }
}

Objective ConditionalLikelihood::objectiveNear(const std::vector<double> &weights, const Work &work)
{
    inParallel(m_sampled.size(), [&](int part) { m_sampled[part].sample(weights, work.stop); });
    Objective objective = m_exact;
    for (const Part &part : m_sampled) {
        if (!part.samples.empty())
            objective.add(part.samples, 1);
    }
    return objective;
}

double ConditionalLikelihood::strainOf(const std::vector<double> &change) const
{
    double variance = 0;
    for (const Part &part : m_sampled) {
        const auto scores = mapped(part.samples, [&](const Alternative &each) { return scoreOf(each, change); });
        const auto count = static_cast<double>(scores.size());
        const double mean = std::reduce(scores.begin(), scores.end()) / count;
        variance = std::max(variance, std::inner_product(scores.begin(), scores.end(), scores.begin(), 0.0) / count -
                                          mean * mean);
    }
    return std::sqrt(variance);
}

} // namespace meno::markov
