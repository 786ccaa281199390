#include "core/mining/expander.h"

#include "core/base/random.h"
#include "core/base/ranges.h"
#include "core/graph/isomorphism.h"

#include <map>
#include <unordered_map>
#include <unordered_set>

namespace meno {
namespace {

/// A hub with a thousand like neighbours is in astronomically many embeddings. Keeping a few for each vertex bounds
/// the work by the size of the graph, and still leaves the search a choice.
constexpr int maxEmbeddingsAtVertex = 12;

} // namespace

/// The occurrences of each extension of one parent, in the order first seen.
class Expander::Extensions
{
public:
    void add(const Extension &extension, const Occurrence &occurrence)
    {
        const auto [slot, isNew] = m_slots.try_emplace(extension, m_all.size());
        if (isNew)
            m_all.emplace_back(extension, std::vector<Occurrence>());
        std::vector<Occurrence> &occurrences = m_all[slot->second].second;
        const auto count = std::ssize(occurrences);
        if (count < maxEmbeddingsAtVertex ||
            occurrences[count - maxEmbeddingsAtVertex].embedding != occurrence.embedding)
            occurrences.push_back(occurrence);
    }

    const auto &all() const { return m_all; }

private:
    struct Hash
    {
        std::size_t operator()(const Extension &extension) const
        {
            const Edge &edge = extension.edge;
            return combined(edge.from * 1021 + edge.to, std::uint64_t{1'000'003} * edge.label + extension.newVertex);
        }
    };

    std::unordered_map<Extension, std::size_t, Hash> m_slots;
    std::vector<std::pair<Extension, std::vector<Occurrence>>> m_all;
};

/// The children of one generation, with isomorphic ones merged.
class Expander::Brood
{
public:
    void add(const Substructure &parent, const Extension &extension, const std::vector<Occurrence> &occurrences)
    {
        Graph pattern = parent.pattern;
        pattern.edges.push_back(extension.edge);
        if (extension.newVertex >= 0)
            pattern.addVertex(extension.newVertex);
        const auto [child, mapping] = childLike(std::move(pattern));

        for (const Occurrence &occurrence : occurrences) {
            const auto edges = parent.edgesOf(occurrence.embedding);
            // An embedding is its set of edges, however they are matched to the pattern's.
            std::uint64_t identity = combined(0, occurrence.edge);
            for (const int edge : edges)
                identity += combined(0, edge);
            if (!m_embeddings.insert(identity).second)
                continue;
            place(child->edges, edges, occurrence.edge, mapping.edges);
            place(child->vertices, parent.verticesOf(occurrence.embedding), occurrence.farVertex, mapping.vertices);
        }
    }

    std::vector<Substructure> take() { return std::move(m_children); }

private:
    std::pair<Substructure *, Isomorphism> childLike(Graph pattern)
    {
        Fingerprint fingerprint(pattern);
        std::vector<std::size_t> &alike = m_byHash[fingerprint.hash];
        for (const std::size_t index : alike) {
            if (auto mapping = isomorphism(pattern, fingerprint, m_children[index].pattern, m_fingerprints[index]))
                return {&m_children[index], std::move(*mapping)};
        }
        alike.push_back(m_children.size());
        m_fingerprints.push_back(std::move(fingerprint));
        Isomorphism identity{indices(pattern.vertices.size()), indices(pattern.edges.size())};
        return {&m_children.emplace_back(Substructure{std::move(pattern)}), std::move(identity)};
    }

    /// Appends a parent's list, and `last` if the child's is longer, each element at the place that `order` gives it.
    static void place(std::vector<int> &target, std::span<const int> inherited, int last, const std::vector<int> &order)
    {
        const std::size_t start = target.size();
        target.resize(start + order.size());
        for (std::size_t i = 0; i < order.size(); ++i)
            target[start + order[i]] = i < inherited.size() ? inherited[i] : last;
    }

