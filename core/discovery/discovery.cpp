#include "core/discovery/discovery.h"

#include "core/base/ranges.h"
#include "core/discovery/proposer.h"
#include "core/induction/induce.h"
#include "core/induction/negatives.h"
#include "core/logic/lowering.h"

namespace meno {
namespace {

/// A subgraph that lacks something is a damaged copy if its concept is this many times commoner.
constexpr int rarity = 4;

class Discovery
{
public:
    Discovery(const Scene &scene, Library library, const DiscoverySettings &settings, const Work &work)
        : m_scene(scene), m_library(std::move(library)), m_settings(settings), m_work(work), m_graph(scene),
          m_recogniser(std::in_place, scene, m_library, work), m_proposer(m_graph, m_library, settings)
    {
        for (const Term &fact : scene.facts)
            m_relationNames.insert(fact.name);
    }

    void run(const std::function<void(const DiscoveryStep &)> &onStep)
    {
        compressByKnownConcepts();
        while (const std::optional<Proposal> proposal = mineNext()) {
            if (compressIfKnown(*proposal))
                continue;
            DiscoveryStep step =
                absorb({proposal->subgraph, m_scene.name, static_cast<int>(proposal->placement.apart.size())});
            if (m_work.stopped())
                return;
            step.bitsBefore = m_graph.bits();
            adopt(step);
            compress(step.result, *proposal, step.kind == DiscoveryStep::Kind::Damaged);
            step.bitsAfter = m_graph.bits();
            step.result.members.back().bitsSaved = step.bitsBefore - step.bitsAfter;
            m_library.put(step.result);
            onStep(step);
        }
    }

private:
    void compressByKnownConcepts()
    {
        for (const Concept &known : m_library.concepts()) {
            if (known.verdict == Verdict::Rejected || known.isPlainProlog() || m_work.stopped())
                continue;
            m_work.progress(phrase("discovery", "Looking for %1 in %2").arg(known.name).arg(m_scene.name), 0);
            for (const Definition &definition : known.definitions)
                m_graph.fold(known.name, definition, m_graph.place(definition, m_recogniser->instancesOf(known)));
        }
    }

    std::optional<Proposal> mineNext()
    {
        if (m_found >= m_settings.maxConcepts)
            return std::nullopt;
        const auto showProgress = [this](const Message &, double fraction) {
            m_work.progress(phrase("discovery", "Mining %1, concept %2").arg(m_scene.name).arg(m_found + 1),
                            (m_found + fraction) / m_settings.maxConcepts);
        };
        return m_proposer.next(*m_recogniser, {m_work.stop, showProgress});
    }

    bool compressIfKnown(const Proposal &proposal)
    {
        const auto isSame = [&](const Member &member) { return equivalent(member.subgraph, proposal.subgraph); };
        for (const Concept &known : m_library.concepts()) {
            const auto member = std::ranges::find_if(known.members, isSame);
            const bool isMember = member != known.members.end();
            if (isMember ||
                (known.origin == Origin::Discovered && equivalent(known.definitions.front(), proposal.subgraph))) {
                compress(known, proposal, isMember && member->damaged);
                return true;
            }
        }
        return false;
    }

    /// Adds a subgraph to the group it resembles and generalises that group's concept to cover it.
    /// If no consistent generalisation exists, the subgraph founds a group of its own.
    DiscoveryStep absorb(Member member) const
    {
        if (const Concept *closest = closestGroup(member.subgraph, m_library, m_settings.thresholds)) {
            Concept group = *closest;
            member.damaged = isDamagedCopy(member, group);
            group.members.push_back(member);
            if (member.damaged)
                return {DiscoveryStep::Kind::Damaged, group};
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

    bool isDamagedCopy(const Member &member, const Concept &group) const
    {
        const Definition &whole = group.definitions.front();
        const int edits = static_cast<int>(m_settings.thresholds.matchCost);
        return member.instances * rarity <= std::ranges::max(mapped(group.members, &Member::instances)) &&
               member.subgraph.objects.size() > 2 && subsumes(member.subgraph, whole) &&
               matchCost(member.subgraph, whole, edits) <= edits;
    }

    std::optional<Definition> generalisationOf(const Concept &group) const
    {
        // What the person accepted stays as they saw it, and no concept shrinks to a fragment of itself.
        const std::size_t parts = group.definitions.front().objects.size();
        if (group.verdict == Verdict::Accepted || group.members.back().subgraph.objects.size() < parts)
            return std::nullopt;

        const auto positives = mapped(filtered(group.members, std::not_fn(&Member::damaged)), &Member::subgraph);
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
        return definition && definition->objects.size() >= parts ? definition : std::nullopt;
    }

    void adopt(const DiscoveryStep &step)
    {
        m_library.put(step.result);
        if (step.kind == DiscoveryStep::Kind::Found)
            ++m_found;
        if (step.kind == DiscoveryStep::Kind::Generalised)
            m_recogniser.emplace(m_scene, m_library, m_work);
    }

    /// By the definition if that reaches as far as the subgraph does, and else by the subgraph.
    void compress(const Concept &group, const Proposal &proposal, bool damaged)
    {
        const Definition &definition = group.definitions.front();
        if (!damaged && definition.objects.size() == proposal.subgraph.objects.size()) {
            const CompressedScene::Placement placement = m_graph.place(definition, m_recogniser->instancesOf(group));
            if (placement.apart.size() >= proposal.placement.apart.size()) {
                m_graph.fold(group.name, definition, placement);
                return;
            }
        }
        m_graph.fold(group.name, proposal.subgraph, proposal.placement, damaged);
    }

    const Scene &m_scene;
    Library m_library;
    const DiscoverySettings &m_settings;
    const Work &m_work;
    CompressedScene m_graph;
    std::optional<Recogniser> m_recogniser;
    Proposer m_proposer;
    std::set<std::string> m_relationNames;
    int m_found = 0;
};

} // namespace

void discover(const Scene &scene, Library library, const DiscoverySettings &settings,
              const std::function<void(const DiscoveryStep &)> &onStep, const Work &work)
{
    Discovery(scene, std::move(library), settings, work).run(onStep);
}

} // namespace meno
