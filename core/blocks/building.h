#pragma once

#include "core/base/work.h"
#include "core/blocks/structure.h"
#include "core/concepts/library.h"

namespace meno::blocks {

/// An instance of a concept that was taught from blocks, with these parameters, standing where the Minecraft Dialogue
/// Corpus builds. It is checked: the concept recognises it. Throws `Error` if none is found.
Structure built(const Concept &shape, const Library &library, const Substitution &parameters, const Work &work = {});

} // namespace meno::blocks
