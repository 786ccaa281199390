#pragma once

#include "core/concepts/library.h"

namespace meno {

/// The names by which `realised` takes values: the relations that give the whole a value, such as `height`, and the
/// variables of values that only the head has.
std::vector<std::string> parametersOf(const Concept &known);

/// The head and the ground facts of an instance of a taught concept. `parameters` are values by the names above, or
/// by the clause's variables. Values that they leave free are small numbers, or `any`. Parts that are taught or written
/// concepts are spelled out too. Throws `Error` if a name is unknown or no instance has such values.
Clause realised(const Concept &known, const Library &library, const Substitution &parameters);

} // namespace meno
