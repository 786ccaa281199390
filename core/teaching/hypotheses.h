#pragma once

#include "core/teaching/candidates.h"

namespace meno {

/// A candidate that the answers leave open, with its odds now.
struct OpenCandidate
{
    const ConstraintCandidate *candidate;
    double odds;
};

/// What the answers so far leave of the hypotheses. A hypothesis is what is known, and some of what is open.
struct Hypotheses
{
    Consequences known;
    std::vector<OpenCandidate> open{}; ///< Likeliest first.
    std::vector<LinearForms> denied{};
    /// For each refused instance or loose order that is not explained yet: the places in `open` of which one must be
    /// meant.
    std::vector<std::vector<int>> suspects{};

    /// Only so many of `open` are ever compared as options.
    static constexpr std::size_t shortlistLength = 60;

    bool allows(const Consequences &hypothesis) const;
    /// The probability that something open is meant, leaving out the first `settled` of them.
    double doubt(std::size_t settled = 0) const;
    /// The options whose answers, taken together, are hardest to foresee. They are open, or else among the `probes`,
    /// which are not thought to be meant but may follow from what is. An option that is surely meant is worth
    /// `directness` bits more.
    Constraints mostInformative(int count, const std::vector<ConstraintCandidate> &probes, double directness,
                                std::uint64_t seed) const;
};

} // namespace meno
