#pragma once

#include "core/graph/scene_graph.h"

namespace meno {

/// Measures how far sets of objects keep to themselves. A fragment leaves loose ends, and a whole does not.
class Cohesion
{
public:
    Cohesion(const Graph &graph, const Vocabulary &vocabulary);

    /// For each instance, on average.
    struct Ties
    {
        double inside = 0;
        double leaving = 0; ///< One by a relation that the instance does not use inside counts half.

        /// From 0 to 1, which is for things that stand free.
        double share() const { return inside > 0 ? inside / (inside + leaving) : 0; }
    };

    /// Of a sample, if there are many. Vertices that are no objects are ignored.
    Ties tiesOf(const std::vector<std::vector<int>> &instances) const;

private:
    struct Tie
    {
        int other;
        Label relation;
    };

    std::vector<std::vector<Tie>> m_ties; ///< By vertex.
};

} // namespace meno
