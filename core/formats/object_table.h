#pragma once

#include "core/markov/cumulative_learning.h"
#include "core/prolog/reader.h"

namespace meno::markov {

/// CSV or TSV with a header, and an object in each row. A column of yes and no is a predicate of the object. Any other
/// relates the object to each value that its cell lists. The batch has declarations and no formulas. Throws `Error`.
Batch readObjectTable(const prolog::Source &source, const Work &work = {});

} // namespace meno::markov
