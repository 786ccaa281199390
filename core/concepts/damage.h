#pragma once

#include "core/logic/definition.h"

namespace meno {

/// The definition with one thing wrong, the fullest first: without one relation, with one part of any type, or without
/// one part. Each still hangs together and has three objects or more, and no two are alike.
std::vector<Definition> damagedVariantsOf(const Definition &definition);

} // namespace meno
