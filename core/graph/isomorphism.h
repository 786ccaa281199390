#pragma once

#include "core/graph/graph.h"

#include <optional>

namespace meno {

/// Colours of a graph's vertices and a hash of the whole, neither of which depends on how the graph is numbered.
/// Isomorphic graphs have the same hash; the converse is only likely.
struct Fingerprint
{
    explicit Fingerprint(const Graph &graph);

    std::vector<std::uint64_t> colours;
    std::uint64_t hash = 0;
};

/// Where each vertex and each edge of one graph goes in another.
struct Isomorphism
{
    std::vector<int> vertices;
    std::vector<int> edges;
};

/// Meant for small graphs such as patterns. What it finds is certain; it gives up, finding nothing, only on large
/// graphs whose vertices all look alike.
std::optional<Isomorphism> isomorphism(const Graph &a, const Fingerprint &ofA, const Graph &b, const Fingerprint &ofB);

} // namespace meno
