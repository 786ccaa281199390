#pragma once

#include "core/experiments/exploration.h"

namespace meno {

/// Numbers of concepts, as ADC's Tables 3 and 5 sort them.
struct Kinds
{
    int singletons = 0;   ///< Made of plain objects, from one subgraph.
    int groups = 0;       ///< Made of plain objects, from several.
    int hierarchical = 0; ///< Made of other concepts.

    int total() const { return singletons + groups + hierarchical; }

    Kinds &operator+=(const Kinds &other);
    bool operator==(const Kinds &) const = default;
};

Kinds kindsOf(const Library &library);

/// What Subdue's method alone makes of the scenes as one graph: it compresses by its best pattern while that pays.
/// `threshold` is the share of an instance that may differ from the pattern.
Kinds kindsMinedIn(const std::vector<Scene> &scenes, double threshold, int threads, const Work &work = {});

struct KindsComparison
{
    Kinds discovered;
    Kinds minedTogether;
    Kinds minedOneByOne;

    KindsComparison &operator+=(const KindsComparison &other);
};

KindsComparison compareKinds(const std::vector<Scene> &scenes, const DiscoverySettings &settings, double threshold,
                             const Work &work = {});

} // namespace meno
