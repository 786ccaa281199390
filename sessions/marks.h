#pragma once

#include "core/repair/situation.h"
#include "sessions/session.h"

/// What people have said of concepts, and the checking of every later library against it.
namespace meno {

/// The marks whose concept is still of the form that they speak of, oldest first.
repair::Claims claimsIn(const State &state);
Mark markOf(const repair::Claim &claim);

/// A scene or a task.
std::shared_ptr<const repair::Situation> situationOf(const State &state, RevisionId where, prolog::Trust trust);

/// The marks that the state's library gets wrong. Throws `prolog::Refusal`.
std::vector<Mark> wrongMarks(const State &state, const Work &work = {}, prolog::Trust trust = prolog::Trust::Sandboxed);
/// Warns of each mark that was right before and is not now, or whose concept has gone.
void warnOfBrokenMarks(const State &before, const State &after, const Work &work,
                       prolog::Trust trust = prolog::Trust::Sandboxed);

/// "“chair” does not hold of leg1, seat1 (in cafe.pl)".
Message descriptionOf(const Mark &mark, const State &state);

/// One revision for all those that the state does not have already. Nothing if there are none.
/// A mark without `belongs` takes an earlier one back.
std::optional<Change> marking(const State &state, std::vector<Mark> marks);

} // namespace meno
