#include "core/discovery/proposer.h"

#include "core/base/ranges.h"
#include "core/discovery/parts.h"
#include "core/discovery/shape.h"
#include "core/mining/miner.h"

#include <array>

namespace meno {
namespace {

constexpr int candidatesTried = 200;
constexpr double unambiguous = 0.9; ///< A distinctness.

double squared(double value)
{
    return value * value;
}

} // namespace

/// One search, in the graph as it is now.
class Proposer::Round
{
public:
    Round(Proposer &proposer, Recogniser &recogniser, Wanted wanted)
        : m_proposer(proposer), m_wanted(wanted), m_vocabulary(proposer.m_scene.vocabulary()),
          m_appraiser(proposer.m_scene, recogniser, proposer.m_settings.maxVertices, proposer.m_passedOver)
    {}

    std::optional<Nominee> run(const Work &work)
    {
        const std::vector<Substructure> candidates = mine(m_appraiser.graph(), miningSettings(), work);
        const std::vector<double> promises = mapped(candidates, [this](const Substructure &mined) {
            return mined.saved * squared(m_appraiser.tiesOf(mined).cohesion());
        });
        std::vector<int> order = indices(candidates.size());
        std::ranges::stable_sort(order, std::greater(), [&](int index) { return promises[index]; });

        std::optional<Nominee> best;
        const Substructure *source = nullptr;
        double bestMerit = 0;
        for (const int index : order) {
            if (work.stopped() || (best && promises[index] <= bestMerit))
                break;
            std::optional<Nominee> proposal = m_appraiser.proposalFor(candidates[index]);
            if (const double merit = proposal && isWanted(*proposal) ? meritOf(*proposal, candidates[index]) : 0;
                merit > bestMerit && isWorthIt(*proposal)) {
                bestMerit = merit;
                best = std::move(proposal);
                source = &candidates[index];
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

    bool isWanted(const Nominee &proposal) const
    {
        const Ties &ties = proposal.ties;
        // Parts that hardly ever come apart are one thing, whatever they are made of.
        const bool isBonded = proposal.reach >= 0.8 && proposal.instances >= 5;
        if (m_wanted == Wanted::Things)
            return proposal.standsWhole() && (isBonded || !isArrangement(proposal.subgraph));
        return (ties.isFirm() || (!ties.isFragment() && proposal.instances > 2)) &&
               (m_wanted == Wanted::Any || isArrangement(proposal.subgraph));
    }

    bool isWorthIt(const Nominee &proposal) const
    {
        return !m_proposer.wasRejected(proposal.subgraph) && m_appraiser.savesBits(proposal);
    }

    /// A star or a chain saves what the pattern does for each vertex that it folds. Even a pattern that is too small
    /// to pay may be a link of one that does.
    double meritOf(const Nominee &proposal, const Substructure &mined) const
    {
        const auto objects =
            std::ranges::count_if(mined.pattern.vertices, [&](Label each) { return m_vocabulary[each].isObject(); });
        const double growth = proposal.verticesFolded() / static_cast<double>(mined.instanceCount * (objects - 1));
        const bool hasGrown = proposal.subgraph.repeats() || std::ssize(proposal.subgraph.objects) > objects;
        const double saved = hasGrown ? std::max(mined.saved, 1.0) * growth : mined.saved;
        return saved * proposal.distinctness() * squared(proposal.ties.cohesion());
    }

    Nominee whole(const Substructure &mined, Nominee proposal)
    {
        const int room = m_proposer.m_settings.maxVertices - static_cast<int>(proposal.subgraph.objects.size());
        const Graph pattern = m_appraiser.surroundings().completed(mined, room);
        std::optional<Nominee> larger =
            pattern.edgeCount() > mined.pattern.edgeCount() ? m_appraiser.proposalFor(pattern) : std::nullopt;
        if (larger && isWanted(*larger) && larger->verticesFolded() >= proposal.verticesFolded() && isWorthIt(*larger))
            return partsFirst(pattern, std::move(*larger));
        return partsFirst(mined.pattern, std::move(proposal));
    }

    /// A part goes before the whole if it is a thing in its own right.
    Nominee partsFirst(const Graph &pattern, Nominee whole)
    {
        const std::optional<Graph> leading = leadingPart(pattern, m_vocabulary);
        const std::optional<Graph> unit = repeatedUnit(leading.value_or(pattern), m_vocabulary);
        const Graph rest = unit.value_or(leading.value_or(pattern));
        whole = partOr(leading, 0, std::move(whole));
        // These must also turn up without the rest.
        const int more = whole.ties.standsFree() ? whole.instances / 5 + 1 : 1;
        whole = partOr(unit, more, std::move(whole));
        whole = partOr(cyclicCore(rest), more, std::move(whole));
        if (std::optional<Nominee> chain = whole.subgraph.repeats() ? std::nullopt : chainIn(rest))
            return std::move(*chain);
        return commonBranchIn(pattern, whole).value_or(whole);
    }

    Nominee partOr(const std::optional<Graph> &pattern, int moreInstances, Nominee whole)
    {
        std::optional<Nominee> part = pattern ? m_appraiser.proposalFor(*pattern) : std::nullopt;
        const bool goesFirst = part &&
                               (isWanted(*part) || (part->ties.isLink() && part->distinctness() >= unambiguous)) &&
                               part->instances >= whole.instances + moreInstances &&
                               part->distinctness() >= whole.distinctness() / 2 && isWorthIt(*part);
        return goesFirst ? std::move(*part) : std::move(whole);
    }

    /// The body of a snake.
    std::optional<Nominee> chainIn(const Graph &pattern)
    {
        for (const Graph &link : likeLinks(pattern, m_vocabulary)) {
            std::optional<Nominee> chain = m_appraiser.proposalFor(link);
            if (chain && chain->subgraph.leastInChain > 0 && chain->ties.isFirm() && isWorthIt(*chain))
                return chain;
        }
        return std::nullopt;
    }

    /// The carboxyl group of an amino acid, which hangs on other things too. What stands free is parted only for
    /// a piece that often does so too: a table without its lamp.
    std::optional<Nominee> commonBranchIn(const Graph &pattern, const Nominee &whole)
    {
        for (const Graph &each : branchesOf(pattern, m_vocabulary)) {
            std::optional<Nominee> branch = m_appraiser.proposalFor(each);
            if (branch && (whole.ties.standsFree() ? branch->ties.standsFree() : branch->ties.isPendant()) &&
                branch->distinctness() >= unambiguous && branch->instances >= 1.2 * whole.instances + 1 &&
                isWorthIt(*branch))
                return branch;
        }
        return std::nullopt;
    }

    Proposer &m_proposer;
    Wanted m_wanted;
    const Vocabulary &m_vocabulary;
    Appraiser m_appraiser;
};

Proposer::Proposer(const CompressedScene &scene, const Library &library, const DiscoverySettings &settings)
    : m_scene(scene), m_library(library), m_settings(settings)
{}

std::optional<Nominee> Proposer::next(Recogniser &recogniser, Wanted wanted, const Work &work)
{
    std::optional<Nominee> best = Round(*this, recogniser, wanted).run(work);
    if (best)
        m_passedOver.insert(keyOf(best->subgraph));
    return best;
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
