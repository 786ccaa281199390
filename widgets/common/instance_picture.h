#pragma once

#include "core/concepts/library.h"
#include "widgets/common/painting.h"

namespace meno {

/// An instance as what it is. Empty if its domain has no picture of its own, or the facts make none. The library gives
/// the insides of parts that are known concepts, and `usual` is an instance to set it against.
Painting instancePainting(const std::string &domain, const Terms &facts, const Library &library = {},
                          const Terms &usual = {});

} // namespace meno
