#include "core/mining/packer.h"

#include "core/base/ranges.h"

namespace meno {

Packer::Packing Packer::pack(const Sets &sets, int maxUses)
{
    const std::vector<int> order = byContest(sets);
    std::vector<int> takenBelow(sets.size(), 0);
    for (const int limit : {1, maxUses}) {
        for (const int index : order) {
            if (takenBelow[index] != 0 ||
                std::ranges::any_of(sets[index], [&](int element) { return m_uses[element] >= limit; }))
                continue;
            takenBelow[index] = limit;
            for (const int element : sets[index])
                ++m_uses[element];
        }
    }
    clearUses(sets);

    Packing packing;
    for (int index = 0; index < std::ssize(sets); ++index) {
        if (takenBelow[index] != 0)
            (takenBelow[index] == 1 ? packing.disjoint : packing.spares).push_back(index);
    }
    return packing;
}

/// A counting sort, which is linear, and keeps neighbours in memory together.
std::vector<int> Packer::byContest(const Sets &sets)
{
    for (const auto set : sets) {
        for (const int element : set)
            ++m_uses[element];
    }
    const auto highest = static_cast<std::int64_t>(4 * sets.size() + 1024);
    const std::vector<int> contests = mapped(sets, [&](std::span<const int> set) {
        std::int64_t contest = 0;
        for (const int element : set)
            contest += m_uses[element] - 1;
        return static_cast<int>(std::min(contest, highest));
    });
    clearUses(sets);

    std::vector<int> starts(contests.empty() ? 0 : std::ranges::max(contests) + 2);
    for (const int contest : contests)
        ++starts[contest + 1];
    std::partial_sum(starts.begin(), starts.end(), starts.begin());
    std::vector<int> order(sets.size());
    for (int index = 0; index < std::ssize(sets); ++index)
        order[starts[contests[index]]++] = index;
    return order;
}

void Packer::clearUses(const Sets &sets)
{
    for (const auto set : sets) {
        for (const int element : set)
            m_uses[element] = 0;
    }
}

} // namespace meno
