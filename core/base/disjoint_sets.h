#pragma once

#include "core/base/ranges.h"

namespace meno {

/// Union-find over 0 … count - 1. A set is named by its smallest element.
class DisjointSets
{
public:
    explicit DisjointSets(std::size_t count) : m_parent(indices(count)) {}

    int find(int element)
    {
        while (m_parent[element] != element)
            element = m_parent[element] = m_parent[m_parent[element]];
        return element;
    }

    /// False if the two were in one set already.
    bool unite(int a, int b)
    {
        a = find(a);
        b = find(b);
        m_parent[std::max(a, b)] = std::min(a, b);
        return a != b;
    }

    /// Every set, each in rising order.
    std::vector<std::vector<int>> sets()
    {
        std::vector<std::vector<int>> result(m_parent.size());
        for (int element = 0; element < std::ssize(m_parent); ++element)
            result[find(element)].push_back(element);
        std::erase_if(result, [](const auto &set) { return set.empty(); });
        return result;
    }

private:
    std::vector<int> m_parent;
};

} // namespace meno
