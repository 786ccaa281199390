#pragma once

#include "core/repair/edit.h"
#include "core/repair/situation.h"

namespace meno::repair {

/// One way in which a clause accepts an example, and what else is true of the things involved.
struct Sighting
{
    const Situation *situation;
    Substitution values;
    Terms facts{};
};

/// The refinement operator. Each edit is one step more specific, and is either true of something `wanted` or false of
/// something `unwanted`. A clause of plain Prolog may also have its variables taken apart, and may call itself.
Edits tighteningsOf(const Definition &definition, bool isPlain, const std::vector<Sighting> &wanted,
                    const std::vector<Sighting> &unwanted);

/// How many arguments of the head the clause says nothing about.
int looseArgumentsOf(const Clause &clause);

} // namespace meno::repair
