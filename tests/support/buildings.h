#pragma once

#include "core/base/random.h"
#include "core/world/site.h"

#include <memory>

namespace meno::test {

/// Solid but for these rectangles, which are in metres.
FloorMap buildingOf(const std::vector<plane::Bounds> &free, double resolution = 0.05);

/// A corridor with rooms of random sizes on both sides. `rooms` gets their rectangles.
FloorMap randomOffice(Random &random, std::vector<plane::Bounds> *rooms = nullptr);

std::shared_ptr<const Site> siteOf(FloorMap building);

/// As a binary PGM file.
std::string pictureOf(const FloorMap &building);

} // namespace meno::test
