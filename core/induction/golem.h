#pragma once

#include "core/induction/problem.h"

namespace meno {

/// One round of the hill climb, for whoever watches.
struct GolemRound
{
    struct Pairing
    {
        int example;
        std::size_t literals;         ///< Of the clause generalised with it.
        std::optional<Counts> counts; ///< Nothing if that may not be a rule.
    };

    std::vector<Pairing> trials{};
    bool hasRisen = false;
    Hypothesis clause{}; ///< After the round.
};

using OnGolemRound = std::function<void(const GolemRound &)>;

/// GOLEM (Muggleton and Feng 1990): generalises the seed with the best of some other examples, goes on for as long as
/// that covers more, and then keeps only the literals that exclude negatives.
std::optional<ScoredRule> golemRule(Problem &problem, int seed, const OnGolemRound &onRound = {});

} // namespace meno
