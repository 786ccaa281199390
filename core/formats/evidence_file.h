#pragma once

#include "core/markov/model.h"
#include "core/prolog/reader.h"

namespace meno::markov {

/// An Alchemy `.db` file. Its atoms are checked against a model only when the two meet. Throws `Error`.
Evidence readEvidence(const prolog::Source &source, const Work &work = {});

/// A function's value is written as its first argument, which `readEvidence` accepts.
std::string evidenceText(const Evidence &evidence);

} // namespace meno::markov
