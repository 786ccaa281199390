#include "core/discovery/proposer.h"

#include "core/base/ranges.h"
#include "core/discovery/focus.h"
#include "core/discovery/parts.h"
#include "core/discovery/repeats.h"
#include "core/discovery/wholeness.h"
#include "core/logic/lowering.h"
#include "core/mining/miner.h"

#include <array>
#include <cmath>

namespace meno {
namespace {

constexpr int candidatesTried = 200;
constexpr double leastDistinctness = 0.3;

/// A subgraph with more matches than this in the scene is of no use to a person, and too slow to build on.
Recogniser::Budget budgetFor(int instances, const Graph &graph)
{
    return {40 + std::size_t{12} * instances, 1'000'000 + std::int64_t{200} * graph.edgeCount()};
}

double distinctness(const Proposal &proposal)
{
    return static_cast<double>(proposal.placement.apart.size()) / static_cast<double>(proposal.placement.all);
}

Term keyOf(const Definition &definition)
{
    return compound("-", {definition.clause.toTerm(), repeatsOf(definition)});
}

double verticesFolded(const Proposal &proposal)
{
    std::size_t folded = 0;
    for (const std::vector<int> &vertices : proposal.placement.apart)
        folded += vertices.size() - 1;
    return static_cast<double>(folded);
}

} // namespace

/// One search, in the graph as it is now.
class Proposer::Round
{
public:
    Round(Proposer &proposer, Recogniser &recogniser, Wanted wanted)
        : m_proposer(proposer), m_wanted(wanted), m_scene(proposer.m_scene), m_vocabulary(m_scene.vocabulary()),
          m_recogniser(recogniser), m_graph(withoutHubs(m_scene.graph(), m_vocabulary)),
          m_surroundings(m_graph, m_vocabulary), m_ties(m_graph, m_vocabulary),
          m_repeats(m_scene, recogniser, proposer.m_settings.maxVertices)
    {}

    std::optional<Proposal> run(const Work &work)
    {
        std::optional<Proposal> best;
        const Substructure *source = nullptr;
        double bestMerit = 0;
        const std::vector<Substructure> candidates = mine(m_graph, miningSettings(), work);
        const std::vector<double> promises = mapped(candidates, [this](const auto &mined) { return promiseOf(mined); });
        std::vector<int> order = indices(candidates.size());
        std::ranges::stable_sort(order, std::greater(), [&](int index) { return promises[index]; });
        for (const int index : order) {
            if (work.stopped() || (best && promises[index] <= bestMerit))
                break;
            const Substructure &mined = candidates[index];
            std::optional<Proposal> proposal = proposalFor(mined.pattern, mined.instanceCount);
            if (const double merit = proposal && isWanted(*proposal) ? meritOf(*proposal, mined) : 0;
                merit > bestMerit && savesBits(*proposal)) {
                bestMerit = merit;
                best = std::move(proposal);
                source = &mined;
            }
        }
        if (!best || work.stopped())
            return std::nullopt;
        return m_wanted == Wanted::Pairs ? best : whole(*source, std::move(*best));
    }

private:
    MiningSettings miningSettings() const
    {
        const DiscoverySettings &own = m_proposer.m_settings;
        MiningSettings settings{.beam = own.beam,
                                .limit = INT32_MAX,
                                .maxVertices = m_wanted == Wanted::Pairs ? 2 : own.maxVertices,
                                .best = candidatesTried,
                                .threshold = own.threshold,
                                .threads = own.threads};
        // What varies between a concept's instances would only split the next level: "a table and three blue chairs".
        for (Label label = 0; label < m_vocabulary.size(); ++label)
            settings.excluded.push_back(
                contains(std::array{Meaning::Kind::Damaged, Meaning::Kind::Detail}, m_vocabulary[label].kind));
        return settings;
    }

