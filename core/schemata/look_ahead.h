#pragma once

#include "core/schemata/search.h"

namespace meno {

/// Finds the examples that some rule below a hypothesis would cover, which are its reach.
class LookAhead
{
public:
    explicit LookAhead(GrammarSearch &search) : m_search(search), m_tester(search.tester()) {}

    /// Among `examples`, which it covers. Throws `SearchExhaustion`.
    Cover reachOf(SearchPoint &start, const Cover &examples);

private:
    /// Allocating a node for each hash would take as long as the joins.
    class HashSet
    {
    public:
        /// Whether it was new.
        bool insert(std::uint64_t hash);

    private:
        std::vector<std::uint64_t> m_cells; ///< 0 where empty.
        std::size_t m_size = 0;
    };

    /// The tuples that came into each state of the grammar.
    using Visits = std::map<int, HashSet>;

    bool keepWhatIsNew(SearchPoint &point, Visits &visits);

    GrammarSearch &m_search;
    HypothesisTester &m_tester;
    std::int64_t m_steps = 0;
    std::vector<char> m_isSought; ///< Of each example.
};

} // namespace meno
