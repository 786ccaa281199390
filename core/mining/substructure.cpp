#include "core/mining/substructure.h"

#include "core/base/ranges.h"

namespace meno {

void Substructure::keep(const std::vector<int> &embeddings)
{
    std::vector<int> keptVertices;
    std::vector<int> keptEdges;
    keptVertices.reserve(embeddings.size() * pattern.vertices.size());
    keptEdges.reserve(embeddings.size() * pattern.edges.size());
    for (const int embedding : embeddings) {
        append(keptVertices, verticesOf(embedding));
        append(keptEdges, edgesOf(embedding));
    }
    vertices = std::move(keptVertices);
    edges = std::move(keptEdges);
}

Packer::Packing Packer::pack(const std::vector<std::span<const int>> &sets, int maxUses)
{
    const auto use = [&](std::span<const int> set) {
        for (const int element : set)
            ++m_uses[element];
    };
    const auto clearUses = [&] {
        for (const auto set : sets) {
            for (const int element : set)
                m_uses[element] = 0;
        }
    };
    const auto takeIfBelow = [&](int index, int limit) {
        const bool fits = std::ranges::all_of(sets[index], [&](int element) { return m_uses[element] < limit; });
        if (fits)
            use(sets[index]);
        return fits;
    };

    std::ranges::for_each(sets, use);
    std::vector<std::pair<std::int64_t, int>> byContest(sets.size());
    for (int index = 0; index < std::ssize(sets); ++index) {
        byContest[index].second = index;
        for (const int element : sets[index])
            byContest[index].first += m_uses[element];
    }
    std::ranges::sort(byContest);
    clearUses();

    Packing packing;
    std::vector<int> rest;
    for (const auto &[contest, index] : byContest)
        (takeIfBelow(index, 1) ? packing.disjoint : rest).push_back(index);
    for (const int index : rest) {
        if (takeIfBelow(index, maxUses))
            packing.spares.push_back(index);
    }
    clearUses();
    return packing;
}

} // namespace meno
