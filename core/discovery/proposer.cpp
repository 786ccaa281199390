#include "core/discovery/proposer.h"

#include "core/base/ranges.h"
#include "core/discovery/parts.h"
#include "core/logic/lowering.h"
#include "core/mining/miner.h"

#include <array>

namespace meno {
namespace {

constexpr int candidatesTried = 200;

/// A subgraph with more matches than this in the scene is of no use to a person, and too slow to build on.
Recogniser::Budget budgetFor(int instances, const Graph &graph)
{
    return {40 + std::size_t{12} * instances, 1'000'000 + std::int64_t{200} * graph.edgeCount()};
}

double distinctness(const Proposal &proposal)
{
    return static_cast<double>(proposal.placement.apart.size()) / static_cast<double>(proposal.placement.all);
}

} // namespace

Proposer::Proposer(const CompressedScene &scene, const Library &library, const DiscoverySettings &settings)
    : m_scene(scene), m_library(library), m_settings(settings)
{}

std::optional<Proposal> Proposer::next(Recogniser &recogniser, const Work &work)
{
    const Vocabulary &vocabulary = m_scene.vocabulary();
    MiningSettings settings{.beam = m_settings.beam,
                            .limit = INT32_MAX,
                            .maxVertices = m_settings.maxVertices,
                            .best = candidatesTried,
                            .threads = m_settings.threads};
    // What varies between a concept's instances would only split the next level: "a table and three blue chairs".
    for (Label label = 0; label < vocabulary.size(); ++label)
        settings.excluded.push_back(
            contains(std::array{Meaning::Kind::Damaged, Meaning::Kind::Detail}, vocabulary[label].kind));

    std::optional<Proposal> best;
    const Graph *pattern = nullptr;
    double bestMerit = 0;
    const std::vector<Substructure> candidates = mine(m_scene.graph(), settings, work);
    for (const Substructure &mined : candidates) {
        if (mined.saved <= bestMerit || work.stopped())
            break;
        std::optional<Proposal> proposal = proposalFor(mined.pattern, mined.instanceCount, recogniser);
        if (proposal && mined.saved * distinctness(*proposal) > bestMerit && savesBits(*proposal)) {
            bestMerit = mined.saved * distinctness(*proposal);
            best = std::move(proposal);
            pattern = &mined.pattern;
        }
    }
    if (!best || work.stopped())
        return std::nullopt;
    best = partsFirst(*pattern, std::move(*best), recogniser);
    m_passedOver.insert(best->subgraph.clause.body);
    return best;
}

/// A part goes before the whole if it is a thing in its own right. A core must also turn up without its branches.
Proposal Proposer::partsFirst(const Graph &pattern, Proposal whole, Recogniser &recogniser)
{
    const std::optional<Graph> leading = leadingPart(pattern, m_scene.vocabulary());
    const std::optional<Graph> core = cyclicCore(leading.value_or(pattern));
    for (const std::optional<Graph> *part : {&leading, &core}) {
        std::optional<Proposal> first =
            *part ? proposalFor(**part, m_scene.graph().vertexCount(), recogniser) : std::nullopt;
        const std::size_t fewest = whole.placement.apart.size() + (part == &core ? 1 : 0);
        if (first && first->placement.apart.size() >= fewest && distinctness(*first) >= distinctness(whole) / 2 &&
            savesBits(*first))
            whole = std::move(*first);
    }
    return whole;
}

bool Proposer::savesBits(const Proposal &proposal) const
{
    CompressedScene trial = m_scene;
    trial.fold({}, proposal.subgraph, proposal.placement);
    return trial.bits() < m_scene.bits();
}

std::optional<Proposal> Proposer::proposalFor(const Graph &pattern, int instances, Recogniser &recogniser)
{
    const std::optional<Definition> subgraph = definitionOf(pattern, m_scene.vocabulary());
    if (!subgraph || m_passedOver.contains(subgraph->clause.body))
        return std::nullopt;
    const Recogniser::Matches matches =
        recogniser.tryOut({.definitions = {*subgraph}}, budgetFor(instances, m_scene.graph()));
    if (!matches.complete || wasRejected(*subgraph)) {
        m_passedOver.insert(subgraph->clause.body);
        return std::nullopt;
    }
    Proposal proposal{*subgraph, m_scene.place(*subgraph, recogniser.objectsOf(matches))};
    return proposal.placement.apart.size() >= 2 ? std::optional(std::move(proposal)) : std::nullopt;
}

bool Proposer::wasRejected(const Definition &subgraph) const
{
    return std::ranges::any_of(m_library.concepts(), [&](const Concept &known) {
        return known.verdict == Verdict::Rejected && equivalent(known.definitions.front(), subgraph);
    });
}

} // namespace meno
