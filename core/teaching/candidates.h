#pragma once

#include "core/teaching/consequences.h"
#include "core/teaching/constraint_library.h"
#include "core/teaching/habits.h"

namespace meno {

/// A constraint that holds in the examples.
struct ConstraintCandidate
{
    Constraint constraint;
    LinearForms forms;
    ConstraintSort sort;
    double odds; ///< That it is meant and no coincidence, before any answer.
};

/// Every constraint that holds in all the examples, in the order of the clause's values.
Constraints candidateConstraints(const Generalisation &generalisation, const ConstraintLibrary &library = {});

/// Those, and then the groups of them that a teacher can confirm at one go.
std::vector<ConstraintCandidate> candidatesFor(const Generalisation &generalisation, const ConstraintLibrary &library);

} // namespace meno
