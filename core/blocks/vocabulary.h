#pragma once

#include "core/blocks/scheme.h"
#include "core/logic/term.h"

/// Structures as facts, and back.
namespace meno::blocks {

inline constexpr std::array sizeNames{"width", "height", "depth"};
constexpr const char *colourRelation = "colour";
/// Said of a part if the structure is not the same once it is turned.
constexpr const char *asBuilt = "facing_as_built";

/// 2 for `has_as_its_2_parts(S, A)`, and 0 for a literal that names no part. The count in its name is what keeps a
/// structure with further parts from matching.
int partCountIn(const Term &literal);

/// `row1`, `tower1`, `tower2`, after the prefix.
Terms objectsFor(const Scheme &scheme, const std::string &prefix = {});
/// "row", "tower 1", "tower 2": what sentences call the members.
std::vector<std::string> labelsFor(const Scheme &scheme);

Terms factsOf(const Scheme &scheme, const Term &whole, const Terms &objects);
/// Every fact that any scheme of this parse could have, for a clause to be matched against.
Terms allFactsOf(const Parse &parse, const Term &whole);

/// The parts of an object, in the order of their names.
Terms partsIn(const Terms &facts, const Term &whole);
/// The first object that has parts and is not one.
std::optional<Term> wholeIn(const Terms &facts);
/// Sizes are brought within what can be built, and a colour that Meno does not know becomes one that it does.
Scheme schemeIn(const Terms &facts, const Term &whole);

/// The axis of a known part's own frame that lies along an axis of the whole's, and the other way round.
int ownAxis(int axis, int facing);

} // namespace meno::blocks
