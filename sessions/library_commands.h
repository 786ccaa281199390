#pragma once

#include "core/prolog/reader.h"
#include "sessions/state.h"

namespace meno {

struct LibraryImport
{
    std::vector<std::string> names; ///< Of the file's concepts, but for rejected ones.
    std::optional<Change> change;   ///< Nothing if the library has them all as they are.
};

LibraryImport importConcepts(const State &state, const prolog::Source &source, const Work &work = {});

/// Throws `Error` if the name is empty, or that of another concept or of a relation.
Change renameConcept(const State &state, int conceptId, const std::string &name);

Change judgeConcept(const State &state, int conceptId, Verdict verdict);

} // namespace meno
