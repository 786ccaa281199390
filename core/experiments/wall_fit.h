#pragma once

#include "core/world/scan.h"
#include "core/world/wall.h"

namespace meno {

/// The share of the scans' returns that lie within `reach` metres of a wall.
double shareNearWalls(const std::vector<Scan> &scans, const std::vector<Wall> &walls, double reach);

} // namespace meno
