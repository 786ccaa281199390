#pragma once

#include "core/base/work.h"
#include "sessions/state.h"

/// How a person steers discovery, besides judging and naming concepts. They throw `Error`.
namespace meno {

/// The first concept of the change is the merged one.
Change mergeConcepts(const State &state, int into, int other, const Work &work = {});
/// `members` count from 0. The first concept of the change is the new one.
Change splitConcept(const State &state, int conceptId, const std::set<int> &members, const Work &work = {});

/// Those that discovery could leave out, in the state's scenes and `more`: all but the kinds of objects.
std::set<std::string> relationsIn(const State &state, std::vector<const Scene *> more = {});
/// From now on discovery leaves out just these.
Change leaveOut(const std::set<std::string> &relations);
/// Throws unless each relation is in one of the scenes, or is left out already.
void requireRelations(const std::vector<std::string> &relations, const State &state,
                      const std::vector<const Scene *> &more = {});

} // namespace meno
