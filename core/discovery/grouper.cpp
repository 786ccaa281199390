#include "core/discovery/grouper.h"

#include "core/base/ranges.h"
#include "core/discovery/shape.h"
#include "core/induction/induce.h"
#include "core/induction/negatives.h"
#include "core/logic/lowering.h"

namespace meno {
namespace {

/// A subgraph that lacks something is a damaged copy if its concept is this many times commoner.
constexpr int rarity = 4;

} // namespace

Grouper::Grouper(const Scene &scene, const Library &library, const Thresholds &thresholds, std::stop_token stop)
    : m_library(library), m_thresholds(thresholds), m_stop(std::move(stop))
{
    for (const Term &fact : scene.facts)
        m_relationNames.insert(fact.name);
}

bool Grouper::isDebris(const Member &piece) const
{
    return std::ranges::any_of(m_library.unrejected(), [&](const Concept *known) {
        return known->origin == Origin::Discovered && isRarePieceOf(*known, piece) && !isDamagedCopy(piece, *known);
    });
}

bool Grouper::saysNothingNew(const Definition &subgraph, int instances) const
{
    for (const int index : indices(subgraph.clause.body.size())) {
        const Term &literal = subgraph.clause.body[index];
        const Concept *whole = isInstanceLiteral(literal) ? m_library.named(literal.args[0].name) : nullptr;
        if (!whole || subgraph.objects.size() != 2 || !isArrangement(whole->definitions.front()) ||
            instances * 4 >= seenOf(*whole) * 3)
            continue;
        for (const Concept *part : m_library.partsOf(*whole)) {
            Definition narrower = subgraph;
            narrower.clause.body[index] = instanceLiteral(part->name, literal.args[1]);
            const auto isIt = [&](const Concept &known) { return isSameShape(known.definitions.front(), narrower); };
            if (std::ranges::any_of(m_library.concepts(), isIt) || saysNothingNew(narrower, instances))
                return true;
        }
    }
    return false;
}

DiscoveryStep Grouper::absorb(Member member) const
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
    if (const Concept *closest = closestGroup(member.subgraph, m_library, m_thresholds)) {
        Concept group = *closest;
        group.members.push_back(member);
        if (const std::optional<Definition> definition = generalisationOf(group)) {
            group.definitions = {tidied(group.name, *definition)};
            return {DiscoveryStep::Kind::Generalised, group};
        }
    }
    return found(member);
}

DiscoveryStep Grouper::found(const Member &member) const
{
    const std::string name = m_library.freshName(m_relationNames);
    Concept founded = m_library.draft(name, Origin::Discovered, {tidied(name, member.subgraph)});
    founded.members = {member};
    return {DiscoveryStep::Kind::Found, founded};
}

bool Grouper::isRarePieceOf(const Concept &group, const Member &member) const
{
    return member.instances * rarity <= seenOf(group) &&
           subsumes(unrolled(member.subgraph), unrolled(group.definitions.front()));
}

bool Grouper::isDamagedCopy(const Member &member, const Concept &group) const
{
    const int edits = static_cast<int>(m_thresholds.matchCost);
    if (member.subgraph.objects.size() <= 2 || member.instances * rarity > seenOf(group))
        return false;
    // What it lacks may take several edits. Anything else is damage only if it is one wrong label.
    const int allowed = isRarePieceOf(group, member) ? edits : std::min(edits, 1);
    return matchCost(member.subgraph, unrolled(group.definitions.front()), allowed) <= allowed;
}

/// The first copies that were seen may have been the damaged ones.
bool Grouper::isCompletedBy(const Member &member, const Concept &group) const
{
    const auto isBuiltOnIt = [&](const Concept &other) { return contains(m_library.partsOf(other), &group); };
    if (group.members.empty() || group.verdict != Verdict::Open || group.definitions.size() > 1 ||
        std::ranges::any_of(m_library.concepts(), isBuiltOnIt) || isBuiltOnIt({.definitions = {member.subgraph}}))
        return false;
    const Definition piece = unrolled(group.definitions.front());
    const Definition whole = unrolled(member.subgraph);
    const int edits = static_cast<int>(m_thresholds.matchCost);
    const bool isRarer = seenOf(group) * (hasRing(whole) && !hasRing(piece) ? 1 : rarity) <= member.instances;
    return isRarer && subsumes(piece, whole) && matchCost(piece, whole, edits) <= edits;
}

std::optional<Definition> Grouper::generalisationOf(const Concept &group) const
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
    std::optional<Definition> definition = induce(positives, negatives, m_stop);
    const bool staysWhole = definition && definition->objects.size() >= parts &&
                            (hasRing(*definition) || std::ranges::none_of(positives, hasRing));
    // The new member may be the only one that repeats as the clause does, and must not just take its place.
    return staysWhole && subsumes(*definition, group.definitions.front()) ? definition : std::nullopt;
}

int Grouper::seenOf(const Concept &known) const
{
    const auto here = m_folded.find(known.id);
    int most = here == m_folded.end() ? 0 : here->second;
    for (const Member &member : known.members)
        most = std::max(most, member.instances);
    return most;
}

} // namespace meno
