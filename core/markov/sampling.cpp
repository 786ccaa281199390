#include "core/markov/sampling.h"

#include "core/base/ranges.h"
#include "core/markov/local_search.h"
#include "core/markov/parallel.h"
#include "core/markov/sampler.h"

#include <deque>

namespace meno::markov {
namespace {

constexpr int chainCount = 4;
constexpr int stretchesInRound = 4;
constexpr int firstRound = 200;
constexpr double errorAimedAt = 0.003;

/// The mean of the stretches, and its largest standard error.
void summarise(const std::vector<std::vector<double>> &stretches, Estimate &estimate)
{
    const auto count = static_cast<double>(stretches.size());
    estimate.error = 0;
    for (const int atom : indices(estimate.marginals.size())) {
        double sum = 0;
        double squares = 0;
        for (const std::vector<double> &stretch : stretches) {
            sum += stretch[atom];
            squares += stretch[atom] * stretch[atom];
        }
        estimate.marginals[atom] = sum / count;
        const double variance = std::max(squares - sum * sum / count, 0.0) / (count - 1);
        estimate.error = std::max(estimate.error, std::sqrt(variance / count));
    }
}

class Chain
{
public:
    Chain(const Network &network, const Occurrences &occurrences, bool slices, std::uint64_t seed)
        : m_walker(network, occurrences, seed), m_sampler(m_walker, slices)
    {}

    /// From a random world, hot at first, so that chains which agree did not just start alike.
    bool begin(const std::stop_token &stop)
    {
        for (const int atom : m_walker.network().atomsInNoBlock()) {
            if (m_walker.chance() < 0.5)
                m_walker.flip(atom);
        }
        if (!satisfyHardClauses(m_walker, stop))
            return false;
        constexpr int steps = 100;
        for (int step = 0; step < steps && !stop.stop_requested(); ++step)
            m_sampler.step(std::max(1.0, 3 - 4.0 * step / steps));
        m_sampler.step();
        m_sampler.takeMeans();
        return true;
    }

    std::vector<double> meansOver(int steps, const std::stop_token &stop)
    {
        do
            m_sampler.step();
        while (--steps > 0 && !stop.stop_requested());
        return m_sampler.takeMeans();
    }

private:
    Walker m_walker;
    Sampler m_sampler;
};

/// Halves the number of stretches, so that they are as long as those of the next round.
void joinPairs(std::vector<std::vector<double>> &stretches)
{
    for (std::size_t pair = 0; pair < stretches.size() / 2; ++pair) {
        stretches[pair] = mapped(indices(stretches[pair].size()), [&](int atom) {
            return std::midpoint(stretches[2 * pair][atom], stretches[2 * pair + 1][atom]);
        });
    }
    stretches.resize(stretches.size() / 2);
}

} // namespace

std::optional<Estimate> sampled(const Network &network, const SamplingSettings &settings, const Work &work)
{
    const Occurrences occurrences(network);
    std::deque<Chain> chains;
    for (const int chain : indices(chainCount))
        chains.emplace_back(network, occurrences, settings.slices, combined(settings.seed, chain));
    std::vector<int> hasBegun(chainCount);
    inParallel(chainCount, [&](int chain) { hasBegun[chain] = chains[chain].begin(work.stop) ? 1 : 0; });
    const std::vector<int> running = filtered(indices(chainCount), [&](int chain) { return hasBegun[chain] != 0; });
    if (running.empty())
        return std::nullopt;

    Estimate estimate{std::vector<double>(network.atoms.size())};
    std::vector<std::vector<double>> stretches;
    // Each round doubles the length of the chains.
    do {
        const int count = stretches.empty() ? stretchesInRound : stretchesInRound / 2;
        const int length =
            std::max(stretches.empty() ? std::min(firstRound, settings.mostSteps) : estimate.steps, count) / count;
        joinPairs(stretches);
        const std::size_t earlier = stretches.size();
        stretches.resize(earlier + count * running.size());
        inParallel(running.size(), [&](int index) {
            for (const int stretch : indices(count))
                stretches[earlier + index * std::size_t(count) + stretch] =
                    chains[running[index]].meansOver(length, work.stop);
        });
        if (work.stopped() && earlier > 0)
            break;
        estimate.steps += count * length;
        summarise(stretches, estimate);
        work.progress(phrase("markov", "Sampling"), estimate.steps / static_cast<double>(settings.mostSteps));
    } while (estimate.error > errorAimedAt && estimate.steps <= settings.mostSteps / 2 && !work.stopped());
    return estimate;
}

} // namespace meno::markov
