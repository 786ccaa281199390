#pragma once

#include "core/revision/rewriting.h"

namespace meno {

/// A clause that several clauses of one predicate all contain, each literal for literal.
struct CommonPart
{
    struct Copy
    {
        Substitution values;
        std::vector<int> positions; ///< Of each common literal in this clause's body.
    };

    Clause clause;
    std::vector<Copy> copies;

    explicit CommonPart(const Clause &first);

    /// Keeps what the other clause has too. The heads are generalised, but in the bodies a new variable only ever
    /// stands for a variable. The largest such part is hard to find, so this pairs literals greedily.
    void intersect(const Clause &other);
    void drop(int position);
};

/// Hashes of a body's literals and of the ways that they join, sorted. Like clauses have many in common.
std::vector<std::size_t> traitsOf(const Clause &clause);
int sharedCount(const std::vector<std::size_t> &first, const std::vector<std::size_t> &second);

} // namespace meno
