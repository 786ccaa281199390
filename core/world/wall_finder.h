#pragma once

#include "core/world/floor_map.h"
#include "core/world/segment.h"
#include "core/world/wall.h"

#include <unordered_map>

namespace meno {

/// Merges the straight segments of scan after scan into walls. A scan is compared only with the walls near it.
class WallFinder
{
public:
    void add(const Scan &scan);

    /// Oldest first, and meeting at their corners. Left out are glimpses, what other walls cover, and what later beams
    /// went through, such as a passer-by.
    std::vector<Wall> walls(const FloorMap &seen) const;

private:
    struct Candidate
    {
        Segment segment;
        int successor; ///< The one that it was merged into, or itself.
    };

    void add(const Segment &segment);
    /// The candidates in the tiles around a segment, the best attested first.
    std::vector<int> candidatesNear(const Segment &segment);
    int successorOf(int candidate);

    std::vector<Candidate> m_candidates;
    std::unordered_map<std::int64_t, std::vector<int>> m_tiles;
};

} // namespace meno
