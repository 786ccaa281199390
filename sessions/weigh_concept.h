#pragma once

#include "core/prolog/sandbox.h"
#include "sessions/weighing.h"

namespace meno {

struct ConceptQuestion
{
    int conceptId;
    RevisionId where = 0;      ///< The scene or task whose instances and near misses get a probability. 0 for none.
    std::string objects{};     ///< With commas between them. If there are any, only these together do.
    bool isPartlySeen = false; ///< A part that is missing may be out of sight, and is unknown.
    prolog::Trust trust = prolog::Trust::Sandboxed;
};

/// The task that it was learned from, the scenes from the latest to the first, and 0.
std::vector<RevisionId> placesToWeighIn(const State &state, int conceptId);

/// Makes formulas of a concept's conditions, learns their weights from all the verdicts on its examples, and
/// recognises with them. The verdicts are its marks; its instances, if it is accepted; and the examples of the task
/// that it was learned from. Throws `Error`.
Change weighConcept(const State &state, const ConceptQuestion &question, const Work &work = {});

} // namespace meno
