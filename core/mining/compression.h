#pragma once

#include "core/graph/graph_set.h"
#include "core/mining/substructure.h"

namespace meno {

struct Compressed
{
    Graph graph;
    /// By new vertex: an old vertex that it stands for. The instances' come first.
    std::vector<int> origins;
};

/// Subdue's G|S: each of the instances becomes one vertex, and of the other vertices those that `keep` marks stay.
///
/// A shared vertex belongs to its first instance. Instances that share one are joined by an `overlap` edge, and the
/// edges from outside to a shared vertex are repeated for each of them.
Compressed compress(const Graph &graph, const Substructure &substructure, const std::vector<int> &instances,
                    const std::vector<bool> &keep, Label label, Label overlap);

} // namespace meno
