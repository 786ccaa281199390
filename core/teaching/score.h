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

/// The distance is a mean over several seeded groundings, since one alone moves at random.
Score scoreOf(const Generalisation &generalisation, const Constraints &constraints, std::uint64_t seed);

} // namespace meno
