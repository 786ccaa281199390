#pragma once

#include "core/concepts/library.h"

namespace meno {

/// ADC's th1, th2 and th3, with the paper's values.
struct Thresholds
{
    double ownLiterals = 0.6;    ///< The share of a subgraph's literal names that must be common in the group.
    double commonLiterals = 0.7; ///< The share of the group's common names that the subgraph must have.
    double matchCost = 3;        ///< The most that the mean match cost to the members may be.

    bool operator==(const Thresholds &) const = default;
};

/// The discovered concept whose group a subgraph belongs to, if any: by shared literals first (Eq. 1 to 3), and by
/// structure (Eq. 5) only if no group passes on those. Of several, the best.
const Concept *closestGroup(const Definition &subgraph, const Library &library, const Thresholds &thresholds);

/// Subdue's match cost between two clauses, or `bound + 1` if it is more than `bound`.
int matchCost(const Definition &a, const Definition &b, int bound);

} // namespace meno
