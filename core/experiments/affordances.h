#pragma once

#include "core/markov/examination.h"

#include <array>
#include <span>

/// The experiments of the MLN-CLA paper.
namespace meno::markov {

struct AffordanceData
{
    Model model; ///< Its formulas are templates without weights.
    Evidence training;
    Exam exam; ///< Of one predicate, whose first argument is the object.
};

/// The declarations and the five formulas of the paper's Table III.
Model affordanceModel();
/// Simulated objects of the paper's numbers, 40 to learn from and 22 to test on, with evidence for all five formulas.
AffordanceData simulatedAffordances(int seed);

/// The paper's three strategies, and then the generative and the discriminative batch learner.
constexpr int contestantCount = 5;
using Areas = std::array<double, contestantCount>;

/// The objects in a random order, in batches of one size. The first brings the formulas.
std::vector<Instalment> batchesOfObjects(const AffordanceData &data, int count, bool isDiscriminative, int seed);
/// The formulas in a random order, each with the evidence of its predicates.
std::vector<Instalment> batchesOfFormulas(const AffordanceData &data, bool isDiscriminative, int seed);

/// Of the three strategies after each batch. The batch learners' are NaN.
std::vector<Areas> areasOfStrategies(const std::vector<Instalment> &steps, const Exam &exam, const Work &work = {});
/// Fills in those of the batch learners, which learn from these batches at once.
void addBatchLearners(std::span<const Instalment> steps, const Exam &exam, Areas &areas, const Work &work = {});

} // namespace meno::markov
