#pragma once

#include "core/base/message.h"
#include "core/concepts/library.h"

namespace meno {

/// The concepts in use as a program for stock SWI-Prolog, with `concept_instance(Name, Objects)`.
/// `readConcepts` reads it back. Warns of relations that had to be renamed.
std::string exportConcepts(const Library &library, const Warn &warn = {});

} // namespace meno
