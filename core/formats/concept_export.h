#pragma once

#include "core/concepts/library.h"

namespace meno {

/// The concepts in use as a program for stock SWI-Prolog, with `concept_instance(Name, Objects)`.
/// `readConcepts` reads it back.
std::string exportConcepts(const Library &library);

} // namespace meno
