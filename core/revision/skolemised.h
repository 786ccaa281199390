#pragma once

#include "core/prolog/program.h"
#include "core/revision/rewriting.h"

namespace meno {

/// With a constant for each variable, so that Prolog can take a clause's body as facts.
Term skolemised(const Term &term);
Term unskolemised(const Term &term);

/// A recursive predicate is tabled, so that it ends on data with cycles. One that builds terms is not, since its
/// table could fill the memory before any limit is met.
prolog::Clauses skolemisedProgram(const ClauseSet &rules, const Terms &facts);

/// A clause that never holds, to keep Prolog from using a predicate of its own with that name.
prolog::Rule emptyDefinitionOf(const Predicate &predicate);

} // namespace meno
