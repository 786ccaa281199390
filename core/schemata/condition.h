#pragma once

#include "core/induction/search_tree.h"
#include "core/prolog/reader.h"

namespace meno {

/// A confirmation or pruning criterion: comparisons over `pos`, `neg`, `uncovered`, `predicted` and `total`, joined by
/// `,`, `;` and `\+`.
class CountCondition
{
public:
    /// Throws `Error`, with the source's name and the line, if the text is no such condition.
    explicit CountCondition(const prolog::Source &source);

    bool holdsOf(const HypothesisCounts &counts) const;
    /// False only if it holds of nothing that covers a positive, and no more examples than these.
    bool mayHoldBelow(const HypothesisCounts &counts) const;
    bool usesPredicted() const;

    /// The condition with its names resolved.
    struct Part
    {
        int operation = 0;
        double value = 0;
        std::vector<Part> parts{};
    };

private:
    Part m_root;
};

} // namespace meno
