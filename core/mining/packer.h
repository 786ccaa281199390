#pragma once

#include <span>
#include <vector>

namespace meno {

/// Chooses sets that share no element, as many as a greedy pass finds. Keeps its scratch space between calls.
class Packer
{
public:
    using Sets = std::vector<std::span<const int>>;

    explicit Packer(std::size_t elementCount) : m_uses(elementCount) {}

    /// Indexes of sets, each list in rising order.
    struct Packing
    {
        std::vector<int> disjoint;
        std::vector<int> spares;
    };

    /// The least contested sets go first. Others become spares while no element is in more than `maxUses` sets.
    Packing pack(const Sets &sets, int maxUses = 1);

private:
    std::vector<int> byContest(const Sets &sets);
    void clearUses(const Sets &sets);

    std::vector<int> m_uses;
};

} // namespace meno
