#pragma once

#include "core/graph/graph_set.h"
#include "core/graph/scene_graph.h"

namespace meno {

/// A graph file as facts: a vertex is an object whose type is its label, and an edge is a fact. Facts are a set,
/// so like edges between the same two vertices become one. Vertex 5 of the third of several graphs is `g3_5`.
Scene sceneOf(const GraphSet &set, std::string name);

/// The predicate that stands for a vertex label (arity 1) or an edge label (arity 2) in such a scene.
std::string predicateFor(const std::string &label, int arity);

/// A scene's environment graph as a graph file would hold it. Label `i` means `vocabulary[i]`.
GraphSet graphSetOf(const Scene &scene, Vocabulary &vocabulary);

} // namespace meno
