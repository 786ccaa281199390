#pragma once

#include "core/markov/model.h"

/// The clauses that structure learning moves among. A clause is a list of literals whose arguments are variables.
namespace meno::markov {

/// With its literals sorted and its variables renamed, so that most ways to write a clause give the same.
Terms normalised(Terms clause);

/// With a literal more that shares a variable, a literal less, or one sign changed. Each is normalised.
std::set<Terms> neighboursOf(const Terms &clause, const Model &model, int mostLiterals, int mostVariables);

/// As `A ^ B => C v D`, which is easier to read than a disjunction.
Formula ruleOf(const Terms &clause);

} // namespace meno::markov
