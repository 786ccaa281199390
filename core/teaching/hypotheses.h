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
    /// For each refused instance that is not explained yet: the places in `open` of which one must be meant.
    std::vector<std::vector<int>> suspects{};

    /// Only so many of `open` are ever compared as options.
    static constexpr std::size_t shortlistLength = 60;

    bool allows(const Consequences &hypothesis) const;
    /// The probability that something open is meant, leaving out the first `settled` of them.
    double doubt(std::size_t settled = 0) const;
    /// The places in `open` of the options whose answers, taken together, are hardest to foresee.
    std::vector<int> mostInformative(int count, std::uint64_t seed) const;
};

} // namespace meno
