#include "core/discovery/discovery.h"

#include "core/base/ranges.h"
#include "core/discovery/focus.h"
#include "core/discovery/grouper.h"
#include "core/discovery/proposer.h"
#include "core/discovery/shape.h"
#include "core/discovery/wheels.h"

namespace meno {
namespace {

/// With fewer instances than this, a concept may be an accident of a small scene.
constexpr int proof = 5;

/// The count of a wheel's kind is always kept up, or it would rank below what is built on it.
bool hasOutgrown(int instances, int before, bool isKind)
{
    return isKind ? 2 * instances >= 3 * before : before < proof && instances >= 2 * before;
}

class Discovery
{
    using Wanted = Proposer::Wanted;
    using OnStep = std::function<void(const DiscoveryStep &)>;

public:
    Discovery(const Scene &scene, Library library, const DiscoverySettings &settings, const Work &work)
        : m_scene(scene), m_library(std::move(library)), m_settings(settings), m_work(work), m_graph(scene),
          m_recogniser(std::in_place, scene, m_library, work), m_proposer(m_graph, m_library, settings),
          m_grouper(scene, m_library, settings.thresholds, work.stop)
    {}

    void run(const OnStep &onStep)
    {
        const std::vector<Wheels> wheels = wheelsIn(m_scene);
        for (const Wheels &each : filtered(wheels, &Wheels::hasPlainRim))
            takeWheels(each, onStep);
        // A loose pair of atoms, once folded, would keep the ring that they belong to from being seen.
        compressByKnownConcepts(Wanted::Things, onStep);
        while (const std::optional<Nominee> thing = mineNext(Wanted::Things))
            take(*thing, onStep);
        for (const Wheels &each : filtered(wheels, std::not_fn(&Wheels::hasPlainRim)))
            takeWheels(each, onStep);
        takePairs(onStep);
        compressByKnownConcepts(Wanted::Any, onStep);
        while (const std::optional<Nominee> other = mineNext(Wanted::Any))
            take(*other, onStep);
    }

private:
    /// Kinds differ by one word, which grouping would generalise away, so each founds a group. One instance is enough,
    /// since it is the wheel that repeats.
    void takeWheels(const Wheels &wheels, const OnStep &onStep)
    {
        const CompressedScene unfolded(m_scene);
        const TieMeter meter(unfolded.graph(), unfolded.vocabulary());
        for (const Definition &kind : wheels.kinds) {
            const std::vector<Terms> instances = instancesOf(kind);
            const CompressedScene::Placement alone = unfolded.place(kind, instances);
            Nominee proposal{kind, m_graph.place(kind, instances), static_cast<int>(alone.apart.size()),
                             meter.tiesOf(alone.apart)};
            proposal.bitsAlone = proposal.placement.apart.empty() ? unfolded.bitsSavedBy(kind, alone) : 0;
            if (m_work.stopped() || instances.empty() || compressIfSameShape(proposal, true, onStep) ||
                m_found >= m_settings.maxConcepts)
                continue;
            onStep(taken(m_grouper.found(memberFor(proposal)), proposal));
        }
        // What is of no kind yet would only be mined for arcs.
        for (const Definition &piece : wheels.pieces)
            m_graph.fold({}, piece, placementOf(piece), true);
    }

    /// One table may have both a lamp on it and a chair before it, so all pairs are noted before any is folded.
    void takePairs(const OnStep &onStep)
    {
        std::vector<Nominee> pairs;
        while (std::optional<Nominee> pair = mineNext(Wanted::Pairs))
            pairs.push_back(std::move(*pair));
        for (Nominee &pair : pairs)
            pair.bitsAlone = m_graph.bitsSavedBy(pair.subgraph, pair.placement);
        for (Nominee &pair : pairs) {
            pair.placement = placementOf(pair.subgraph);
            if (m_graph.bitsSavedBy(pair.subgraph, pair.placement) <= 0)
                pair.placement = {};
            take(pair, onStep);
        }
    }

    void take(const Nominee &proposal, const OnStep &onStep)
    {
        if (compressIfKnown(proposal, onStep) || m_grouper.isDebris(memberFor(proposal)) ||
            m_grouper.saysNothingNew(proposal.subgraph, proposal.instances) || m_found >= m_settings.maxConcepts)
            return;
        DiscoveryStep step = m_grouper.absorb(memberFor(proposal));
        if (!m_work.stopped())
            onStep(taken(std::move(step), proposal));
    }

    Member memberFor(const Nominee &proposal) const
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

    DiscoveryStep taken(DiscoveryStep step, const Nominee &proposal)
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
            if (const std::optional<Nominee> wider = inMoreSizes(known)) {
                DiscoveryStep step{DiscoveryStep::Kind::Generalised, known};
                step.result.definitions = {tidied(known.name, wider->subgraph)};
                step.result.members.push_back(memberFor(*wider));
                onStep(taken(std::move(step), *wider));
                continue;
            }
            const bool isTrusted = known.verdict == Verdict::Accepted || known.origin != Origin::Discovered;
            // Two tables that both had a lamp make a concept, which must not hide the table once there are more.
            const bool isProven = m_grouper.seenOf(known) >= proof || known.members.empty();
            for (const Definition &definition : known.definitions) {
                const auto placement = m_graph.place(definition, m_recogniser->instancesOf(known));
                if (placement.apart.empty())
                    continue;
                if (wanted == Wanted::Any ||
                    (!isArrangement(definition) && (isTrusted || (isProven && standsWhole(definition, placement)))))
                    fold(known, definition, placement);
            }
        }
    }

