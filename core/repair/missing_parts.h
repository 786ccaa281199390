#pragma once

#include "core/repair/judge.h"

namespace meno::repair {

/// Some objects are an instance of a discovered or taught concept, which does not recognise them. These are groups of
/// them that may be its parts, each with the part's concept. The likeliest come first.
std::vector<std::pair<const Concept *, Terms>> likelyPartsOf(const Concept &whole, const Terms &objects, int where,
                                                             Judge &judge);

} // namespace meno::repair
