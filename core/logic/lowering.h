#pragma once

#include "core/logic/definition.h"

namespace meno {

/// Whether every way of writing an instance as the head's arguments must be an answer, or one is enough.
enum class HeadAnswers : bool { One, All };

/// Plain goals that say all that the definition leaves implicit. The native matcher and the Prolog export both run
/// these, which is why they agree. Besides what `Query` knows, they use four relations:
///
///     meno_instance(Concept, Whole)       meno_part(Object, Whole)
///     meno_whole(Concept, Object, Whole)  meno_either(Relation, A, B)
Terms lowered(const Definition &definition, HeadAnswers answers);

/// The inverse of `lowered`.
Definition raised(const Clause &clause, std::vector<std::string> objects);

/// A value in the head that no fact gives is for a caller to supply. With no caller, it is replaced by what an
/// equation makes it, and other tests of it are dropped.
Definition withoutParameters(Definition definition);

/// θ-subsumption under object identity, of the bodies alone.
bool subsumes(const Definition &general, const Definition &specific);
bool equivalent(const Definition &a, const Definition &b);

} // namespace meno
