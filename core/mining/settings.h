#pragma once

#include <cstdint>
#include <vector>

namespace meno {

enum class Evaluation : std::uint8_t {
    DescriptionLength,
    Size,     ///< Vertices and edges in place of bits.
    SetCover, ///< The share of graphs that a pattern sorts rightly into positive and negative.
};

/// Subdue's settings, with its defaults.
struct MiningSettings
{
    int beam = 4;            ///< Patterns kept at each size.
    int limit = 0;           ///< Patterns expanded in one iteration; 0 for `usualLimit`.
    int minVertices = 1;     ///< Of a pattern that is reported.
    int maxVertices = 0;     ///< 0 for any number.
    int best = 3;            ///< Patterns reported.
    int iterations = 1;      ///< 0 for as many as pay.
    double threshold = 0;    ///< Edits allowed in an instance, as a share of its vertices and edges.
    bool overlap = false;    ///< Instances may share vertices.
    bool prune = false;      ///< Drop a child that is worse than its parent.
    bool valueBased = false; ///< The beam counts distinct values, not patterns.
    Evaluation evaluation = Evaluation::DescriptionLength;
    int threads = 0;              ///< 0 for every core. The result is the same.
    std::vector<bool> excluded{}; ///< By label: left out of every pattern.

    bool operator==(const MiningSettings &) const = default;
};

/// Half of the edges. Subdue counts only the positive ones and has no minimum, which cuts small searches short.
constexpr int usualLimit(int edges)
{
    return edges < 64 ? 32 : edges / 2;
}

} // namespace meno
