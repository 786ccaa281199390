#pragma once

#include "core/logic/definition.h"

namespace meno {

/// ADC's artificial negatives: each positive without its relations, without its types, and with fewer relations.
///
/// Those that a positive subsumes are left out, since no clause could tell them from it. Of the exponentially many
/// with fewer relations only the largest are made: a clause that covers a smaller one covers one of those too.
std::vector<Definition> artificialNegatives(const std::vector<Definition> &positives);

/// The candidates that no positive subsumes.
std::vector<Definition> separable(std::vector<Definition> candidates, const std::vector<Definition> &positives);

} // namespace meno
