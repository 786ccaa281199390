#pragma once

#include "core/world/scan.h"

#include <optional>

namespace meno {

/// "X,Y", with a comma, a semicolon or blanks between them, and perhaps more numbers after them.
std::optional<Spot> spotIn(std::string_view text);

/// One spot a line, in metres. A heading line and lines that start with "# " are skipped. Throws `Error`.
std::vector<Spot> readRoute(const std::string &name, std::string_view text);

/// As CSV, which is also a route.
std::string trailText(const std::vector<Pose> &trail);

} // namespace meno
