#pragma once

#include "core/mining/corpus.h"
#include "core/mining/substructure.h"

#include <stop_token>

namespace meno {

struct Tolerance
{
    int edits = 0;        ///< The most in one instance.
    double threshold = 0; ///< And the most as a share of that instance's vertices and edges.
};

/// The substructure's instances, and further ones among the vertices that those leave free, the closest first.
///
/// A further one may have other labels or directions, and may lack edges and vertices, at Subdue's cost of 1 each.
/// The search around each vertex has a budget of steps, so a copy with many edits may be missed.
Substructure withNearCopies(const Substructure &substructure, const Corpus &corpus, const Tolerance &tolerance,
                            const std::stop_token &stop = {});

} // namespace meno
