#pragma once

#include "core/teaching/constraint.h"

namespace meno {

/// GOCI's objective, Eq. 1: lower is better.
struct Score
{
    double coverage = 0; ///< −log of the share of the examples that the theory covers.
    double distance = 0; ///< Between the example's plan and the plans of the theory, grounded on the example.

    double total() const { return coverage + distance; }
};

/// Scores rival sets of constraints on one clause, which must outlive it.
class TheoryScorer
{
public:
    TheoryScorer(const Generalisation &generalisation, std::uint64_t seed);

    /// If not, every distance is 0.
    bool hasPlan() const { return m_ofExample.has_value(); }

    /// The distance is a mean over several seeded groundings, since one alone moves at random.
    Score scoreOf(const Constraints &constraints, int groundings = 6) const;

    /// GOCI's search step: goes through `candidates` in order, and takes each that lowers the score.
    Constraints searched(Constraints theory, const Constraints &candidates, int groundings) const;

private:
    std::optional<Plan> planOf(const Substitution &values) const;

    const Generalisation *m_generalisation;
    std::uint64_t m_seed;
    Terms m_moments;
    std::optional<Plan> m_ofExample;
};

} // namespace meno
