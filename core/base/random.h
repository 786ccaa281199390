#pragma once

#include <cstdint>

namespace meno {

/// SplitMix64's finaliser: every bit of the input moves every bit of the result.
constexpr std::uint64_t scrambled(std::uint64_t value)
{
    value = (value ^ (value >> 30U)) * 0xbf58476d1ce4e5b9U;
    value = (value ^ (value >> 27U)) * 0x94d049bb133111ebU;
    return value ^ (value >> 31U);
}

constexpr std::uint64_t combined(std::uint64_t hash, std::uint64_t value)
{
    return scrambled(hash * 0x9e3779b97f4a7c15U + value + 1);
}

/// Seeded numbers that are the same on every platform, which the standard distributions do not promise.
class Random
{
public:
    explicit Random(std::uint64_t seed) : m_seed(seed) {}

    /// A number from `low` to `high`, both included.
    int between(int low, int high)
    {
        return low + static_cast<int>(combined(m_seed, m_drawn++) % static_cast<std::uint64_t>(high - low + 1));
    }

private:
    std::uint64_t m_seed;
    std::uint64_t m_drawn = 0;
};

} // namespace meno
