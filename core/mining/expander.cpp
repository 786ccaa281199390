#include "core/mining/expander.h"

#include "core/base/random.h"
#include "core/base/ranges.h"

#include <bit>
#include <map>
#include <unordered_map>
#include <utility>

namespace meno {
namespace {

constexpr Label noNewVertex = -1;

/// An edge to add to a pattern. An end equal to the pattern's vertex count is a new vertex.
struct Extension
{
    Edge edge;
    Label newVertex = noNewVertex;

    bool operator==(const Extension &) const = default;

    std::uint64_t hashWith(std::uint64_t from, std::uint64_t to) const
    {
        const std::uint64_t ends = edge.directed ? 3 * from + 1021 * to + 1 : 1021 * (from + to);
        return scrambled(ends + (std::uint64_t{1'000'003} * edge.label + newVertex) * 0x9e3779b97f4a7c15U);
    }
};

/// A hub with a thousand like neighbours is in astronomically many embeddings. Keeping a few for each vertex bounds
/// the work by the size of the graph, and still leaves the search a choice.
int embeddingsAtVertex(const MiningSettings &settings)
{
    // Overlap counts them all as instances, and set cover is misled by a single one that it misses.
    return settings.overlap || settings.evaluation == Evaluation::SetCover ? 32 : 8;
}

Graph extended(Graph pattern, const Extension &extension)
{
    pattern.edges.push_back(extension.edge);
    if (extension.newVertex != noNewVertex)
        pattern.addVertex(extension.newVertex);
    return pattern;
}

/// Appends a parent's list, and `last` if the child's is longer, each element at the place that `order` gives it.
void place(std::vector<int> &target, std::span<const int> inherited, int last, const std::vector<int> &order)
{
    const std::size_t start = target.size();
    target.resize(start + order.size());
    target[start + order.back()] = last;
    for (std::size_t i = 0; i < inherited.size(); ++i)
        target[start + order[i]] = inherited[i];
}

/// Open addressing, for a number of well-mixed keys that is known beforehand.
class KeySet
{
public:
    explicit KeySet(std::size_t capacity) : m_slots(std::bit_ceil(2 * capacity + 2)) {}

    bool insert(std::uint64_t key)
    {
        key |= 1U;
        std::size_t slot = key >> 8U;
        while (m_slots[slot &= m_slots.size() - 1] != 0 && m_slots[slot] != key)
            ++slot;
        return std::exchange(m_slots[slot], key) == 0;
    }

private:
    std::vector<std::uint64_t> m_slots;
};

} // namespace

/// The occurrences of each extension of one parent, in the order first seen.
class Expander::Extensions
{
public:
    using Entry = std::pair<Extension, std::vector<Candidate::Occurrence>>;

    explicit Extensions(int mostForEmbedding) : m_mostForEmbedding(mostForEmbedding) {}

    void add(const Extension &extension, const Candidate::Occurrence &occurrence)
    {
        int &slot = slotOf(extension);
        if (slot < 0) {
            slot = static_cast<int>(m_all.size());
            m_all.emplace_back(extension, std::vector{occurrence});
            growIfFull();
            return;
        }
        auto &occurrences = m_all[slot].second;
        const auto count = std::ssize(occurrences);
        if (count < m_mostForEmbedding || occurrences[count - m_mostForEmbedding].embedding != occurrence.embedding)
            occurrences.push_back(occurrence);
    }

    std::vector<Entry> &all() { return m_all; }

private:
    int &slotOf(const Extension &extension)
    {
        std::size_t slot = extension.hashWith(extension.edge.from, extension.edge.to);
        while (m_slots[slot &= m_slots.size() - 1] >= 0 && m_all[m_slots[slot]].first != extension)
            ++slot;
        return m_slots[slot];
    }

    void growIfFull()
    {
        if (4 * m_all.size() < m_slots.size())
            return;
        m_slots.assign(4 * m_slots.size(), -1);
        for (int index = 0; index < std::ssize(m_all); ++index)
            slotOf(m_all[index].first) = index;
    }

