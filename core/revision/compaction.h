#pragma once

#include "core/revision/rewriting.h"

namespace meno {

/// A best-first search over absorptions and intra-constructions for the clauses with fewest symbols.
///
/// Every predicate keeps its answers: it absorbs only where all the clauses of the other predicate are matched.
/// If stopped, it gives the best so far.
Rewriting compactionOf(const RewritingRequest &request, const Work &work = {});

} // namespace meno
