#pragma once

#include "core/graph/scene_graph.h"

namespace meno {

/// How a pattern's instances are tied within and to the rest. Each number is a mean over the instances.
struct Ties
{
    double inside = 0;
    double leaving = 0;
    double loose = 0;      ///< Those that lead straight back, or are like one inside in relation or in types.
    double continuing = 0; ///< Those that are like one in the types.
    double rings = 0;      ///< The share of instances in which every object has two neighbours or more.

    /// From 0 to 1, which is for things that stand free. A tie of another kind counts half.
    double cohesion() const { return inside > 0 ? inside / (inside + (leaving + loose) / 2) : 0; }
    /// It stands free, hangs by one tie or is closed: a chair, a methyl group, a ring.
    bool isFirm() const { return loose <= 1.25 || (rings > 0.5 && cohesion() >= 0.4); }
    /// It goes on as it began: three sides of a hexagon.
    bool isFragment() const { return !isFirm() && continuing >= 1; }
    bool standsFree() const { return loose < 0.75; }
    bool isPendant() const { return leaving <= 1.1; }
    bool isLink() const { return leaving <= 2.1; }
};

/// Measures how far sets of objects keep to themselves.
class TieMeter
{
public:
    /// The graph must outlive it.
    TieMeter(const Graph &graph, const Vocabulary &vocabulary);

    /// Of a sample, if there are many. Vertices that are no objects are ignored.
    Ties tiesOf(const std::vector<std::vector<int>> &instances) const;

private:
    struct Tie
    {
        int other;
        Label relation;
    };

    void add(std::vector<int> instance, double weight, Ties &ties) const;

    const Graph &m_graph;
    std::vector<std::vector<Tie>> m_ties; ///< By vertex.
};

} // namespace meno
