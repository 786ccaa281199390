#pragma once

#include "core/prolog/reader.h"
#include "sessions/session.h"

namespace meno {

/// Files of concepts, tried out so that a bad one is refused before a session is touched. Throws `Error`.
std::vector<prolog::Source> readLibraries(const std::vector<std::string> &paths, const Work &work = {});

struct LibraryImport
{
    std::vector<std::string> names; ///< Of the file's concepts, but for rejected ones.
    std::optional<Change> change;   ///< Nothing if the library has them all as they are.
};

LibraryImport importConcepts(const State &state, const prolog::Source &source, const Work &work = {});
/// One revision for each file that has something new.
void importLibraries(Session &session, const std::vector<prolog::Source> &sources, const Work &work = {});

/// The id of the concept with this name. Throws `Error`, which lists the names that there are.
int conceptNamed(const State &state, const std::string &name, const Place &place);

/// Throws `Error` if the name is empty, or that of another concept or of a relation.
Change renameConcept(const State &state, int conceptId, const std::string &name);

Change judgeConcept(const State &state, int conceptId, Verdict verdict);

} // namespace meno
