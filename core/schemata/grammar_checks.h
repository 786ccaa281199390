#pragma once

#include "core/schemata/grammar.h"

namespace meno {

/// What would keep a derivation from starting, from going on, or from ending.
std::vector<Diagnostic> faultsOfDerivations(const Grammar &grammar);

} // namespace meno
