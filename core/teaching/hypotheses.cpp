#include "core/teaching/hypotheses.h"

#include "core/base/random.h"
#include "core/base/ranges.h"

#include <cmath>

namespace meno {
namespace {

/// Which options of the shortlist a hypothesis implies.
using Verdicts = std::uint64_t;
static_assert(Hypotheses::shortlistLength <= 64);

/// Draws hypotheses in which each open candidate is meant with its own odds, given that at least one is.
class Sampler
{
public:
    Sampler(const Hypotheses &hypotheses, std::uint64_t seed) : m_hypotheses(hypotheses), m_random(seed)
    {
        double hazard = 0;
        for (const OpenCandidate &each : hypotheses.open)
            m_hazards.push_back(hazard += std::log1p(each.odds));
    }

    Consequences next()
    {
        const bool mayBeEmpty = !m_hypotheses.suspects.empty();
        std::vector<int> meant;
        // The gaps between those that are meant are exponential, so the unlikely ones cost nothing.
        for (double at = gap(mayBeEmpty ? 1 : -std::expm1(-m_hazards.back())); at < m_hazards.back();) {
            meant.push_back(static_cast<int>(std::ranges::upper_bound(m_hazards, at) - m_hazards.begin()));
            at = m_hazards[meant.back()] + gap(1);
        }
        for (const std::vector<int> &suspects : m_hypotheses.suspects) {
            if (std::ranges::none_of(meant, [&](int index) { return std::ranges::binary_search(suspects, index); }))
                meant.push_back(oneOf(suspects));
        }
        LinearForms forms;
        for (const int index : meant)
            append(forms, m_hypotheses.open[index].candidate->forms);
        return m_hypotheses.known.with(forms);
    }

private:
    double uniform() { return m_random.between(0, (1 << 30) - 1) / static_cast<double>(1 << 30); }
    double gap(double within) { return -std::log1p(-uniform() * within); }

    int oneOf(const std::vector<int> &suspects)
    {
        double total = 0;
        for (const int index : suspects)
            total += m_hypotheses.open[index].odds;
        double left = uniform() * total;
        for (const int index : suspects) {
            left -= m_hypotheses.open[index].odds;
            if (left < 0)
                return index;
        }
        return suspects.back();
    }

    const Hypotheses &m_hypotheses;
    Random m_random;
    std::vector<double> m_hazards;
};

double entropyOf(const std::vector<int> &outcomes)
{
    std::vector<int> counts(*std::ranges::max_element(outcomes) + 1);
    for (const int outcome : outcomes)
        ++counts[outcome];
    double entropy = 0;
    for (const int count : counts) {
        const double share = count / static_cast<double>(outcomes.size());
        entropy -= count == 0 ? 0 : share * std::log2(share);
    }
    return entropy;
}

std::vector<Verdicts> sampledVerdicts(const Hypotheses &hypotheses, const std::vector<OpenCandidate> &options,
                                      std::uint64_t seed)
{
    // Each draw costs more in a large example, which has more open.
    const int draws = std::clamp(400'000 / static_cast<int>(hypotheses.open.size()), 100, 1500);
    Sampler sampler(hypotheses, seed);
    std::vector<Verdicts> sample;
    for (int draw = 0; draw < draws; ++draw) {
        const Consequences hypothesis = sampler.next();
        if (!hypotheses.allows(hypothesis))
            continue;
        Verdicts &verdicts = sample.emplace_back();
        for (std::size_t index = 0; index < options.size(); ++index)
            verdicts |= hypothesis.implies(options[index].candidate->forms) ? Verdicts{1} << index : 0;
    }
    return sample;
}

} // namespace

bool Hypotheses::allows(const Consequences &hypothesis) const
{
    return std::ranges::none_of(denied, [&](const LinearForms &forms) { return hypothesis.implies(forms); });
}

double Hypotheses::doubt(std::size_t settled) const
{
    double none = 1;
    for (std::size_t index = settled; index < open.size(); ++index)
        none /= 1 + open[index].odds;
    return 1 - none;
}

Constraints Hypotheses::mostInformative(int count, const std::vector<ConstraintCandidate> &probes, double directness,
                                        std::uint64_t seed) const
{
    std::vector<OpenCandidate> offers = open;
    offers.resize(std::min(open.size(), shortlistLength - probes.size()));
    const auto constraintAt = [&](int index) { return offers[index].candidate->constraint; };
    if (std::ssize(offers) <= count)
        return mapped(indices(offers.size()), constraintAt);
    for (const ConstraintCandidate &probe : probes)
        offers.push_back({&probe, 0});
    const std::vector<Verdicts> sample = sampledVerdicts(*this, offers, seed);
    constexpr std::size_t tooFew = 20;
    if (sample.size() < tooFew)
        return mapped(indices(count), constraintAt);

    std::vector<int> shortlist = indices(offers.size());
    std::vector<int> outcomes(sample.size());
    const auto outcomesWith = [&](int option) {
        std::vector<int> finer = outcomes;
        for (std::size_t draw = 0; draw < sample.size(); ++draw)
            finer[draw] = 2 * finer[draw] + static_cast<int>((sample[draw] >> option) & 1U);
        return finer;
    };
    const auto worth = [&](int option) {
        const double odds = offers[option].odds;
        return entropyOf(outcomesWith(option)) + directness * odds / (1 + odds);
    };
    std::vector<int> options;
    while (std::ssize(options) < count) {
        const std::vector<double> worths = mapped(shortlist, worth);
        const auto best = shortlist.begin() + (std::ranges::max_element(worths) - worths.begin());
        outcomes = outcomesWith(options.emplace_back(*best));
        shortlist.erase(best);
    }
    std::ranges::sort(options);
    return mapped(options, constraintAt);
}

} // namespace meno
