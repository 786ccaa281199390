#pragma once

#include "core/graph/scene_graph.h"

namespace meno {

/// A chair that always stands at a table is mined together with it, and neither would get a concept. This gives the
/// thing within a pattern that should be learned first, if there is one:
///
/// - connected objects that belong to no concept yet, in a pattern that also has composites;
/// - else the largest of several pieces that are held together only by a relation that none of them uses inside.
std::optional<Graph> leadingPart(const Graph &pattern, const Vocabulary &vocabulary);

/// A piece of two objects or more that hangs in the pattern more than once: a train's car, or a leg with its foot.
std::optional<Graph> repeatedUnit(const Graph &pattern, const Vocabulary &vocabulary);

/// Each way in which the pattern joins two objects of one type, which may be a link of a chain.
std::vector<Graph> likeLinks(const Graph &pattern, const Vocabulary &vocabulary);

/// The pieces of two objects or more that hang in the pattern by one edge, the smallest first.
std::vector<Graph> branchesOf(const Graph &pattern, const Vocabulary &vocabulary);

/// The largest piece that no single cut would part: a ring without its hydrogens, or one of two rooms. Nothing if that
/// is all of the pattern, or fewer than three vertices.
std::optional<Graph> cyclicCore(const Graph &pattern);

} // namespace meno
