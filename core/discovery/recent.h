#pragma once

#include "core/logic/scene.h"

namespace meno {

/// The scene together with the latest of the `earlier` ones that are of its kind, up to `mostFacts` of theirs. So a
/// thing that each scene has only once still repeats. The earlier objects get names of their own.
Scene withRecent(Scene scene, const std::vector<const Scene *> &earlier, int mostFacts);

} // namespace meno
