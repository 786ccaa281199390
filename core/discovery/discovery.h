#pragma once

#include "core/base/work.h"
#include "core/discovery/grouping.h"

namespace meno {

struct DiscoverySettings
{
    int beam = 8;         ///< Patterns kept at each size while mining.
    int maxVertices = 20; ///< Of a mined subgraph. Larger things are found as concepts made of concepts.
    int maxConcepts = 20; ///< New ones, for each scene.
    Thresholds thresholds{};
    int threads = 0;                 ///< 0 for every core. The result is the same.
    std::set<std::string> leftOut{}; ///< Relations that take no part.
    double threshold = 0;            ///< Edits allowed in a mined instance, as a share of its vertices and edges.
    int recentFacts = 4000;          ///< How much of the earlier scenes stays in view: see `withRecent`.

    bool operator==(const DiscoverySettings &) const = default;
};

/// One change to the library.
struct DiscoveryStep
{
    enum class Kind : std::uint8_t {
        Found,       ///< A subgraph founded a group.
        Generalised, ///< It joined one, whose clause was induced again.
        Damaged,     ///< It joined one as a damaged copy.
        Completed,   ///< It took the place of a concept that turned out to be a damaged copy of it.
        Confirmed,   ///< It was known from a few instances, and now has many more.
    };

    Kind kind = Kind::Found;
    Concept result;
    double bitsBefore = 0; ///< The scene's description length, definitions included.
    double bitsAfter = 0;
};

/// ADC's Algorithms 1 and 2 on one scene. The library's concepts compress the graph first; then subgraphs are mined,
/// grouped, generalised and folded in until nothing more saves bits. Each step is reported as soon as it is made, so
/// stopping loses only the step under way.
void discover(const Scene &scene, Library library, const DiscoverySettings &settings,
              const std::function<void(const DiscoveryStep &)> &onStep, const Work &work = {});

} // namespace meno
