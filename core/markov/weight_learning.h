#pragma once

#include "core/base/work.h"
#include "core/markov/model.h"

namespace meno::markov {

struct WeightSettings
{
    /// If there are any, learning is discriminative: it makes these likely given the rest. Otherwise it is generative.
    std::set<std::string> predicted{};
    double deviation = 0; ///< Of the prior. 0 for Alchemy's: 100 if generative, and 2 if discriminative.
    int seed = 1;
};

/// The model with one weight learned for each soft formula. It has no templates. The weights that it has are the
/// start, and the prior's mean. If stopped, the best so far. Throws `Error`.
Model withLearnedWeights(Model model, const std::vector<Evidence> &worlds, const WeightSettings &settings,
                         const Work &work = {});

/// As Alchemy learns: with templates expanded, a weight for each clause, and a unit formula for each predicate.
Model preparedForLearning(const Model &model, const std::vector<Evidence> &worlds, bool addsUnits = true);

} // namespace meno::markov
