#pragma once

#include "core/markov/walker.h"

namespace meno::markov {

/// Walks to a world that breaks no hard clause (WalkSAT). False if it finds none.
bool satisfyHardClauses(Walker &walker, const std::stop_token &stop);

/// The best world that simulated annealing meets from one that breaks no hard clause, as 0 and 1.
std::vector<double> bestWorldFrom(Walker &walker, int sweeps, const std::stop_token &stop);

} // namespace meno::markov
