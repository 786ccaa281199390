#pragma once

#include "core/markov/network.h"

namespace meno::markov {

struct Estimate
{
    std::vector<double> marginals;
    double error = 0; ///< The largest standard error, from the spread between chains and between stretches of each.
    int steps = 0;    ///< Of each chain.
};

struct SamplingSettings
{
    bool slices = true;
    int mostSteps = 1000; ///< It ends sooner once the error is small.
    int seed = 1;
};

/// Nothing if no world is found that keeps the hard clauses. If stopped, the estimate so far.
std::optional<Estimate> sampled(const Network &network, const SamplingSettings &settings, const Work &work);

} // namespace meno::markov
