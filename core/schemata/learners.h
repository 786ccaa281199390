#pragma once

#include "core/schemata/search.h"

namespace meno {

/// Depth first through all that the grammar derives.
void runGrdt(GrammarSearch &search);
/// Through each of the grammar's schemata up to a length, the more general first.
void runRdt(GrammarSearch &search);
/// One rule after another, each by the steps with the highest information gain, until the examples are covered.
void runGrendel(GrammarSearch &search);

} // namespace meno
