#pragma once

#include "core/markov/network.h"

namespace meno::markov {

/// For a network in which no world was found to keep the hard clauses. It names formulas that cannot all hold, and
/// none that the contradiction does not need.
Error contradictionIn(const Network &network, const Model &model, const std::vector<WorldClause> &clauses,
                      const std::stop_token &stop);

} // namespace meno::markov
