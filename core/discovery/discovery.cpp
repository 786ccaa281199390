#include "core/discovery/discovery.h"

#include "core/base/ranges.h"
#include "core/discovery/focus.h"
#include "core/discovery/parts.h"
#include "core/discovery/proposer.h"
#include "core/discovery/repeats.h"
#include "core/induction/induce.h"
#include "core/induction/negatives.h"
#include "core/logic/lowering.h"

namespace meno {
namespace {

/// A subgraph that lacks something is a damaged copy if its concept is this many times commoner.
constexpr int rarity = 4;

class Discovery
{
    using Wanted = Proposer::Wanted;
    using OnStep = std::function<void(const DiscoveryStep &)>;

public:
    Discovery(const Scene &scene, Library library, const DiscoverySettings &settings, const Work &work)
        : m_scene(scene), m_library(std::move(library)), m_settings(settings), m_work(work), m_graph(scene),
          m_recogniser(std::in_place, scene, m_library, work), m_proposer(m_graph, m_library, settings)
    {
        for (const Term &fact : scene.facts)
            m_relationNames.insert(fact.name);
    }

    void run(const OnStep &onStep)
    {
        // A loose pair of atoms, once folded, would keep the ring that they belong to from being seen.
        compressByKnownConcepts(Wanted::Things, onStep);
        while (const std::optional<Proposal> thing = mineNext(Wanted::Things))
            take(*thing, onStep);

        // One table may have both a lamp on it and a chair before it, so all pairs are noted before any is folded.
        std::vector<Proposal> pairs;
        while (std::optional<Proposal> pair = mineNext(Wanted::Pairs))
            pairs.push_back(std::move(*pair));
        for (Proposal &pair : pairs)
            pair.bitsAlone = m_graph.bitsSavedBy(pair.subgraph, pair.placement);
        for (Proposal &pair : pairs) {
            pair.placement = placementOf(pair.subgraph);
            if (m_graph.bitsSavedBy(pair.subgraph, pair.placement) <= 0)
                pair.placement = {};
            take(pair, onStep);
        }

        compressByKnownConcepts(Wanted::Any, onStep);
        while (const std::optional<Proposal> other = mineNext(Wanted::Any))
            take(*other, onStep);
    }

private:
    void take(const Proposal &proposal, const OnStep &onStep)
    {
        if (compressIfKnown(proposal) || isDebris(proposal) || m_found >= m_settings.maxConcepts)
            return;
        DiscoveryStep step = absorb(memberFor(proposal));
        if (!m_work.stopped())
            onStep(taken(std::move(step), proposal));
    }

    Member memberFor(const Proposal &proposal) const
    {
        return {proposal.subgraph, m_scene.name, proposal.instances, 0, false, proposal.ties.cohesion()};
    }

    std::vector<Terms> instancesOf(const Definition &definition)
    {
        return m_recogniser->objectsOf(
            m_recogniser->tryOut({.definitions = {definition}}, m_recogniser->usualBudget()));
    }

    CompressedScene::Placement placementOf(const Definition &definition)
    {
        return m_graph.place(definition, instancesOf(definition));
    }

    DiscoveryStep taken(DiscoveryStep step, const Proposal &proposal)
    {
        step.bitsBefore = m_graph.bits();
        adopt(step);
        compress(step.result, proposal, step.kind == DiscoveryStep::Kind::Damaged);
        step.bitsAfter = m_graph.bits();
        step.result.members.back().bitsSaved = std::max(step.bitsBefore - step.bitsAfter, proposal.bitsAlone);
        m_library.put(step.result);
        return step;
    }

    void compressByKnownConcepts(Wanted wanted, const OnStep &onStep)
    {
        // The smaller first: an early concept may be a table with a lamp, from before either was known.
        std::vector<Concept> concepts = m_library.concepts();
        std::ranges::stable_sort(concepts, {}, [](const Concept &known) {
            return std::tuple(known.level, known.verdict != Verdict::Accepted,
                              known.definitions.front().objects.size());
        });
        for (const Concept &known : concepts) {
            if (known.verdict == Verdict::Rejected || known.isPlainProlog() || m_work.stopped())
                continue;
            m_work.progress(phrase("discovery", "Looking for %1 in %2").arg(known.name).arg(m_scene.name), 0);
            if (const std::optional<Proposal> wider = inMoreSizes(known)) {
                DiscoveryStep step{DiscoveryStep::Kind::Generalised, known};
                step.result.definitions = {tidied(known.name, wider->subgraph)};
                step.result.members.push_back(memberFor(*wider));
                onStep(taken(std::move(step), *wider));
                continue;
            }
            const bool isTrusted = known.verdict == Verdict::Accepted || known.origin != Origin::Discovered;
            for (const Definition &definition : known.definitions) {
                const auto placement = m_graph.place(definition, m_recogniser->instancesOf(known));
                if (wanted == Wanted::Any ||
                    (!isArrangement(definition) && (isTrusted || standsWhole(definition, placement))))
                    fold(known, definition, placement);
            }
        }
    }

