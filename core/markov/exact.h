#pragma once

#include "core/markov/network.h"

/// Exact answers, by trying both values of an atom and solving apart whatever that leaves unconnected.
namespace meno::markov {

struct Solution
{
    double logWeight = 0;         ///< Of all worlds, or of the best. Minus infinity if the hard clauses allow none.
    std::vector<double> values{}; ///< For each atom: its probability, or its value in the best world.
};

enum class Aim : bool { Marginals, BestWorld };

/// Nothing if that takes more than so many steps, or is stopped.
std::optional<Solution> solvedExactly(const Network &network, Aim aim, double steps, const std::stop_token &stop);

} // namespace meno::markov
