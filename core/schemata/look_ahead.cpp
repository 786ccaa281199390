#include "core/schemata/look_ahead.h"

#include "core/base/ranges.h"

#include <utility>

namespace meno {
namespace {

constexpr std::size_t longestQueue = 100'000;
constexpr std::size_t leastCells = 64;

} // namespace

bool LookAhead::HashSet::insert(std::uint64_t hash)
{
    if (2 * m_size >= m_cells.size()) {
        const std::size_t size = std::max(leastCells, 4 * m_cells.size());
        m_size = 0;
        for (const std::uint64_t each : std::exchange(m_cells, std::vector<std::uint64_t>(size))) {
            if (each != 0)
                insert(each);
        }
    }
    for (std::size_t place = hash;; ++place) {
        std::uint64_t &cell = m_cells[place & (m_cells.size() - 1)];
        if (cell == hash)
            return false;
        if (cell == 0) {
            cell = hash;
            ++m_size;
            return true;
        }
    }
}

/// Breadth first through the derivations, with each tuple taken into each state of the grammar at most twice.
Cover LookAhead::reachOf(SearchPoint &start, const Cover &examples)
{
    if (examples.empty())
        return {};
    m_isSought.assign(m_tester.exampleCount(), 0);
    for (const int example : examples)
        m_isSought[example] = 1;
    std::size_t sought = examples.size();
    m_tester.bindingsOf(start);
    std::deque<SearchPoint> queue;
    queue.push_back({.derivation = start.derivation, .depth = start.depth, .known = start.known});
    Visits visits;
    for (std::size_t index = 0; index < queue.size() && sought > 0; ++index) {
        if (!keepWhatIsNew(queue[index], visits))
            continue;
        for (SearchPoint &next : m_search.liveRefinementsOf(queue[index])) {
            if (++m_steps > m_search.terms().mostPoints || queue.size() > longestQueue)
                throw SearchExhaustion();
            if (next.derivation.length() > m_search.longest() || next.depth > 2 * m_search.longest() + start.depth)
                continue;
            if (next.derivation.rest != Derivation::finished) {
                queue.push_back(std::move(next));
                continue;
            }
            for (const int example : m_tester.coverOf(next))
                sought -= std::exchange(m_isSought[example], 0);
        }
    }
    return filtered(examples, [this](int example) { return m_isSought[example] == 0; });
}

/// The first visit to a state is not noted: it is mostly the largest, and often the only one.
bool LookAhead::keepWhatIsNew(SearchPoint &point, Visits &visits)
{
    const Bindings &bindings = m_tester.bindingsOf(point);
    const std::vector<int> links = mapped(point.derivation.links, std::bit_not());
    const bool isFirst = !visits.contains(point.derivation.rest);
    HashSet &visited = visits[point.derivation.rest];
    point.known = std::make_shared<const Bindings>(bindings.where([&](int tuple) {
        return m_isSought[bindings.exampleOf(tuple)] != 0 && (isFirst || visited.insert(bindings.hashOf(tuple, links)));
    }));
    return point.known->count() > 0;
}

} // namespace meno
