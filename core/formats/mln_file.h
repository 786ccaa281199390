#pragma once

#include "core/markov/model.h"
#include "core/prolog/reader.h"

namespace meno::markov {

/// What an `.mln` file adds to what is `known`: it may use, and repeat, those declarations. Only a source that is a
/// file may include others. Throws `Error`.
Model readModel(const prolog::Source &source, const Model &known = {}, const Work &work = {});

/// A file that `readModel` reads back with every digit, and that Alchemy reads too.
std::string modelText(const Model &model);

} // namespace meno::markov
