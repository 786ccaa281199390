#pragma once

#include "core/concepts/concept.h"
#include "core/teaching/constraint.h"

#include <QString>

namespace meno {

/// A concept in plain words: its parts, how they are related, and what holds of their values.
QString sentenceFor(const Concept &entry);
QString sentenceFor(const Definition &definition);
/// Just the parts: "a seat, a back and four legs".
QString partsOf(const Definition &definition);
QString partsOf(const Concept &entry);

/// One goal of a definition, without a capital or a full stop: "the seat is on leg 2".
QString conditionFor(const Term &goal, const Definition &definition);

/// A constraint on a definition's values.
QString sentenceFor(const Constraint &constraint, const Definition &definition);
/// The constraint with an example's values in it: "12 + 8 = 20". Empty where the sentence says as much.
QString illustrationOf(const Constraint &constraint, const Substitution &values);

/// A ground fact: "seat_1 is on leg_2".
QString phraseFor(const Term &fact, const Schema &schema);

} // namespace meno
