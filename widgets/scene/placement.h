#pragma once

#include "core/explain/layout.h"
#include "core/graph/graph.h"

#include <optional>

/// Layout for a graph that has a geometry to follow. It is quick, and an edit changes it only nearby.
namespace meno {

/// Puts each vertex that has no place beside a neighbour, or else in a row under all the others.
Layout placeTheRest(std::vector<std::optional<QPointF>> places, const Graph &graph, double edgeLength);

/// Nudges points that are closer than `gap` away from each other.
Layout spreadApart(Layout points, double gap);

} // namespace meno