    int m_mostForEmbedding;
    std::vector<int> m_slots = std::vector(256, -1);
    std::vector<Entry> m_all;
};

Expander::Expander(const Corpus &corpus, const MiningSettings &settings)
    : m_corpus(corpus), m_settings(settings), m_embeddingsAtVertex(embeddingsAtVertex(settings)),
      m_packer(corpus.graph().vertices.size()), m_inEmbedding(corpus.graph().vertices.size()),
      m_placeOf(corpus.graph().vertices.size()), m_inUse(corpus.graph().edges.size()),
      m_inComponent(corpus.components().size())
{}

int Expander::fewestInstances() const
{
    return m_settings.threshold > 0 || m_settings.evaluation == Evaluation::SetCover ? 1 : 2;
}

std::vector<Substructure> Expander::seeds() const
{
    const Graph &graph = m_corpus.graph();
    std::map<Label, std::vector<int>> byLabel;
    for (int vertex = 0; vertex < graph.vertexCount(); ++vertex)
        byLabel[graph.vertices[vertex]].push_back(vertex);
    const int fewest = m_settings.evaluation == Evaluation::SetCover ? 1 : 2;
    std::vector<Substructure> seeds;
    for (auto &[label, vertices] : byLabel) {
        const int count = static_cast<int>(vertices.size());
        if (!isExcluded(label) &&
            std::ranges::count_if(vertices, [this](int v) { return m_corpus.isPositive(v); }) >= fewest)
            seeds.push_back({.pattern = {{label}, {}}, .vertices = std::move(vertices), .instanceCount = count});
    }
    return seeds;
}

std::vector<Candidate> Expander::candidatesFrom(const Substructure &parent, const std::stop_token &stop)
{
    Extensions extensions(m_embeddingsAtVertex);
    for (int embedding = 0; embedding < parent.embeddingCount() && !stop.stop_requested(); ++embedding)
        collect(parent, embedding, extensions);

    // Extensions at places that look alike may make one pattern. If they are rare together, none is worth building.
    std::vector<std::uint64_t> colours = Fingerprint(parent.pattern).colours;
    colours.push_back(0);
    const auto lookOf = [&](const Extension &each) {
        return each.hashWith(colours[each.edge.from], colours[each.edge.to]);
    };
    std::unordered_map<std::uint64_t, std::ptrdiff_t> occurrencesByLook;
    for (const auto &[extension, occurrences] : extensions.all())
        occurrencesByLook[lookOf(extension)] += std::ssize(occurrences);

    std::vector<Candidate> candidates;
    std::unordered_map<std::uint64_t, std::vector<std::size_t>> byHash;
    for (auto &[extension, occurrences] : extensions.all()) {
        if (occurrencesByLook[lookOf(extension)] < fewestInstances() || stop.stop_requested())
            continue;
        Graph pattern = extended(parent.pattern, extension);
        Fingerprint fingerprint(pattern);
        std::vector<std::size_t> &alike = byHash[fingerprint.hash];
        std::optional<Isomorphism> mapping;
        auto same = std::ranges::find_if(alike, [&](std::size_t index) {
            return (mapping =
                        isomorphism(pattern, fingerprint, candidates[index].pattern, candidates[index].fingerprint))
                .has_value();
        });
        if (!mapping) {
            mapping = {indices(pattern.vertices.size()), indices(pattern.edges.size())};
            same = alike.insert(alike.end(), candidates.size());
            candidates.push_back({&parent, std::move(pattern), std::move(fingerprint)});
        }
        candidates[*same].ways.push_back({std::move(*mapping), std::move(occurrences)});
    }
    for (Candidate &candidate : candidates)
        candidate.mostInstances = mostInstances(candidate);
    std::erase_if(candidates, [this](const Candidate &each) { return each.mostInstances < fewestInstances(); });
    return candidates;
}

void Expander::collect(const Substructure &parent, int embedding, Extensions &extensions)
{
    const auto vertices = parent.verticesOf(embedding);
    const int size = parent.pattern.vertexCount();
    for (int place = 0; place < size; ++place) {
        m_inEmbedding[vertices[place]] = true;
        m_placeOf[vertices[place]] = place;
    }
    for (const int edge : parent.edgesOf(embedding))
        m_inUse[edge] = true;

    for (int place = 0; place < size; ++place) {
        // Only the first few like edges are kept, so each embedding starts elsewhere, or all would want the same ones.
        const auto arcs = m_corpus.arcsAt(vertices[place]);
        const std::size_t start = std::ssize(arcs) > m_embeddingsAtVertex ? scrambled(embedding) % arcs.size() : 0;
        for (std::size_t turn = start; turn < start + arcs.size(); ++turn) {
            const Corpus::Arc &arc = arcs[turn < arcs.size() ? turn : turn - arcs.size()];
            if (!m_inUse[arc.edge])
                offer(arc, place, size, embedding, extensions);
        }
    }

    for (const int vertex : vertices)
        m_inEmbedding[vertex] = false;
    for (const int edge : parent.edgesOf(embedding))
        m_inUse[edge] = false;
}

/// The extension by an arc at one place of a pattern with `size` vertices, if it is allowed.
inline void Expander::offer(const Corpus::Arc &arc, int place, int size, int embedding, Extensions &extensions) const
{
    const bool isNew = !m_inEmbedding[arc.far];
    // An edge within the embedding is seen from both ends, and taken from one.
    if (isExcluded(arc.label) || (isNew ? size == m_settings.maxVertices || isExcluded(arc.farLabel) : !arc.outwards))
        return;
    const int far = isNew ? size : m_placeOf[arc.far];
    const Edge edge{arc.outwards ? place : far, arc.outwards ? far : place, arc.label, arc.directed};
    extensions.add({edge.normalised(), isNew ? arc.farLabel : noNewVertex}, {embedding, arc.edge, arc.far});
}

/// Instances that share no vertex share no edge either, and a component has room for only so many.
int Expander::mostInstances(const Candidate &candidate)
{
    int most = 0;
    for (const Candidate::Way &way : candidate.ways) {
        for (const auto &[embedding, edge, far] : way.occurrences) {
            const int vertex = candidate.parent->verticesOf(embedding)[0];
            const int component = m_corpus.componentOf(vertex);
            const int needed = (m_inComponent[component] + 1) * candidate.pattern.vertexCount();
            const bool fits = !m_inUse[edge] && needed <= m_corpus.components()[component].vertices;
            m_inUse[edge] = true;
            if (m_corpus.isPositive(vertex) && (fits || m_settings.overlap)) {
                m_reached.push_back(component);
                ++m_inComponent[component];
                ++most;
            }
        }
    }
    for (const Candidate::Way &way : candidate.ways) {
        for (const Candidate::Occurrence &occurrence : way.occurrences)
            m_inUse[occurrence.edge] = false;
    }
    for (const int component : m_reached)
        m_inComponent[component] = 0;
    m_reached.clear();
    return most;
}

Substructure Expander::realise(const Candidate &candidate)
{
    const Substructure &parent = *candidate.parent;
    std::size_t count = 0;
    for (const Candidate::Way &way : candidate.ways)
        count += way.occurrences.size();
    Substructure all{candidate.pattern};
    all.vertices.reserve(count * all.pattern.vertices.size());
    all.edges.reserve(count * all.pattern.edges.size());

    KeySet seen(count);
    for (const Candidate::Way &way : candidate.ways) {
        for (const auto &[embedding, newEdge, far] : way.occurrences) {
            // An embedding is its set of edges, however they are matched to the pattern's.
            std::uint64_t identity = scrambled(newEdge + 1);
            for (const int edge : parent.edgesOf(embedding))
                identity += scrambled(edge + 1);
            if (!seen.insert(identity))
                continue;
            place(all.edges, parent.edgesOf(embedding), newEdge, way.toPattern.edges);
            place(all.vertices, parent.verticesOf(embedding), far, way.toPattern.vertices);
        }
    }

    const auto sets = mapped(indices(all.embeddingCount()), [&](int embedding) { return all.verticesOf(embedding); });
    auto [kept, spares] = m_packer.pack(sets, m_embeddingsAtVertex);
    all.instanceCount = static_cast<int>(kept.size() + (m_settings.overlap ? spares.size() : 0));
    append(kept, spares);
    return all.with(kept);
}

} // namespace meno