    std::vector<Substructure> m_children;
    std::vector<Fingerprint> m_fingerprints;
    std::unordered_map<std::uint64_t, std::vector<std::size_t>> m_byHash;
    std::unordered_set<std::uint64_t> m_embeddings;
};

Expander::Expander(const Graph &graph, const Adjacency &adjacency, const std::vector<bool> &excluded, int maxVertices)
    : m_graph(graph), m_adjacency(adjacency), m_excluded(excluded), m_maxVertices(maxVertices),
      m_packer(graph.vertices.size()), m_placeOf(graph.vertices.size(), -1), m_inUse(graph.edges.size())
{}

std::vector<Substructure> Expander::seeds() const
{
    std::map<Label, std::vector<int>> byLabel;
    for (int vertex = 0; vertex < m_graph.vertexCount(); ++vertex)
        byLabel[m_graph.vertices[vertex]].push_back(vertex);
    std::vector<Substructure> seeds;
    for (auto &[label, vertices] : byLabel) {
        const int count = static_cast<int>(vertices.size());
        if (count >= 2 && !isExcluded(label))
            seeds.push_back({.pattern = {{label}, {}}, .vertices = std::move(vertices), .instanceCount = count});
    }
    return seeds;
}

std::vector<Substructure> Expander::childrenOf(const std::vector<Substructure> &parents, const std::stop_token &stop)
{
    Brood brood;
    for (const Substructure &parent : parents) {
        Extensions extensions;
        for (int embedding = 0; embedding < parent.embeddingCount() && !stop.stop_requested(); ++embedding)
            collect(parent, embedding, extensions);
        for (const auto &[extension, occurrences] : extensions.all()) {
            if (stop.stop_requested())
                return {};
            brood.add(parent, extension, occurrences);
        }
    }
    std::vector<Substructure> children = brood.take();
    for (Substructure &child : children) {
        if (child.embeddingCount() >= 2 && !stop.stop_requested())
            chooseInstances(child);
    }
    std::erase_if(children, [](const Substructure &child) { return child.instanceCount < 2; });
    return children;
}

void Expander::collect(const Substructure &parent, int embedding, Extensions &extensions)
{
    const auto vertices = parent.verticesOf(embedding);
    const int size = parent.pattern.vertexCount();
    for (int place = 0; place < size; ++place)
        m_placeOf[vertices[place]] = place;
    for (const int edge : parent.edgesOf(embedding))
        m_inUse[edge] = 1;

    const auto placeOf = [&](int vertex) { return m_placeOf[vertex] < 0 ? size : m_placeOf[vertex]; };
    for (const int vertex : vertices) {
        for (const int index : m_adjacency.edgesAt(vertex)) {
            const Edge &edge = m_graph.edges[index];
            const int far = edge.otherEnd(vertex);
            const bool isNew = m_placeOf[far] < 0;
            const bool allowed =
                isNew ? size < m_maxVertices && !isExcluded(m_graph.vertices[far]) : vertex == edge.from;
            if (m_inUse[index] != 0 || !allowed || isExcluded(edge.label))
                continue;
            const Edge inPattern{placeOf(edge.from), placeOf(edge.to), edge.label, edge.directed};
            extensions.add({inPattern.normalised(), isNew ? m_graph.vertices[far] : -1}, {embedding, index, far});
        }
    }

    for (const int vertex : vertices)
        m_placeOf[vertex] = -1;
    for (const int edge : parent.edgesOf(embedding))
        m_inUse[edge] = 0;
}

void Expander::chooseInstances(Substructure &child)
{
    const auto sets =
        mapped(indices(child.embeddingCount()), [&](int embedding) { return child.verticesOf(embedding); });
    auto [kept, spares] = m_packer.pack(sets, maxEmbeddingsAtVertex);
    child.instanceCount = static_cast<int>(kept.size());
    append(kept, spares);
    child.keep(kept);
}

} // namespace meno
