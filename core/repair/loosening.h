#pragma once

#include "core/repair/alignment.h"
#include "core/repair/edit.h"

/// The operators that make a clause more general.
namespace meno::repair {

/// Without the tests of variables that nothing gives a value.
Terms withoutOpenTests(const Term &head, Terms body);

/// A literal dropped, a constant or a shared variable set free, or a count lowered.
Edits looseningsOf(const Definition &definition, bool isPlain);

/// A literal of plain Prolog with another of the `predicates`, with its arguments the other way round, or with another
/// variable.
Edits replacementsIn(const Definition &definition, const std::set<Predicate> &predicates);

/// The test `index` with its bound moved just far enough to let these values pass. Nothing if it is no such test.
std::optional<Edit> withBoundMoved(const Definition &definition, int index, const Substitution &values);

/// The definition made to fit as it is aligned: without what fails, or with what is true in its place, and with the
/// objects left over as new parts. The excerpt's composites among those become one part each.
Edits fittedTo(const Definition &definition, const Alignment &alignment, const Excerpt &excerpt,
               const Situation &situation);

/// Whether the objects of a discovered or taught clause are all there, and joined by its literals.
bool hangsTogether(const Definition &definition);

} // namespace meno::repair
