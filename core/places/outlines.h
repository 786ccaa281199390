#pragma once

#include "core/logic/scene.h"
#include "core/world/grid.h"

#include <functional>

namespace meno {

/// The polygon around each of the labels 0 … count - 1, in cells from the grid's corner. The cells of a label must
/// hang together by their sides. A polygon strays from them by `tolerance` at most, and takes in the holes of fewer
/// than `smallestHole` cells. A slit leads to each other hole.
std::vector<Outline> outlinesOf(const Grid<int> &labels, int count, double tolerance, double smallestHole);

/// Negative if the polygon runs clockwise.
double areaOf(const Outline &polygon);

/// Calls `visit` for each cell of a grid of this size whose centre is inside the polygon, which is given in cells.
void forEachCellIn(const Outline &polygon, int width, int height, const std::function<void(GridCell)> &visit);

} // namespace meno
