#pragma once

#include "core/logic/definition.h"

namespace meno {

/// Whether some of its objects are joined in a circle.
bool hasRing(const Definition &definition);

/// Whether it only says how things stand to each other: it has two composites, or one and a single other object.
bool isArrangement(const Definition &definition);

/// Equal for definitions that are written alike.
Term keyOf(const Definition &definition);

/// Whether two definitions say the same, of what repeats too.
bool isSameShape(const Definition &a, const Definition &b);

} // namespace meno
