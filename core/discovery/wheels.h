#pragma once

#include "core/logic/definition.h"

namespace meno {

/// Stars whose limbs are also joined one to the next, like beads around a pendant or sides around a face. Mining sees
/// only arcs of such a rim, and each in many ways, so wheels are read off the facts.
struct Wheels
{
    std::vector<Definition> pieces; ///< A centre with any limbs, and a limb alone.
    std::vector<Definition> kinds;  ///< One for each word of a set that sorts the centres: each has just one of them.
    bool hasPlainRim = false;       ///< Nothing tells the limbs apart, so folding them hides nothing.
};

std::vector<Wheels> wheelsIn(const Scene &scene);

} // namespace meno