    /// Its merit, were all its matches apart.
    double promiseOf(const Substructure &mined) const
    {
        const auto instances = mapped(indices(mined.instanceCount), [&](int index) {
            return filtered(std::vector(mined.verticesOf(index).begin(), mined.verticesOf(index).end()),
                            [](int vertex) { return vertex != missing; });
        });
        return mined.saved * std::pow(m_ties.tiesOf(instances).cohesion(), 2);
    }

    /// A star or a chain saves what the pattern does for each vertex that it folds. Even a pattern that is too small
    /// to pay may be a link of one that does.
    double meritOf(const Proposal &proposal, const Substructure &mined) const
    {
        const auto objects =
            std::ranges::count_if(mined.pattern.vertices, [&](Label each) { return m_vocabulary[each].isObject(); });
        const double growth = verticesFolded(proposal) / static_cast<double>(mined.instanceCount * (objects - 1));
        const bool hasGrown = proposal.subgraph.repeats() || std::ssize(proposal.subgraph.objects) > objects;
        return (hasGrown ? std::max(mined.saved, 1.0) * growth : mined.saved) * distinctness(proposal) *
               std::pow(proposal.ties.cohesion(), 2);
    }

    Proposal whole(const Substructure &mined, Proposal proposal)
    {
        const int room = m_proposer.m_settings.maxVertices - static_cast<int>(proposal.subgraph.objects.size());
        const Graph pattern = m_surroundings.completed(mined, room);
        std::optional<Proposal> larger =
            pattern.edgeCount() > mined.pattern.edgeCount() ? proposalFor(pattern, mined.instanceCount) : std::nullopt;
        if (larger && isWanted(*larger) && verticesFolded(*larger) >= verticesFolded(proposal) && savesBits(*larger))
            return partsFirst(pattern, std::move(*larger));
        return partsFirst(mined.pattern, std::move(proposal));
    }

    /// A part goes before the whole if it is a thing in its own right. A core must also turn up without its branches.
    Proposal partsFirst(const Graph &pattern, Proposal whole)
    {
        const std::optional<Graph> leading = leadingPart(pattern, m_vocabulary);
        const std::optional<Graph> unit = repeatedUnit(leading.value_or(pattern), m_vocabulary);
        const std::optional<Graph> core = cyclicCore(unit.value_or(leading.value_or(pattern)));
        for (const std::optional<Graph> *part : {&leading, &unit, &core}) {
            std::optional<Proposal> first = *part ? proposalFor(**part, m_graph.vertexCount()) : std::nullopt;
            const std::size_t fewest = whole.placement.apart.size() + (part == &leading ? 0 : 1);
            if (first && (isWanted(*first) || (part != &core && first->ties.isLink() && distinctness(*first) >= 0.9)) &&
                first->placement.apart.size() >= fewest && distinctness(*first) >= distinctness(whole) / 2 &&
                savesBits(*first))
                whole = std::move(*first);
        }
        for (const Graph &link : likeLinks(unit.value_or(leading.value_or(pattern)), m_vocabulary)) {
            std::optional<Proposal> chain = proposalFor(link, m_graph.vertexCount());
            if (chain && chain->subgraph.leastInChain > 0 && chain->ties.isFirm() && !whole.subgraph.repeats() &&
                savesBits(*chain))
                return std::move(*chain);
        }
        const bool standsFree = whole.ties.loose < 0.75;
        for (const Graph &branch : standsFree ? std::vector<Graph>() : branchesOf(pattern, m_vocabulary)) {
            std::optional<Proposal> first = proposalFor(branch, m_graph.vertexCount());
            if (first && first->ties.isPendant() && distinctness(*first) >= 0.9 &&
                first->placement.apart.size() * 5 >= whole.placement.apart.size() * 6 + 5 && savesBits(*first))
                return std::move(*first);
        }
        return whole;
    }

    bool isWanted(const Proposal &proposal) const
    {
        if (m_wanted == Wanted::Things)
            return proposal.ties.isFirm() && !isArrangement(proposal.subgraph);
        return (proposal.ties.isFirm() || (!proposal.ties.isFragment() && proposal.instances > 2)) &&
               (m_wanted == Wanted::Any || isArrangement(proposal.subgraph));
    }

