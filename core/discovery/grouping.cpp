#include "core/discovery/grouping.h"

#include "core/base/ranges.h"
#include "core/graph/scene_graph.h"
#include "core/mining/match_cost.h"

namespace meno {
namespace {

using Names = std::set<std::string>;

Names literalNames(const Definition &definition)
{
    const std::vector<std::string> names = mapped(shown(definition).body, &Term::name);
    return {names.begin(), names.end()};
}

/// R_k: the names that occur in at least as many members as the group's names do on average.
Names commonNames(const Concept &group)
{
    std::map<std::string, std::size_t> counts;
    std::size_t total = 0;
    for (const Member &member : group.members) {
        for (const std::string &name : literalNames(member.subgraph)) {
            ++counts[name];
            ++total;
        }
    }
    Names common;
    for (const auto &[name, count] : counts) {
        if (count * counts.size() >= total)
            common.insert(name);
    }
    return common;
}

/// The sum of the two shares, or 0 unless both reach their thresholds.
double literalSimilarity(const Names &own, const Concept &group, const Thresholds &thresholds)
{
    const Names common = commonNames(group);
    const auto shared = std::ranges::count_if(own, [&](const std::string &name) { return common.contains(name); });
    const double ofOwn = static_cast<double>(shared) / static_cast<double>(own.size());
    const double ofCommon = static_cast<double>(shared) / static_cast<double>(common.size());
    return ofOwn >= thresholds.ownLiterals && ofCommon >= thresholds.commonLiterals ? ofOwn + ofCommon : 0;
}

/// Exact up to the threshold, and some larger number beyond it.
double meanMatchCost(const Definition &subgraph, const Concept &group, const Thresholds &thresholds)
{
    const auto size = static_cast<double>(group.members.size());
    const int allowed = static_cast<int>(thresholds.matchCost * size);
    int total = 0;
    for (const Member &member : group.members)
        total += total > allowed ? 0 : matchCost(subgraph, member.subgraph, allowed - total);
    return total / size;
}

} // namespace

int matchCost(const Definition &a, const Definition &b, int bound)
{
    Vocabulary vocabulary;
    const Graph first = graphOf(a, vocabulary);
    return matchCost(first, graphOf(b, vocabulary), bound);
}

const Concept *closestGroup(const Definition &subgraph, const Library &library, const Thresholds &thresholds)
{
    const Names own = literalNames(subgraph);
    const Concept *best = nullptr;
    std::pair<double, double> bestLikeness;
    for (const Concept &group : library.concepts()) {
        if (group.members.empty() || group.verdict == Verdict::Rejected)
            continue;
        const double similarity = literalSimilarity(own, group, thresholds);
        const double cost = meanMatchCost(subgraph, group, thresholds);
        const std::pair likeness(similarity, -cost);
        if ((similarity > 0 || cost <= thresholds.matchCost) && (!best || likeness > bestLikeness)) {
            best = &group;
            bestLikeness = likeness;
        }
    }
    return best;
}

} // namespace meno