    /// An open ring matches every closed one, and must not be folded in its place.
    bool standsWhole(const Definition &definition, const CompressedScene::Placement &placement) const
    {
        const Ties ties = tiesOf(placement);
        return ties.isFirm() && placement.apart.size() * 5 >= placement.all * 4 &&
               (hasRing(definition) || ties.rings < 0.3);
    }

    Ties tiesOf(const CompressedScene::Placement &placement) const
    {
        if (placement.apart.empty())
            return {};
        const Graph graph = withoutHubs(m_graph.graph(), m_graph.vocabulary());
        return TieMeter(graph, m_graph.vocabulary()).tiesOf(placement.apart);
    }

    /// A concept of one size becomes a star or a chain when a scene has it in others.
    std::optional<Proposal> inMoreSizes(const Concept &known)
    {
        if (known.origin != Origin::Discovered || known.verdict == Verdict::Accepted || known.definitions.size() > 1)
            return std::nullopt;
        const std::optional<Definition> wider =
            RepeatFinder(m_graph, *m_recogniser, m_settings.maxVertices).reshaped(known.definitions.front(), 2);
        const auto isSame = [&](const Concept &other) { return isSameShape(other.definitions.front(), *wider); };
        if (!wider || !wider->repeats() || std::ranges::any_of(m_library.concepts(), isSame))
            return std::nullopt;
        const CompressedScene::Placement placement = placementOf(*wider);
        return Proposal{*wider, placement, static_cast<int>(placement.apart.size()), tiesOf(placement)};
    }

    /// The most instances that it has had in one scene.
    int seenOf(const Concept &known) const
    {
        const auto here = m_folded.find(known.id);
        int most = here == m_folded.end() ? 0 : here->second;
        for (const Member &member : known.members)
            most = std::max(most, member.instances);
        return most;
    }

    /// A rare piece of a concept that is too little to be even a damaged copy of it.
    bool isDebris(const Proposal &proposal) const
    {
        const Member piece = memberFor(proposal);
        return std::ranges::any_of(m_library.concepts(), [&](const Concept &known) {
            return known.origin == Origin::Discovered && known.verdict != Verdict::Rejected &&
                   isRarePieceOf(known, piece) && !isDamagedCopy(piece, known);
        });
    }

    std::optional<Proposal> mineNext(Wanted wanted)
    {
        if (m_found >= m_settings.maxConcepts)
            return std::nullopt;
        const auto showProgress = [this](const Message &, double fraction) {
            m_work.progress(phrase("discovery", "Mining %1, concept %2").arg(m_scene.name).arg(m_found + 1),
                            (m_found + fraction) / m_settings.maxConcepts);
        };
        return m_proposer.next(*m_recogniser, wanted, {m_work.stop, showProgress});
    }

    bool compressIfKnown(const Proposal &proposal)
    {
        const auto isSame = [&](const Member &member) { return isSameShape(member.subgraph, proposal.subgraph); };
        for (const Concept &known : m_library.concepts()) {
            const auto member = std::ranges::find_if(known.members, isSame);
            const bool isMember = member != known.members.end();
            if (isMember ||
                (known.origin == Origin::Discovered && isSameShape(known.definitions.front(), proposal.subgraph))) {
                compress(known, proposal, isMember && member->damaged);
                return true;
            }
        }
        // An armchair is one concept, whether it is put as a chair with arms or part by part.
        const std::vector<Terms> instances = instancesOf(proposal.subgraph);
        for (const Concept *known : m_library.unrejected()) {
            if (!known->isPlainProlog() && m_recogniser->instancesOf(*known) == instances) {
                fold(*known, proposal.subgraph, proposal.placement);
                return true;
            }
        }
        return false;
    }

    /// Adds a subgraph to the group it resembles and generalises that group's concept to cover it.
    /// If no consistent generalisation exists, the subgraph founds a group of its own.
    DiscoveryStep absorb(Member member) const
    {
        for (Concept group : m_library.concepts()) {
            if (group.members.empty() || group.verdict == Verdict::Rejected || !isDamagedCopy(member, group))
                continue;
            member.damaged = true;
            group.members.push_back(member);
            return {DiscoveryStep::Kind::Damaged, group};
        }
        for (const Concept &group : m_library.concepts()) {
            if (!isCompletedBy(member, group))
                continue;
            Concept whole = m_library.draft(group.name, Origin::Discovered, {tidied(group.name, member.subgraph)});
            whole.members = group.members;
            for (Member &former : whole.members)
                former.damaged = true;
            whole.members.push_back(member);
            return {DiscoveryStep::Kind::Completed, whole};
        }
        if (const Concept *closest = closestGroup(member.subgraph, m_library, m_settings.thresholds)) {
            Concept group = *closest;
            group.members.push_back(member);
            if (const std::optional<Definition> definition = generalisationOf(group)) {
                group.definitions = {tidied(group.name, *definition)};
                return {DiscoveryStep::Kind::Generalised, group};
            }
        }
        const std::string name = m_library.freshName(m_relationNames);
        Concept founded = m_library.draft(name, Origin::Discovered, {tidied(name, member.subgraph)});
        founded.members = {member};
        return {DiscoveryStep::Kind::Found, founded};
    }

