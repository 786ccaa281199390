#pragma once

#include "core/base/work.h"
#include "core/concepts/library.h"

/// The person's say in how subgraphs are grouped. Each function returns the concepts that change, the group that
/// results first, and throws `Error` if what is asked makes no sense.
namespace meno {

/// One group in place of two, under the name of `into`. Definitions that one consistent clause, star or chain covers
/// whole become that one, and the others stay side by side. What was built on either group is built on the result.
/// The concept that is left over comes last, with no definitions.
std::vector<Concept> mergedGroups(const Library &library, int into, int other, const Work &work = {});

/// A new group called `name` of some members, counted from 0, and then the old group of the rest.
std::vector<Concept> splitGroup(const Library &library, int group, const std::set<int> &members,
                                const std::string &name, const Work &work = {});

} // namespace meno
