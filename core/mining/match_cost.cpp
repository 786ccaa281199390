#include "core/mining/match_cost.h"

#include "core/base/ranges.h"
#include "core/graph/isomorphism.h"

namespace meno {
namespace {

constexpr int deleted = -1;

/// An edge between two given vertices, as seen from the first.
struct Link
{
    Label label;
    int direction; ///< 0 undirected, 1 outwards, 2 inwards.

    bool operator==(const Link &) const = default;
};

using Links = std::vector<Link>;

/// The cheapest way to pair off two sets of parallel edges.
int pairingCost(std::span<const Link> a, const Links &b)
{
    if (a.empty() || b.empty())
        return static_cast<int>(a.size() + b.size());
    if (const int same = indexOf(b, a[0]); same >= 0) {
        Links rest = b;
        rest.erase(rest.begin() + same);
        return pairingCost(a.subspan(1), rest);
    }
    int best = a.size() > b.size() ? 1 + pairingCost(a.subspan(1), b) : INT32_MAX;
    for (std::size_t i = 0; i < b.size() && best > 0; ++i) {
        if (indexOf(b, b[i]) < static_cast<int>(i))
            continue;
        Links rest = b;
        rest.erase(rest.begin() + static_cast<std::ptrdiff_t>(i));
        const int edits = (a[0].label != b[i].label ? 1 : 0) + (a[0].direction != b[i].direction ? 1 : 0);
        if (edits < best)
            best = std::min(best, edits + pairingCost(a.subspan(1), rest));
    }
    return best;
}

class LinkTable
{
public:
    explicit LinkTable(const Graph &graph) : m_size(graph.vertices.size()), m_links(m_size * m_size)
    {
        for (const Edge &edge : graph.edges) {
            m_links[edge.from * m_size + edge.to].push_back({edge.label, edge.directed ? 1 : 0});
            if (edge.from != edge.to)
                m_links[edge.to * m_size + edge.from].push_back({edge.label, edge.directed ? 2 : 0});
        }
    }

    const Links &between(int from, int to) const
    {
        return from == deleted || to == deleted ? m_none : m_links[from * m_size + to];
    }

private:
    std::size_t m_size;
    std::vector<Links> m_links;
    Links m_none;
};

int unmatchedLabels(std::vector<Label> a, std::vector<Label> b)
{
    std::ranges::sort(a);
    std::ranges::sort(b);
    std::vector<Label> shared;
    std::ranges::set_intersection(a, b, std::back_inserter(shared));
    return static_cast<int>(std::max(a.size(), b.size()) - shared.size());
}

/// Branch and bound over the images of the first graph's vertices.
class EditSearch
{
public:
    EditSearch(const Graph &a, const Graph &b, int bound, std::int64_t steps, std::stop_token stop = {})
        : m_a(a), m_b(b), m_linksA(a), m_linksB(b), m_order(breadthFirstOrder(a)), m_best(bound + 1),
          m_stepsLeft(steps), m_stop(std::move(stop))
    {}

    EditDistance run()
    {
        extend({0, m_a.edgeCount(), m_b.edgeCount(), m_b.vertexCount()});
        return {m_best, m_stepsLeft > 0};
    }

private:
    struct State
    {
        int cost;
        int edgesLeftInA;
        int edgesLeftInB;
        int verticesLeftInB;
    };

    void extend(const State &state)
    {
        const int verticesLeft = m_a.vertexCount() - static_cast<int>(m_images.size());
        const int atLeast = state.cost + std::abs(verticesLeft - state.verticesLeftInB) +
                            std::abs(state.edgesLeftInA - state.edgesLeftInB);
        if (atLeast >= m_best || m_stepsLeft <= 0 || state.cost + labelsLeftUnmatched() >= m_best)
            return;
        m_stepsLeft -= m_stop.stop_requested() ? m_stepsLeft : (1 + std::ssize(m_images)) * (1 + state.verticesLeftInB);
        if (verticesLeft == 0) {
            m_best = atLeast;
            return;
        }
        std::vector<std::pair<State, int>> choices;
        for (int image = deleted; image < m_b.vertexCount(); ++image) {
            if (image == deleted || !contains(m_images, image))
                choices.emplace_back(after(state, image), image);
        }
        std::ranges::stable_sort(choices, {}, [](const auto &choice) { return choice.first.cost; });
        for (const auto &[next, image] : choices) {
            m_images.push_back(image);
            extend(next);
            m_images.pop_back();
        }
    }

    int labelsLeftUnmatched() const
    {
        const auto free =
            filtered(indices(m_b.vertices.size()), [this](int image) { return !contains(m_images, image); });
        return unmatchedLabels(
            mapped(std::span(m_order).subspan(m_images.size()), [this](int vertex) { return m_a.vertices[vertex]; }),
            mapped(free, [this](int image) { return m_b.vertices[image]; }));
    }

    State after(State state, int image) const
    {
        const std::size_t depth = m_images.size();
        const int vertex = m_order[depth];
        state.cost += image == deleted || m_a.vertices[vertex] != m_b.vertices[image] ? 1 : 0;
        state.verticesLeftInB -= image == deleted ? 0 : 1;
        for (std::size_t i = 0; i <= depth; ++i) {
            const Links &inA = m_linksA.between(vertex, m_order[i]);
            const Links &inB = m_linksB.between(image, i < depth ? m_images[i] : image);
            state.cost += pairingCost(inA, inB);
            state.edgesLeftInA -= static_cast<int>(inA.size());
            state.edgesLeftInB -= static_cast<int>(inB.size());
        }
        return state;
    }

    const Graph &m_a;
    const Graph &m_b;
    LinkTable m_linksA;
    LinkTable m_linksB;
    std::vector<int> m_order;
    std::vector<int> m_images;
    int m_best;
    std::int64_t m_stepsLeft; ///< A step compares the edges between one pair of vertices.
    std::stop_token m_stop;
};

} // namespace

int matchCost(const Graph &a, const Graph &b, int bound)
{
    const int atLeast = unmatchedLabels(a.vertices, b.vertices) +
                        unmatchedLabels(mapped(a.edges, &Edge::label), mapped(b.edges, &Edge::label));
    return atLeast > bound ? bound + 1 : EditSearch(a, b, bound, 10'000'000).run().cost;
}

EditDistance editDistance(const Graph &a, const Graph &b, const std::stop_token &stop)
{
    if (isomorphism(a, Fingerprint(a), b, Fingerprint(b)))
        return {0, true};
    const int replacingAll = a.vertexCount() + a.edgeCount() + b.vertexCount() + b.edgeCount();
    // A search within a small bound is quick, and finds the few edits between large graphs that are much alike.
    for (const int bound : {1, 2, 4, 8}) {
        if (const EditDistance near = EditSearch(a, b, bound, 100'000'000, stop).run(); near.cost <= bound)
            return near;
    }
    return EditSearch(a, b, replacingAll - 1, 500'000'000, stop).run();
}

} // namespace meno
