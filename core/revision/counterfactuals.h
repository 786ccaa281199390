#pragma once

#include "core/revision/literal_index.h"
#include "core/revision/rewriting.h"

namespace meno {

/// An example, and the things in it that one level of a rule is asked about.
struct Situation
{
    const Clause *example;
    LiteralIndex *index; ///< Of the example's body.
    Term subject;        ///< At the top, the example's head. Below, the values of the variables of the level above.
    bool isWanted;       ///< At this level. What a level covers wrongly is what its exceptions want.
    double weight = 1;   ///< The ways that a rule fits one situation share its weight.
};

/// It holds of a situation if its pattern fits in some way to which none of its exceptions applies.
struct Counterfactual
{
    Clause pattern; ///< Its head matches a subject.
    double bits = 0;
    std::vector<Counterfactual> exceptions{};
    /// For each situation of its level, those of the next that stand for the ways that it fits.
    std::vector<std::vector<int>> fits{};
    bool isKept = true;

    bool holdsOf(int situation) const;
};

using Counterfactuals = std::vector<Counterfactual>;

/// How the top level is covered.
enum class TopCover : std::uint8_t {
    Whole,     ///< By the LGG of all that is wanted.
    Pared,     ///< By as much of that LGG as shuts something out.
    Piecemeal, ///< By as many pared LGGs as separate it best.
};

/// Covers the wanted situations, then what that covers wrongly, and so on down. `request` gives the limits.
Counterfactuals counterfactualsFor(const std::vector<Situation> &situations, TopCover covering,
                                   const RewritingRequest &request, const Work &work);

} // namespace meno
