#pragma once

#include "core/base/work.h"
#include "core/markov/model.h"

namespace meno::markov {

struct StructureSettings
{
    int beam = 5;
    double penalty = 0.01; ///< For each literal, against the gain in weighted pseudo-log-likelihood.
    int mostLiterals = 4;
    int mostVariables = 5;
    int mostClauses = 10;
};

/// Clauses that the model lacks, best first, by Kok and Domingos's beam search. They have no weights yet. The model has
/// no templates. If there are `predicted` predicates, only those count. If stopped, those so far. Throws `Error`.
std::vector<Formula> furtherClauses(const Model &model, const std::vector<Evidence> &worlds,
                                    const std::set<std::string> &predicted, const StructureSettings &settings,
                                    const Work &work = {});

} // namespace meno::markov
