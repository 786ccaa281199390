#pragma once

#include "core/markov/inference.h"

/// A concept with exceptions: each of its conditions is a formula `IsA(x, Chair) => Meets(x, "…")`, so that a thing
/// which lacks one is less likely to be an instance, and not ruled out.
namespace meno::markov {

constexpr const char *kindPredicate = "IsA";
constexpr const char *conditionPredicate = "Meets";

struct Candidate
{
    Term name;
    std::vector<Truth> meets; ///< Each condition.
    std::optional<bool> belongs{};
};

struct SoftConcept
{
    Term name;
    Terms conditions;
    std::vector<int> peers; ///< For each condition, the first that shares its weight, as the legs of a chair do.

    /// With weights learned from the candidates that are known to belong or not. Without any, a thing that meets
    /// every condition has a probability of 0.95, and each that it fails takes 2 from the log-odds.
    Model weighedBy(const std::vector<Candidate> &candidates, const Work &work = {}) const;
    /// In their order, whatever they say of belonging.
    std::vector<Marginal> chancesOf(const std::vector<Candidate> &candidates, const Model &model,
                                    const Work &work = {}) const;

    Evidence evidenceOf(const std::vector<Candidate> &candidates) const;
};

} // namespace meno::markov