    bool savesBits(const Proposal &proposal) const
    {
        return m_scene.bitsSavedBy(proposal.subgraph, proposal.placement) > 0;
    }

    std::optional<Proposal> proposalFor(const Graph &pattern, int instances)
    {
        std::optional<Definition> subgraph = definitionOf(pattern, m_vocabulary);
        const bool isCoincidence = subgraph && m_surroundings.isCoincidence(pattern);
        if (!subgraph || (isCoincidence && pattern.vertices != std::vector(2, pattern.vertices[0])))
            return std::nullopt;
        subgraph = m_repeats.reshaped(*subgraph).value_or(*subgraph);
        if (isCoincidence && subgraph->leastInChain == 0)
            return std::nullopt;
        const auto [entry, isNew] = m_tried.try_emplace(keyOf(*subgraph));
        if (!isNew || m_proposer.m_passedOver.contains(entry->first))
            return entry->second;
        const Recogniser::Matches matches =
            m_recogniser.tryOut({.definitions = {*subgraph}}, budgetFor(instances, m_graph));
        if (!matches.complete || m_proposer.wasRejected(*subgraph)) {
            m_proposer.m_passedOver.insert(entry->first);
            return std::nullopt;
        }
        Proposal proposal{*subgraph, m_scene.place(*subgraph, m_recogniser.objectsOf(matches))};
        proposal.instances = static_cast<int>(proposal.placement.apart.size());
        proposal.ties = m_ties.tiesOf(proposal.placement.apart);
        const bool takesMostUnits = (verticesFolded(proposal) + proposal.instances) * 2 >=
                                    static_cast<double>(std::ranges::count(m_graph.vertices, pattern.vertices[0]));
        const bool isClosedChain = subgraph->leastInChain > 0 && proposal.ties.rings > 0.2;
        if (proposal.placement.apart.size() >= (subgraph->leastInChain > 0 ? 1 : 2) &&
            distinctness(proposal) >= leastDistinctness && !isClosedChain && (!isCoincidence || takesMostUnits))
            entry->second = std::move(proposal);
        return entry->second;
    }

    Proposer &m_proposer;
    Wanted m_wanted;
    const CompressedScene &m_scene;
    const Vocabulary &m_vocabulary;
    Recogniser &m_recogniser;
    Graph m_graph;
    Surroundings m_surroundings;
    TieMeter m_ties;
    RepeatFinder m_repeats;
    std::map<Term, std::optional<Proposal>> m_tried;
};

Proposer::Proposer(const CompressedScene &scene, const Library &library, const DiscoverySettings &settings)
    : m_scene(scene), m_library(library), m_settings(settings)
{}

std::optional<Proposal> Proposer::next(Recogniser &recogniser, Wanted wanted, const Work &work)
{
    std::optional<Proposal> best = Round(*this, recogniser, wanted).run(work);
    if (best)
        m_passedOver.insert(keyOf(best->subgraph));
    return best;
}

bool isArrangement(const Definition &definition)
{
    const auto composites = std::ranges::count_if(definition.clause.body, isInstanceLiteral);
    return composites > 1 || (composites == 1 && definition.objects.size() == 2 && definition.limbs.empty());
}

bool isSameShape(const Definition &a, const Definition &b)
{
    return a.limbs.size() == b.limbs.size() && (a.leastInChain > 0) == (b.leastInChain > 0) && equivalent(a, b);
}

bool Proposer::wasRejected(const Definition &subgraph) const
{
    return std::ranges::any_of(m_library.concepts(), [&](const Concept &known) {
        return known.verdict == Verdict::Rejected &&
               std::ranges::any_of(known.definitions,
                                   [&](const Definition &each) { return isSameShape(each, subgraph); });
    });
}

} // namespace meno
