#pragma once

#include "core/graph/scene_graph.h"

namespace meno {

/// Pairs of relations that say the same thing both ways round, such as `left` and `right`: nine in ten facts of each
/// have their mirror in the other. The first of a pair is the one that comes first in the alphabet.
std::vector<std::pair<std::string, std::string>> mirroredRelations(const Scene &scene);

/// The scene without the relations that are left out, and with mirrored ones said once.
Scene focused(const Scene &scene, const std::set<std::string> &leftOut);

/// The graph without the edges by which hubs hold all kinds of things, as a floor does. A centre whose many neighbours
/// are alike and belong to nothing else is a star's, and no hub.
Graph withoutHubs(const Graph &graph, const Vocabulary &vocabulary);

} // namespace meno
