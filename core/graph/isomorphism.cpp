#include "core/graph/isomorphism.h"

#include "core/base/random.h"
#include "core/base/ranges.h"

namespace meno {
namespace {

constexpr int stepLimit = 100'000;

/// An edge's label and direction as seen from one of its ends.
std::uint64_t aspectFrom(const Edge &edge, int vertex)
{
    const unsigned direction = !edge.directed ? 0 : vertex == edge.from ? 1 : 2;
    return combined(edge.label, direction + (edge.from == edge.to ? 3 : 0));
}

/// For each ordered pair of vertices, a hash of the edges between them.
std::vector<std::uint64_t> pairHashes(const Graph &graph)
{
    const std::size_t n = graph.vertices.size();
    std::vector<std::uint64_t> hashes(n * n);
    for (const Edge &edge : graph.edges) {
        hashes[edge.from * n + edge.to] += aspectFrom(edge, edge.from);
        if (edge.from != edge.to)
            hashes[edge.to * n + edge.from] += aspectFrom(edge, edge.to);
    }
    return hashes;
}

class Matcher
{
public:
    Matcher(const Graph &a, const Fingerprint &ofA, const Graph &b, const Fingerprint &ofB)
        : m_a(a), m_b(b), m_ofA(ofA), m_ofB(ofB), m_pairsA(pairHashes(a)), m_pairsB(pairHashes(b)),
          m_order(breadthFirstOrder(a)), m_taken(b.vertices.size(), false)
    {
        m_result.vertices.resize(a.vertices.size());
    }

    std::optional<Isomorphism> run() { return extend(0) ? std::optional(m_result) : std::nullopt; }

private:
    bool extend(int depth)
    {
        if (depth == m_a.vertexCount())
            return mapEdges();
        if (++m_steps > stepLimit)
            return false;
        const int vertex = m_order[depth];
        for (int image = 0; image < m_b.vertexCount(); ++image) {
            m_result.vertices[vertex] = image;
            if (m_taken[image] || m_ofA.colours[vertex] != m_ofB.colours[image] || !keepsEdges(depth))
                continue;
            m_taken[image] = true;
            if (extend(depth + 1))
                return true;
            m_taken[image] = false;
        }
        return false;
    }

    bool keepsEdges(int depth) const
    {
        const std::size_t n = m_order.size();
        const int vertex = m_order[depth];
        const std::vector<int> &image = m_result.vertices;
        return m_a.vertices[vertex] == m_b.vertices[image[vertex]] &&
               std::all_of(m_order.begin(), m_order.begin() + depth + 1, [&](int other) {
                   return m_pairsA[vertex * n + other] == m_pairsB[image[vertex] * n + image[other]];
               });
    }

    /// Also the proof: up to here only hashes were compared.
    bool mapEdges()
    {
        std::vector<Edge> free = mapped(m_b.edges, &Edge::normalised);
        m_result.edges.clear();
        for (const Edge &edge : m_a.edges) {
            const Edge image{m_result.vertices[edge.from], m_result.vertices[edge.to], edge.label, edge.directed};
            const int index = indexOf(free, image.normalised());
            if (index < 0)
                return false;
            free[index].from = -1;
            m_result.edges.push_back(index);
        }
        return true;
    }

    const Graph &m_a;
    const Graph &m_b;
    const Fingerprint &m_ofA;
    const Fingerprint &m_ofB;
    std::vector<std::uint64_t> m_pairsA;
    std::vector<std::uint64_t> m_pairsB;
    std::vector<int> m_order;
    std::vector<bool> m_taken;
    Isomorphism m_result;
    int m_steps = 0;
};

} // namespace

Fingerprint::Fingerprint(const Graph &graph) : colours(mapped(graph.vertices, scrambled))
{
    constexpr int refinements = 3;
    std::vector<std::uint64_t> next;
    for (int round = 0; round < refinements; ++round) {
        next = colours;
        for (const Edge &edge : graph.edges) {
            next[edge.from] += combined(colours[edge.to], aspectFrom(edge, edge.from));
            next[edge.to] += combined(colours[edge.from], aspectFrom(edge, edge.to));
        }
        std::ranges::transform(next, colours.begin(), scrambled);
    }
    hash = std::accumulate(colours.begin(), colours.end(), std::uint64_t{0});
}

std::optional<Isomorphism> isomorphism(const Graph &a, const Fingerprint &ofA, const Graph &b, const Fingerprint &ofB)
{
    if (ofA.hash != ofB.hash || a.vertexCount() != b.vertexCount() || a.edgeCount() != b.edgeCount())
        return std::nullopt;
    return Matcher(a, ofA, b, ofB).run();
}

} // namespace meno
