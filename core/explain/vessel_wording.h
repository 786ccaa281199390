#pragma once

#include "core/logic/clause.h"

#include <QString>

namespace meno::vessels {

/// What a generalisation demands of a vessel's root, extremes and counts, in plain words.
QString wordsFor(const Clause &generalisation);

} // namespace meno::vessels
