#pragma once

#include "core/base/work.h"
#include "core/logic/clause.h"

/// From facts about segments to saturated examples, and from those to a concept. The functions throw `Error`.
namespace meno::vessels {

/// The text of resources/prolog/vessels.pl.
std::string_view backgroundSource();

/// `kind(Vessel, Root) :- …` for each tree of `segment/6` facts, in their order. The body has the tree's segments, and
/// what the background says of its main vessel. Segment 3 of `mb1`'s tree becomes `mb1_3`, to tell it from a count.
std::vector<Clause> saturatedExamples(const Terms &segments, const std::string &kind, const Work &work = {});

/// The least general generalisation of two examples or more, among clauses whose literals are at most `depth` steps
/// from the head. A step leads from a vessel or a segment to what it determines, as in GOLEM. 0 is for no limit.
Clause generalisationOf(const std::vector<Clause> &examples, int depth = 1, const Work &work = {});

/// Whether the clause proves the example's head from its body.
bool covers(const Clause &clause, const Clause &example);

} // namespace meno::vessels