    bool isRarePieceOf(const Concept &group, const Member &member) const
    {
        return member.instances * rarity <= seenOf(group) &&
               subsumes(unrolled(member.subgraph), unrolled(group.definitions.front()));
    }

    bool isDamagedCopy(const Member &member, const Concept &group) const
    {
        const int edits = static_cast<int>(m_settings.thresholds.matchCost);
        if (member.subgraph.objects.size() <= 2 || member.instances * rarity > seenOf(group))
            return false;
        // What it lacks may take several edits. Anything else is damage only if it is one wrong label.
        const int allowed = isRarePieceOf(group, member) ? edits : std::min(edits, 1);
        return matchCost(member.subgraph, unrolled(group.definitions.front()), allowed) <= allowed;
    }

    /// The first copies that were seen may have been the damaged ones.
    bool isCompletedBy(const Member &member, const Concept &group) const
    {
        const auto isBuiltOnIt = [&](const Concept &other) { return contains(m_library.partsOf(other), &group); };
        if (group.members.empty() || group.verdict != Verdict::Open || group.definitions.size() > 1 ||
            std::ranges::any_of(m_library.concepts(), isBuiltOnIt))
            return false;
        const Definition piece = unrolled(group.definitions.front());
        const Definition whole = unrolled(member.subgraph);
        const int edits = static_cast<int>(m_settings.thresholds.matchCost);
        const bool isRarer = seenOf(group) * (hasRing(whole) && !hasRing(piece) ? 1 : rarity) <= member.instances;
        return isRarer && subsumes(piece, whole) && matchCost(piece, whole, edits) <= edits;
    }

    std::optional<Definition> generalisationOf(const Concept &group) const
    {
        // What the person accepted stays as they saw it, and no concept shrinks to a fragment of itself.
        const std::size_t parts = group.definitions.front().objects.size();
        if (group.verdict == Verdict::Accepted || group.members.back().subgraph.objects.size() != parts)
            return std::nullopt;

        // A member from before the group became a star or a chain is one of its sizes.
        const Definition &latest = group.members.back().subgraph;
        const auto repeatsAlike = [&](const Definition &other) { return repeatsOf(other) == repeatsOf(latest); };
        if (group.definitions.size() > 1 || !repeatsAlike(group.definitions.front()))
            return std::nullopt;
        const auto positives =
            filtered(mapped(filtered(group.members, std::not_fn(&Member::damaged)), &Member::subgraph), repeatsAlike);
        std::vector<Definition> others;
        for (const Concept &other : m_library.concepts()) {
            if (other.id == group.id || other.isPlainProlog())
                continue;
            append(others, other.definitions);
            append(others, mapped(other.members, &Member::subgraph));
        }
        std::vector<Definition> negatives = artificialNegatives(positives);
        append(negatives, separable(std::move(others), positives));
        std::optional<Definition> definition = induce(positives, negatives, m_work.stop);
        const bool staysWhole = definition && definition->objects.size() >= parts &&
                                (hasRing(*definition) || std::ranges::none_of(positives, hasRing));
        return staysWhole ? definition : std::nullopt;
    }

    void adopt(const DiscoveryStep &step)
    {
        m_library.put(step.result);
        if (step.kind == DiscoveryStep::Kind::Found)
            ++m_found;
        if (step.kind == DiscoveryStep::Kind::Generalised || step.kind == DiscoveryStep::Kind::Completed)
            m_recogniser.emplace(m_scene, m_library, m_work);
    }

    /// By the definition if that reaches as far as the subgraph does, and else by the subgraph.
    void compress(const Concept &group, const Proposal &proposal, bool damaged)
    {
        const Definition &definition = group.definitions.front();
        if (!damaged && !proposal.placement.apart.empty() &&
            definition.objects.size() == proposal.subgraph.objects.size()) {
            const CompressedScene::Placement placement = m_graph.place(definition, m_recogniser->instancesOf(group));
            if (placement.apart.size() >= proposal.placement.apart.size()) {
                fold(group, definition, placement);
                return;
            }
        }
        fold(group, proposal.subgraph, proposal.placement, damaged);
    }

    void fold(const Concept &group, const Definition &definition, const CompressedScene::Placement &placement,
              bool damaged = false)
    {
        m_graph.fold(group.name, definition, placement, damaged);
        m_folded[group.id] += damaged ? 0 : static_cast<int>(placement.apart.size());
    }

    const Scene &m_scene;
    Library m_library;
    const DiscoverySettings &m_settings;
    const Work &m_work;
    CompressedScene m_graph;
    std::optional<Recogniser> m_recogniser;
    Proposer m_proposer;
    std::set<std::string> m_relationNames;
    std::map<int, int> m_folded; ///< Instances in this scene, by concept.
    int m_found = 0;
};

} // namespace

void discover(const Scene &scene, Library library, const DiscoverySettings &settings,
              const std::function<void(const DiscoveryStep &)> &onStep, const Work &work)
{
    const Scene view = focused(scene, settings.leftOut);
    Discovery(view, std::move(library), settings, work).run(onStep);
}

} // namespace meno
