#pragma once

#include "core/concepts/library.h"
#include "core/prolog/reader.h"

namespace meno {

/// Whether Meno wrote the file.
bool isExport(const prolog::Source &source);

/// The concepts of a file that Meno exported, or of one written by hand, where each predicate is a concept.
/// They come ready to be put into `library`, and replace those of the same name. Throws `Error`.
std::vector<Concept> readConcepts(const prolog::Source &source, const Library &library = {}, const Work &work = {});

} // namespace meno
