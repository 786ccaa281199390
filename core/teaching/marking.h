#pragma once

#include "core/base/message.h"
#include "core/logic/scene.h"

namespace meno {

/// The marked objects of a scene as the one example of a concept: all that the scene says about them alone. The head
/// names the object at which they join the rest, so that the concept can be a part of the next one.
/// Throws `Error` unless they are objects of the scene, and linked.
Scene markedExample(const Scene &scene, const Terms &marked, const std::string &conceptName);

} // namespace meno
