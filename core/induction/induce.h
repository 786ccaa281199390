#pragma once

#include "core/logic/definition.h"

#include <optional>
#include <stop_token>

namespace meno {

/// A clause that subsumes every positive and no negative, found by general-to-specific search below the smallest
/// positive, which serves as the bottom clause. Every object in it keeps its type, and it keeps every type literal
/// that the positives share. Nothing if there is no such clause, or the search is stopped or runs too long.
std::optional<Definition> induce(const std::vector<Definition> &positives, const std::vector<Definition> &negatives,
                                 const std::stop_token &stop = {});

} // namespace meno
