#include "core/mining/near_copies.h"

#include "core/base/ranges.h"

#include <optional>

namespace meno {
namespace {

constexpr int undecided = -2;

int editsBetween(const Edge &wanted, bool wantedOutwards, const Corpus::Arc &arc)
{
    const bool turned = wanted.directed != arc.directed || (arc.directed && arc.outwards != wantedOutwards);
    return (wanted.label != arc.label ? 1 : 0) + (turned ? 1 : 0);
}

/// Branch and bound for the cheapest copy of a pattern that has one given vertex at one given place.
class CopySearch
{
public:
    struct Copy
    {
        std::vector<int> vertices;
        std::vector<int> edges;
        int edits = 0;
    };

    CopySearch(const Graph &pattern, const Corpus &corpus, std::vector<bool> &taken, double threshold)
        : m_pattern(pattern), m_adjacency(pattern), m_corpus(corpus), m_taken(taken),
          m_threshold(threshold), m_current{std::vector(pattern.vertices.size(), undecided),
                                            std::vector(pattern.edges.size(), missing)},
          m_anchored(pattern.vertices.size())
    {}

    std::optional<Copy> around(int place, int vertex, int mostEdits, int steps)
    {
        m_best.reset();
        m_bound = mostEdits;
        m_stepsLeft = steps;
        tryPlacing(place, vertex);
        return m_best;
    }

private:
    void extend()
    {
        // The place with most neighbours in the copy has the fewest choices.
        int next = -1;
        for (int place = 0; place < m_pattern.vertexCount(); ++place) {
            if (m_current.vertices[place] == undecided && m_anchored[place] > (next < 0 ? 0 : m_anchored[next]))
                next = place;
        }
        if (next < 0) {
            finish();
            return;
        }
        for (const auto &[edits, vertex] : choicesFor(next))
            tryPlacing(next, vertex);
        tryPlacing(next, missing);
    }

    std::vector<std::pair<int, int>> choicesFor(int place) const
    {
        constexpr std::size_t mostChoices = 12;
        std::vector<std::pair<int, int>> choices;
        for (const int index : m_adjacency.edgesAt(place)) {
            const Edge &wanted = m_pattern.edges[index];
            const int neighbour = m_current.vertices[wanted.otherEnd(place)];
            for (const Corpus::Arc &arc : neighbour < 0 ? std::span<const Corpus::Arc>() : m_corpus.arcsAt(neighbour)) {
                const int edits =
                    editsBetween(wanted, wanted.to == place, arc) + (arc.farLabel != m_pattern.vertices[place] ? 1 : 0);
                if (!m_taken[arc.far] && m_current.edits + edits <= m_bound)
                    choices.emplace_back(edits, arc.far);
            }
        }
        sortUnique(choices);
        choices.resize(std::min(choices.size(), mostChoices));
        return choices;
    }

    void tryPlacing(int place, int vertex)
    {
        if (m_current.edits > m_bound || --m_stepsLeft < 0)
            return;
        const int editsBefore = m_current.edits;
        m_current.vertices[place] = vertex;
        m_current.edits += vertex == missing || m_corpus.graph().vertices[vertex] != m_pattern.vertices[place] ? 1 : 0;
        for (const int index : m_adjacency.edgesAt(place))
            m_current.edits += matchEdge(index, place);
        if (m_current.edits <= m_bound) {
            setPresent(place, vertex, true);
            extend();
            setPresent(place, vertex, false);
        }
        for (const int index : m_adjacency.edgesAt(place))
            m_current.edges[index] = missing;
        m_current.vertices[place] = undecided;
        m_current.edits = editsBefore;
    }

    /// Gives a pattern's edge the closest free edge between its ends, once both are decided. Returns the edits.
    int matchEdge(int index, int place)
    {
        const Edge &wanted = m_pattern.edges[index];
        const int near = m_current.vertices[place];
        const int far = m_current.vertices[wanted.otherEnd(place)];
        if (far == undecided)
            return 0;
        if (near == missing || far == missing)
            return 1;
        const auto isUsed = [&](int edge) {
            return std::ranges::any_of(m_adjacency.edgesAt(place),
                                       [&](int other) { return m_current.edges[other] == edge; });
        };
        int least = 2; // Doing without the edge costs 1, so one that needs two edits is no use.
        for (const Corpus::Arc &arc : m_corpus.arcsAt(near)) {
            if (const int edits = editsBetween(wanted, wanted.from == place, arc);
                arc.far == far && edits < least && !isUsed(arc.edge)) {
                least = edits;
                m_current.edges[index] = arc.edge;
            }
        }
        return std::min(least, 1);
    }

