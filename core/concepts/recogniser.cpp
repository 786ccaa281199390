#include "core/concepts/recogniser.h"

#include "core/base/ranges.h"
#include "core/blocks/block_scene.h"
#include "core/blocks/vocabulary.h"
#include "core/concepts/damage.h"
#include "core/concepts/repetition.h"
#include "core/logic/lowering.h"

#include <unordered_set>

namespace meno {
namespace {

using Instance = Recogniser::Instance;

constexpr std::size_t mostPieces = 2'000'000;

void keepMaximal(std::vector<Instance> &instances)
{
    if (std::ranges::all_of(instances, [&](const Instance &each) { return each.size() == instances[0].size(); }))
        return;
    std::unordered_map<Symbol, std::vector<const Instance *>> containing;
    for (const Instance &instance : instances) {
        for (const Symbol object : instance)
            containing[object].push_back(&instance);
    }
    instances = filtered(instances, [&](const Instance &inner) {
        const auto rarest = std::ranges::min_element(inner, {}, [&](Symbol each) { return containing[each].size(); });
        return !inner.empty() && std::ranges::none_of(containing[*rarest], [&](const Instance *outer) {
            return outer->size() > inner.size() && std::ranges::includes(*outer, inner);
        });
    });
}

} // namespace

Recogniser::Recogniser(const Scene &scene, const Library &library, Work work, prolog::Trust trust)
    : m_scene(scene), m_library(library), m_work(std::move(work)), m_trust(trust), m_store(scene.closedFacts())
{}

const Recogniser::Matches &Recogniser::matchesOf(const Concept &known)
{
    // Entered before it is filled, so that concepts which refer to each other end the recursion.
    const auto [entry, isNew] = m_known.try_emplace(known.name);
    if (!isNew)
        return entry->second;
    const Matches &matches = entry->second = tryOut(known, usualBudget());
    if (!matches.complete && !m_work.stopped())
        m_work.warn({{m_scene.name},
                     phrase("concepts", "%1 matches in too many ways to list them all; %2 instances are given.")
                         .arg(known.name)
                         .arg(matches.instances.size()),
                     phrase("concepts", "Reject it, or split the scene into smaller ones.")});
    return matches;
}

Recogniser::Matches Recogniser::tryOut(const Concept &candidate, const Budget &budget)
{
    Matches matches;
    if (candidate.isPlainProlog()) {
        matches = runAsProlog(candidate);
    } else {
        for (const Concept *part : m_library.partsOf(candidate))
            provide(*part);
        for (const Definition &definition : candidate.definitions)
            match(withoutParameters(definition), candidate.origin == Origin::Taught, budget, matches);
    }
    // The scene's facts are those of one parse in one turn, and the concept may have been taught from another.
    for (const Term &whole : blocks::instancesOf(candidate, m_scene, m_library, m_work)) {
        Terms objects = blocks::partsIn(m_scene.facts, whole);
        objects.push_back(whole);
        matches.heads.push_back(compound(candidate.name, {whole}));
        matches.instances.push_back(
            mapped(objects, [this](const Term &each) { return m_store.symbols().intern(each); }));
        sortUnique(matches.instances.back());
    }
    sortUnique(matches.heads);
    sortUnique(matches.instances);
    // In a list that was cut short, what is largest is unknown, and costly to guess.
    if (matches.complete)
        keepMaximal(matches.instances);
    return matches;
}

std::vector<Terms> Recogniser::objectsOf(const Matches &matches) const
{
    std::vector<Terms> instances = mapped(matches.instances, [this](const Instance &instance) {
        return mapped(instance, [this](Symbol object) { return m_store.symbols().term(object); });
    });
    std::ranges::for_each(instances, std::ranges::sort);
    std::ranges::sort(instances);
    return instances;
}

std::vector<Terms> Recogniser::damagedCopiesOf(const Concept &known)
{
    if (known.isPlainProlog())
        return {};
    // A copy may have whole things inside it, as an armchair has a chair. It is no piece of one.
    std::unordered_map<Symbol, std::vector<Instance>> wholesWith;
    std::unordered_set<Symbol> taken;
    for (const Concept *other : m_library.unrejected()) {
        if (other->isPlainProlog() || other->level > known.level)
            continue;
        const bool mayLieInside = other->level < known.level ||
                                  (other->id != known.id &&
                                   subsumes(unrolled(other->definitions.front()), unrolled(known.definitions.front())));
        for (const Instance &whole : matchesOf(*other).instances) {
            for (const Symbol object : whole) {
                wholesWith[object].push_back(whole);
                if (!mayLieInside)
                    taken.insert(object);
            }
        }
    }
    const auto isFresh = [&](const Instance &copy) {
        const auto liesInside = [&](const Instance &whole) {
            return whole.size() < copy.size() && std::ranges::includes(copy, whole);
        };
        return std::ranges::all_of(copy, [&](Symbol object) {
            return !taken.contains(object) && std::ranges::all_of(wholesWith[object], liesInside);
        });
    };
    for (const Instance &instance : matchesOf(known).instances)
        taken.insert(instance.begin(), instance.end());

    Matches copies;
    for (const Definition &definition : known.definitions) {
        for (Definition &variant : damagedVariantsOf(withoutParameters(definition))) {
            constexpr std::int64_t steps = 20'000'000;
            const Matches matches = tryOut({.definitions = {std::move(variant)}}, {usualBudget().instances, steps});
            for (const Instance &copy : matches.instances) {
                if (!isFresh(copy))
                    continue;
                taken.insert(copy.begin(), copy.end());
                copies.instances.push_back(copy);
            }
        }
    }
    return objectsOf(copies);
}

Terms Recogniser::objectsInInstancesOf(const Concept &known)
{
    Terms objects;
    for (const Terms &instance : instancesOf(known))
        append(objects, instance);
    sortUnique(objects);
    return objects;
}

/// Turns a concept's instances into the facts that `lowered` goals ask for.
void Recogniser::provide(const Concept &part)
{
    if (!m_providedConcepts.insert(part.name).second)
        return;
    const Matches &matches = matchesOf(part);
    const Symbol name = m_store.symbols().intern(atom(part.name));
    for (const Instance &instance : matches.instances) {
        const Symbol whole = m_store.symbols().internComposite(instance);
        m_store.add("meno_instance", {name, whole});
        for (const Symbol object : instance) {
            m_store.add("meno_part", {object, whole});
            m_store.add("meno_whole", {name, object, whole});
        }
    }
    for (const Term &head : matches.heads)
        m_store.add(head);
}

void Recogniser::provideEitherWay(const std::string &relation)
{
    const Relation *facts = m_store.relation({relation, 2});
    if (!facts || !m_providedRelations.insert(relation).second)
        return;
    const Symbol name = m_store.symbols().intern(atom(relation));
    for (int index = 0; index < facts->size(); ++index) {
        const auto pair = facts->row(index);
        m_store.add("meno_either", {name, pair[0], pair[1]});
        m_store.add("meno_either", {name, pair[1], pair[0]});
    }
}

void Recogniser::match(const Definition &definition, bool withHeads, const Budget &budget, Matches &matches)
{
    for (const std::string &relation : definition.symmetric)
        provideEitherWay(relation);
    const Query query(m_store, lowered(definition, withHeads ? HeadAnswers::All : HeadAnswers::One));
    const auto slots = filtered(mapped(definition.objects, [&](const auto &name) { return query.slotOf(name); }),
                                [](int slot) { return slot >= 0; });

    std::set<Instance> found;
    std::set<Term> heads;
    std::set<Instance> pieces;
    const auto record = [&](const Query::Bindings &bindings) {
        if (definition.repeats()) {
            pieces.insert(mapped(slots, [&](int slot) { return bindings[slot]; }));
            return pieces.size() <= mostPieces;
        }
        Instance instance;
        for (const int slot : slots)
            append(instance, m_store.symbols().parts(bindings[slot]));
        std::ranges::sort(instance);
        found.insert(std::move(instance));
        if (withHeads)
            heads.insert(substituted(definition.clause.head, query.substitution(bindings)));
        return found.size() <= budget.instances;
    };
    if (query.forEach(record, {budget.steps, m_work.stop}) != Query::Outcome::Exhausted)
        matches.complete = false;
    append(matches.instances, found);
    std::vector<Instance> wholes = assembled(definition, pieces);
    if (wholes.size() > budget.instances) {
        matches.complete = false;
        wholes.resize(budget.instances);
    }
    for (const Instance &parts : wholes) {
        Instance &instance = matches.instances.emplace_back();
        for (const Symbol part : parts)
            append(instance, m_store.symbols().parts(part));
        sortUnique(instance);
    }
    std::ranges::copy_if(heads, std::back_inserter(matches.heads), &Term::isGround);
}

Recogniser::Matches Recogniser::runAsProlog(const Concept &written)
{
    prolog::Clauses clauses{.facts = m_scene.closedFacts()};
    std::vector<const Concept *> needed{&written};
    for (std::size_t i = 0; i < needed.size(); ++i) {
        const Concept &each = *needed[i];
        if (!each.isPlainProlog()) {
            append(clauses.facts, matchesOf(each).heads);
            for (const Term &object : objectsInInstancesOf(each))
                clauses.facts.push_back(instanceLiteral(each.name, object));
            continue;
        }
        if (each.isTabled())
            clauses.tabled.insert(each.predicate());
        for (const Definition &definition : each.definitions)
            clauses.rules.push_back({definition.clause, {each.name}});
        append(needed, filtered(m_library.partsOf(each), [&](const Concept *part) { return !contains(needed, part); }));
    }

    Matches matches;
    matches.heads = prolog::derive(clauses, prolog::goalsFor({clauses.rules.front()}), m_trust, m_work);
    for (const Term &head : matches.heads) {
        Instance instance = mapped(filtered(head.args, &Term::isAtom),
                                   [this](const Term &object) { return m_store.symbols().intern(object); });
        sortUnique(instance);
        if (!instance.empty())
            matches.instances.push_back(std::move(instance));
    }
    return matches;
}

} // namespace meno
