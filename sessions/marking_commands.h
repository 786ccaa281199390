#pragma once

#include "sessions/change.h"

namespace meno {

/// The marked objects of a scene as the example that begins a lesson. Throws `Error`.
std::shared_ptr<const Input> markedInput(const Scene &scene, const Terms &marked, const std::string &conceptName);

} // namespace meno