    bool standsWhole(const Definition &definition, const CompressedScene::Placement &placement) const
    {
        const Nominee here{.subgraph = definition, .placement = placement, .ties = tiesOf(placement)};
        return here.distinctness() >= 0.8 && here.standsWhole();
    }

    Ties tiesOf(const CompressedScene::Placement &placement) const
    {
        if (placement.apart.empty())
            return {};
        const Graph graph = withoutHubs(m_graph.graph(), m_graph.vocabulary());
        return TieMeter(graph, m_graph.vocabulary()).tiesOf(placement.apart);
    }

    /// A concept of one size becomes a star or a chain when a scene has it in others.
    std::optional<Nominee> inMoreSizes(const Concept &known)
    {
        if (known.origin != Origin::Discovered || known.verdict == Verdict::Accepted || known.definitions.size() > 1)
            return std::nullopt;
        const std::optional<Definition> wider =
            RepeatFinder(m_graph, *m_recogniser, m_settings.maxVertices).reshaped(known.definitions.front(), 2);
        const auto isSame = [&](const Concept &other) { return isSameShape(other.definitions.front(), *wider); };
        if (!wider || !wider->repeats() || std::ranges::any_of(m_library.concepts(), isSame))
            return std::nullopt;
        const CompressedScene::Placement placement = placementOf(*wider);
        return Nominee{*wider, placement, static_cast<int>(placement.apart.size()), tiesOf(placement)};
    }

    std::optional<Nominee> mineNext(Wanted wanted)
    {
        if (m_found >= m_settings.maxConcepts)
            return std::nullopt;
        const auto showProgress = [this](const Message &, double fraction) {
            m_work.progress(phrase("discovery", "Mining %1, concept %2").arg(m_scene.name).arg(m_found + 1),
                            (m_found + fraction) / m_settings.maxConcepts);
        };
        return m_proposer.next(*m_recogniser, wanted, {m_work.stop, showProgress});
    }

    bool compressIfSameShape(const Nominee &proposal, bool isKind, const OnStep &onStep)
    {
        const auto isSame = [&](const Member &member) { return isSameShape(member.subgraph, proposal.subgraph); };
        for (const Concept &known : m_library.concepts()) {
            const auto member = std::ranges::find_if(known.members, isSame);
            const bool isMember = member != known.members.end();
            if (isMember ||
                (known.origin == Origin::Discovered && isSameShape(known.definitions.front(), proposal.subgraph))) {
                const bool isDamaged = isMember && member->damaged;
                if (known.verdict == Verdict::Rejected)
                    return true;
                if (isMember && !isDamaged && hasOutgrown(proposal.instances, member->instances, isKind))
                    onStep(taken(confirmed(known, member - known.members.begin(), proposal), proposal));
                else
                    compress(known, proposal, isDamaged);
                return true;
            }
        }
        return false;
    }

    bool compressIfKnown(const Nominee &proposal, const OnStep &onStep)
    {
        if (compressIfSameShape(proposal, false, onStep))
            return true;
        // An armchair is one concept, whether it is put as a chair with arms or part by part.
        const std::vector<Terms> instances = instancesOf(proposal.subgraph);
        const auto same = std::ranges::find_if(m_library.concepts(), [&](const Concept &known) {
            return !known.isPlainProlog() && m_recogniser->instancesOf(known) == instances;
        });
        if (same != m_library.concepts().end() && same->verdict != Verdict::Rejected)
            fold(*same, proposal.subgraph, proposal.placement);
        return same != m_library.concepts().end();
    }

    DiscoveryStep confirmed(Concept known, std::ptrdiff_t member, const Nominee &proposal) const
    {
        known.members.erase(known.members.begin() + member);
        known.members.push_back(memberFor(proposal));
        return {DiscoveryStep::Kind::Confirmed, std::move(known)};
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
    void compress(const Concept &group, const Nominee &proposal, bool damaged)
    {
        const Definition &definition = group.definitions.front();
        if (!damaged && !proposal.placement.apart.empty() &&
            definition.objects.size() == proposal.subgraph.objects.size()) {
            const CompressedScene::Placement placement = m_graph.place(definition, m_recogniser->instancesOf(group));
            if (std::ssize(placement.apart) >=
                std::ssize(proposal.placement.apart) + std::ssize(proposal.placement.near)) {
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
        m_grouper.noteInstances(group, damaged ? 0 : static_cast<int>(placement.apart.size()));
    }

    const Scene &m_scene;
    Library m_library;
    const DiscoverySettings &m_settings;
    const Work &m_work;
    CompressedScene m_graph;
    std::optional<Recogniser> m_recogniser;
    Proposer m_proposer;
    Grouper m_grouper;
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