    void setPresent(int place, int vertex, bool present)
    {
        if (vertex == missing)
            return;
        m_taken[vertex] = present;
        for (const int index : m_adjacency.edgesAt(place))
            m_anchored[m_pattern.edges[index].otherEnd(place)] += present ? 1 : -1;
    }

    /// What could not be reached is missing too.
    void finish()
    {
        Copy copy = m_current;
        copy.edits +=
            static_cast<int>(std::ranges::count(copy.vertices, undecided) +
                             std::ranges::count_if(m_pattern.edges, [&](const Edge &edge) {
                                 return copy.vertices[edge.from] == undecided || copy.vertices[edge.to] == undecided;
                             }));
        std::ranges::replace(copy.vertices, undecided, missing);
        const int size = countPresent(copy.vertices) + countPresent(copy.edges);
        if (copy.edits <= m_bound && copy.edits <= m_threshold * size + 1e-9) {
            m_bound = copy.edits - 1;
            m_best = std::move(copy);
        }
    }

    const Graph &m_pattern;
    Adjacency m_adjacency;
    const Corpus &m_corpus;
    std::vector<bool> &m_taken;
    double m_threshold;
    Copy m_current;
    std::vector<int> m_anchored; ///< By place: how many of its neighbours the copy has.
    std::optional<Copy> m_best;
    int m_bound = 0;
    int m_stepsLeft = 0;
};

/// The busiest place and the one furthest from it: one edit cannot spoil both.
std::vector<int> startingPlaces(const Graph &pattern)
{
    const Adjacency adjacency(pattern);
    std::vector<int> places = indices(pattern.vertices.size());
    std::ranges::stable_sort(places, std::greater(), [&](int place) { return adjacency.edgesAt(place).size(); });
    const int furthest = places[breadthFirstOrder(inducedSubgraph(pattern, places)).back()];
    return places.size() == 1 ? places : std::vector{places[0], furthest};
}

} // namespace

Substructure withNearCopies(const Substructure &substructure, const Corpus &corpus, const Tolerance &tolerance,
                            const std::stop_token &stop)
{
    const Graph &graph = corpus.graph();
    const Graph &pattern = substructure.pattern;
    Substructure result = substructure.withoutSpares();
    result.edits.resize(result.instanceCount);
    std::vector<bool> taken(graph.vertices.size(), false);
    for (const int vertex : result.vertices)
        taken[vertex] = true;

    CopySearch search(pattern, corpus, taken, tolerance.threshold);
    const auto claimAround = [&](int place, int mostEdits) {
        const int steps = pattern.vertexCount() * (mostEdits == 0 ? 2000 : 16);
        for (int vertex = 0; vertex < graph.vertexCount() && !stop.stop_requested(); ++vertex) {
            const bool fits = !taken[vertex] && graph.vertices[vertex] == pattern.vertices[place];
            const std::optional<CopySearch::Copy> copy =
                fits ? search.around(place, vertex, mostEdits, steps) : std::nullopt;
            if (!copy)
                continue;
            for (const int claimed : filtered(copy->vertices, [](int each) { return each != missing; }))
                taken[claimed] = true;
            append(result.vertices, copy->vertices);
            append(result.edges, copy->edges);
            result.edits.push_back(copy->edits);
            ++result.instanceCount;
        }
    };
    // A miner has found the exact ones already.
    for (int edits = std::min(result.instanceCount, 1), done = -1; done < tolerance.edits; edits = 2 * edits + 1) {
        done = std::min(edits, tolerance.edits);
        for (const int place : startingPlaces(pattern))
            claimAround(place, done);
    }
    return result;
}

} // namespace meno
