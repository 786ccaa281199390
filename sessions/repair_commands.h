#pragma once

#include "core/repair/repair.h"
#include "sessions/marks.h"

/// Repair in a session. An answer is a mark, so a repair that was left unfinished goes on where it was.
namespace meno {

/// Of all that the library gets wrong. `known` are situations that were made for the same scenes and tasks earlier.
repair::Repair repairOf(const State &state, prolog::Trust trust, repair::Situations known = {});

/// Nothing if the repair has changed nothing. A discovered concept becomes accepted, which keeps later discovery
/// from rewriting it.
std::optional<Change> changeFor(const repair::Repair &repair);

/// An example of a concept from some of its objects, or for plain Prolog from the arguments of its head.
/// Objects that lie in just one instance stand for all of it, and so do those of one damaged copy if it `belongs`.
/// `where` may be 0 for the latest scene or task that has them. Throws `Error`.
Mark markFrom(const State &state, int conceptId, RevisionId where, Terms objects, bool belongs, prolog::Trust trust);

/// The same for objects that a person has pointed at, in any order: they are just what is meant. Of plain Prolog, it
/// is the head that has them, or else that comes nearest to holding. Throws `Error`.
Mark markOnObjects(const State &state, int conceptId, RevisionId scene, Terms objects, bool belongs);

} // namespace meno
