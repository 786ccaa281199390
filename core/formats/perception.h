#pragma once

#include "core/places/measures.h"
#include "core/prolog/reader.h"

namespace meno {

/// A floor as facts: its walls (w and their number), doorways (d1, …) and spaces (s1, …), and what the rules of
/// resources/prolog/perception.pl say of their measures. The user's rules add to those, and replace any predicate that
/// they define again. The scene, its spaces and its doorways keep the names that they have in `earlier`.
///
/// Throws `Error` if the user's rules are malformed or leave the sandbox. If the work is stopped, facts are missing.
Scene perceive(const std::vector<Wall> &walls, const Partition &partition, const prolog::Source &usersRules,
               const Scene &earlier, const Work &work = {});

/// The text of resources/prolog/perception.pl.
std::string_view perceptionSource();

} // namespace meno
