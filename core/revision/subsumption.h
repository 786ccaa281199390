#pragma once

#include "core/revision/rewriting.h"

namespace meno {

/// The substitution that makes the head of `general` that of `specific`, and puts its body within the other's.
/// Two variables may get the same value. Nothing if there is none, or if the search is stopped.
std::optional<Substitution> subsumingSubstitution(const Clause &general, const Clause &specific,
                                                  const std::stop_token &stop = {});
bool thetaSubsumes(const Clause &general, const Clause &specific, const std::stop_token &stop = {});

/// The smallest part of the clause that the whole subsumes, which says the same. If stopped, a larger such part.
/// A clause with a cut stays as it is.
Clause reduced(const Clause &clause, const std::stop_token &stop = {});

} // namespace meno
