#pragma once

#include "core/repair/judge.h"

/// How much of a concept's definition an example meets.
namespace meno::repair {

enum class Finding : std::uint8_t {
    Holds,
    Fails,
    LacksPart, ///< It speaks of something that the example does not have, or does not show.
};

struct Likeness
{
    int way = 0;
    std::vector<Finding> findings{}; ///< One for each goal of that way.
};

/// The last goal of each way to be a discovered or taught concept: the example has no objects to spare.
Term nothingElse();

/// Each definition with all that an instance must meet in its body. A star or a chain is there at its smallest, and
/// a head that does not fit everything is there as an equation.
std::vector<Definition> waysToBe(const Concept &known);

/// Under the way that the claim's example comes closest to. Each goal is kept if it holds together with those kept
/// before it, so the match is a good one, and not always the best.
Likeness likenessOf(const Claim &claim, Judge &judge);

} // namespace meno::repair
