#pragma once

#include "core/revision/rewriting.h"

namespace meno {

/// In the order in which people are offered them.
std::vector<Operation> operationsOnOffer();

/// In plain words: "Use known concepts".
Message titleOf(Operation operation);
/// What it does, and its name in the literature.
Message purposeOf(Operation operation);

} // namespace meno
