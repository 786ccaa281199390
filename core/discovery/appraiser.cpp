#include "core/discovery/appraiser.h"

#include "core/base/ranges.h"
#include "core/discovery/focus.h"
#include "core/discovery/shape.h"

#include <unordered_set>

namespace meno {
namespace {

constexpr double leastDistinctness = 0.3;

/// A subgraph with more matches than this in the scene is of no use to a person, and too slow to build on.
Recogniser::Budget budgetFor(int instances, const Graph &graph, int patience)
{
    return {40 + std::size_t{12} * instances, patience + std::int64_t{200} * graph.edgeCount()};
}

std::vector<int> presentVerticesOf(const Substructure &mined, int instance)
{
    const std::span<const int> vertices = mined.verticesOf(instance);
    return filtered(std::vector(vertices.begin(), vertices.end()), [](int vertex) { return vertex != missing; });
}

} // namespace

double Nominee::distinctness() const
{
    return static_cast<double>(placement.apart.size()) / static_cast<double>(placement.all);
}

bool Nominee::standsWhole() const
{
    return ties.isFirm() && (hasRing(subgraph) || ties.rings < 0.3);
}

int Nominee::verticesFolded() const
{
    int folded = 0;
    for (const std::vector<int> &vertices : placement.apart)
        folded += static_cast<int>(vertices.size()) - 1;
    return folded;
}

Appraiser::Appraiser(const CompressedScene &scene, Recogniser &recogniser, int mostObjects, std::set<Term> &passedOver)
    : m_scene(scene), m_recogniser(recogniser), m_passedOver(passedOver),
      m_graph(withoutHubs(scene.graph(), scene.vocabulary())), m_repeats(scene, recogniser, mostObjects)
{}

Ties Appraiser::tiesOf(const Substructure &mined) const
{
    return m_ties.tiesOf(mapped(indices(mined.instanceCount), std::bind_front(presentVerticesOf, std::cref(mined))));
}

std::optional<Nominee> Appraiser::proposalFor(const Substructure &mined)
{
    const Graph &pattern = mined.pattern;
    const std::optional<Definition> plain = definitionOf(pattern, m_scene.vocabulary());
    if (!plain)
        return std::nullopt;
    const bool isCoincidence = m_surroundings.isCoincidence(pattern);
    const Label unit = pattern.vertices[0];
    if (isCoincidence && pattern.vertices != std::vector{unit, unit})
        return std::nullopt;

    const Definition subgraph = m_repeats.reshaped(*plain).value_or(*plain);
    const auto [entry, isNew] = m_tried.try_emplace(keyOf(subgraph));
    if (isNew && !m_passedOver.contains(entry->first))
        entry->second = placed(subgraph, mined);
    if (!entry->second || !isCoincidence)
        return entry->second;
    // Like things side by side are more than chance if most of them stand in rows.
    const int inRows = entry->second->verticesFolded() + entry->second->instances;
    return subgraph.leastInChain > 0 && inRows >= std::ranges::count(m_graph.vertices, unit) / 2 ? entry->second
                                                                                                 : std::nullopt;
}

bool Appraiser::savesBits(const Nominee &proposal) const
{
    return m_scene.bitsSavedBy(proposal.subgraph, proposal.placement) > 0;
}

std::optional<Nominee> Appraiser::placed(const Definition &subgraph, const Substructure &mined)
{
    const int expected = mined.instanceCount > 0 ? mined.instanceCount : m_graph.vertexCount();
    const Recogniser::Budget budget = budgetFor(expected, m_graph, m_patience);
    const Recogniser::Matches matches = m_recogniser.tryOut({.definitions = {subgraph}}, budget);
    if (!matches.complete) {
        // One that runs out of steps seldom comes alone: the beam is full of its like.
        m_patience /= matches.instances.size() < budget.instances ? 2 : 1;
        m_passedOver.insert(keyOf(subgraph));
        return std::nullopt;
    }
    Nominee proposal{subgraph, m_scene.place(subgraph, m_recogniser.objectsOf(matches))};
    if (proposal.placement.apart.empty() || proposal.distinctness() < leastDistinctness)
        return std::nullopt;
    proposal.placement.near = nearCopiesOf(mined, proposal);
    proposal.instances = static_cast<int>(proposal.placement.apart.size() + proposal.placement.near.size());
    proposal.ties = m_ties.tiesOf(proposal.placement.apart);
    proposal.reach = reachOf(proposal.placement);
    // One chain is a repetition already, but not if it is only the like sides of a closed figure.
    const bool repeats = subgraph.leastInChain > 0 ? proposal.ties.rings <= 0.2 : proposal.instances > 1;
    return repeats ? std::optional(proposal) : std::nullopt;
}

double Appraiser::reachOf(const CompressedScene::Placement &placement) const
{
    std::map<Label, double> taken;
    for (const std::vector<int> &vertices : placement.apart) {
        for (const int vertex : vertices)
            ++taken[m_graph.vertices[vertex]];
    }
    double reach = 1;
    for (const auto &[label, count] : taken) {
        if (m_scene.vocabulary()[label].kind == Meaning::Kind::Concept)
            reach = std::min(reach, count / static_cast<double>(std::ranges::count(m_graph.vertices, label)));
    }
    return reach;
}

/// The objects of each inexact instance that no exact one has a share in.
std::vector<std::vector<int>> Appraiser::nearCopiesOf(const Substructure &mined, const Nominee &proposal) const
{
    if (mined.edits.empty())
        return {};
    std::unordered_set<int> taken;
    for (const std::vector<int> &vertices : proposal.placement.apart)
        taken.insert(vertices.begin(), vertices.end());
    const auto isObject = [this](int vertex) { return m_scene.vocabulary()[m_graph.vertices[vertex]].isObject(); };
    std::vector<std::vector<int>> copies;
    for (int instance = 0; instance < mined.instanceCount; ++instance) {
        std::vector<int> objects = filtered(presentVerticesOf(mined, instance), isObject);
        if (mined.edits[instance] > 0 && objects.size() > 1 &&
            std::ranges::none_of(objects, [&](int vertex) { return taken.contains(vertex); }))
            copies.push_back(std::move(objects));
    }
    return copies;
}

} // namespace meno
