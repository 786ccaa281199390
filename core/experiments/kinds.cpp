#include "core/experiments/kinds.h"

#include "core/base/ranges.h"
#include "core/graph/graph_scene.h"
#include "core/mining/mining_run.h"

namespace meno {
namespace {

/// Side by side, in one graph.
GraphSet unionOf(const std::vector<Scene> &scenes)
{
    Vocabulary vocabulary;
    GraphSet all{.isPositive = {true}};
    for (const Scene &scene : scenes) {
        const GraphSet one = graphSetOf(scene, vocabulary);
        const int first = all.graph.vertexCount();
        append(all.graph.vertices, one.graph.vertices);
        for (const Edge &edge : one.graph.edges)
            all.graph.edges.push_back({first + edge.from, first + edge.to, edge.label, edge.directed});
        append(all.ids, one.ids);
        all.labels = one.labels;
    }
    all.exampleOf.resize(all.ids.size());
    return all;
}

} // namespace

Kinds &Kinds::operator+=(const Kinds &other)
{
    singletons += other.singletons;
    groups += other.groups;
    hierarchical += other.hierarchical;
    return *this;
}

KindsComparison &KindsComparison::operator+=(const KindsComparison &other)
{
    discovered += other.discovered;
    minedTogether += other.minedTogether;
    minedOneByOne += other.minedOneByOne;
    return *this;
}

Kinds kindsOf(const Library &library)
{
    Kinds kinds;
    for (const Concept *each : library.unrejected()) {
        if (each->level > 1)
            ++kinds.hierarchical;
        else
            ++(each->members.size() > 1 ? kinds.groups : kinds.singletons);
    }
    return kinds;
}

Kinds kindsMinedIn(const std::vector<Scene> &scenes, double threshold, int threads, const Work &work)
{
    GraphSet graph = unionOf(scenes);
    const auto isMined = [own = std::ssize(graph.labels)](Label label) { return label >= own; };
    const MiningSettings settings{.best = 1, .iterations = 0, .threshold = threshold, .threads = threads};
    Kinds kinds;
    for (const std::vector<Finding> &best : runMining(std::move(graph), {}, settings, work).iterations) {
        if (!best.empty() && best.front().saved > 0)
            ++(std::ranges::any_of(best.front().pattern.vertices, isMined) ? kinds.hierarchical : kinds.singletons);
    }
    return kinds;
}

KindsComparison compareKinds(const std::vector<Scene> &scenes, const DiscoverySettings &settings, double threshold,
                             const Work &work)
{
    KindsComparison result{.discovered = kindsOf(explore(scenes, settings, work)),
                           .minedTogether = kindsMinedIn(scenes, threshold, settings.threads, work)};
    for (const Scene &scene : scenes)
        result.minedOneByOne += kindsMinedIn({scene}, threshold, settings.threads, work);
    return result;
}

} // namespace meno
