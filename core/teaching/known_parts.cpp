#include "core/teaching/known_parts.h"

#include "core/base/ranges.h"
#include "core/concepts/lattice.h"
#include "core/concepts/recogniser.h"

namespace meno {
namespace {

struct KnownPart
{
    Term fact;     ///< Such as `tower(b1, 4)`.
    Term handle;   ///< Its one object, which stands for it.
    Terms objects; ///< All that it is made of.
};

Term traced(const Term &goal, const Term &trace)
{
    return compound("meno_traced", {goal, trace});
}

/// The rule as one that also gives the goals of its proof, as nested lists.
Clause tracing(const Clause &rule, const std::vector<Predicate> &defined)
{
    Clause result;
    Terms trace{rule.head};
    for (const Term &goal : rule.body) {
        const bool descends = contains(defined, goal.predicate());
        trace.push_back(descends ? variable("MenoTrace" + std::to_string(trace.size())) : goal);
        result.body.push_back(descends ? traced(goal, trace.back()) : goal);
    }
    result.head = traced(rule.head, list(trace));
    return result;
}

class PartFinder
{
public:
    PartFinder(const Scene &scene, const Library &library, const Work &work)
        : m_scene(scene), m_library(library), m_work(work), m_recogniser(scene, library, work), m_schema(scene),
          m_facts(scene.facts.begin(), scene.facts.end())
    {
        for (const Term &fact : scene.facts) {
            for (const Term &object : m_schema.objectsOf(fact))
                m_objects.insert(object);
        }
    }

    std::vector<KnownPart> partsThatAre(const Concept &known)
    {
        std::vector<KnownPart> parts;
        const Terms heads = filtered(m_recogniser.matchesOf(known).heads,
                                     [this](const Term &head) { return objectsIn(head).size() == 1; });
        const std::vector<Terms> instances = m_recogniser.instancesOf(known);
        for (const Term &head : heads) {
            const Term handle = objectsIn(head)[0];
            const auto instance = std::ranges::find_if(instances, [&](auto &all) { return contains(all, handle); });
            parts.push_back({head, handle, instance == instances.end() ? Terms() : *instance});
        }
        if (known.isPlainProlog() && !known.isTabled() && !parts.empty())
            followProofs(known, parts);
        return parts;
    }

private:
    Terms objectsIn(const Term &fact) const
    {
        return filtered(fact.args, [this](const Term &arg) { return m_objects.contains(arg); });
    }

    /// Plain Prolog says only that a head holds. What the part is made of is what its proof rests on, and a tower
    /// that is only a step in the proof of a higher one is no part of its own.
    void followProofs(const Concept &known, std::vector<KnownPart> &parts)
    {
        prolog::Program program(tracingProgram(known), prolog::Trust::Sandboxed);
        const Term trace = variable("Trace");
        TermSet steps;
        for (KnownPart &part : parts) {
            Terms pending = program.ask(trace, traced(part.fact, trace), {.answers = 1}, m_work.stop).found;
            while (!pending.empty()) {
                const Term goal = std::move(pending.back());
                pending.pop_back();
                append(pending, elementsOf(goal));
                if (m_facts.contains(goal))
                    append(part.objects, objectsIn(goal));
                else if (goal.predicate() == part.fact.predicate() && goal != part.fact)
                    steps.insert(goal);
            }
        }
        std::erase_if(parts, [&](const KnownPart &part) { return steps.contains(part.fact); });
    }

    prolog::Clauses tracingProgram(const Concept &known)
    {
        const std::vector<const Concept *> used = withItsParts(known, m_library);
        const auto defined = mapped(filtered(used, &Concept::isPlainProlog), &Concept::predicate);
        prolog::Clauses clauses{.facts = m_scene.closedFacts()};
        for (const Concept *each : used) {
            if (!each->isPlainProlog()) {
                append(clauses.facts, m_recogniser.matchesOf(*each).heads);
                continue;
            }
            for (const Definition &definition : each->definitions) {
                clauses.rules.push_back({definition.clause, {each->name}});
                clauses.rules.push_back({tracing(definition.clause, defined), {each->name}});
            }
        }
        return clauses;
    }

    const Scene &m_scene;
    const Library &m_library;
    const Work &m_work;
    Recogniser m_recogniser;
    Schema m_schema;
    TermSet m_facts;
    TermSet m_objects;
};

/// A link from outside to an inner object does not keep the inside open if the handle has the same link: a whole
/// that contains a tower contains its blocks.
void hideInside(const KnownPart &part, const Terms &wholes, const Schema &schema, Terms &facts)
{
    const auto isInner = [&](const Term &object) {
        return object != part.handle && contains(part.objects, object) && !contains(wholes, object);
    };
    const auto isAboutInside = [&](const Term &fact) { return std::ranges::any_of(schema.objectsOf(fact), isInner); };
    const auto canGo = [&](const Term &fact) {
        // A link to the whole would be lost, unless the part's own fact keeps it.
        const auto isOwn = [&](const Term &object) {
            return contains(part.objects, object) && (!contains(wholes, object) || contains(part.fact.args, object));
        };
        Term ofHandle = fact;
        std::ranges::replace_if(ofHandle.args, isInner, part.handle);
        return std::ranges::all_of(schema.objectsOf(fact), isOwn) || contains(facts, ofHandle);
    };
    if (std::ranges::all_of(filtered(facts, isAboutInside), canGo))
        std::erase_if(facts, isAboutInside);
}

} // namespace

Terms withKnownParts(const Scene &scene, const Terms &heads, const Library &library, const Work &work)
{
    Terms wholes;
    for (const Term &head : heads)
        append(wholes, head.args);

    PartFinder finder(scene, library, work);
    std::vector<KnownPart> parts;
    for (const Concept *known : library.inUse()) {
        const auto names = mapped(withItsParts(*known, library), &Concept::name);
        if (known->origin != Origin::Discovered && !contains(names, heads[0].name))
            append(parts, finder.partsThatAre(*known));
    }
    // A ring that the whole stands for is no part of it, by whichever of its atoms it is known.
    const auto ofWholes = filtered(parts, [&](const KnownPart &part) { return contains(wholes, part.handle); });
    std::erase_if(parts, [&](const KnownPart &part) {
        return std::ranges::any_of(ofWholes, [&](const KnownPart &other) {
            return other.fact.name == part.fact.name && other.objects == part.objects;
        });
    });

    Scene described = scene;
    for (const KnownPart &part : parts) {
        if (!contains(described.facts, part.fact))
            described.facts.push_back(part.fact);
    }
    const Schema schema(described);
    std::ranges::stable_sort(parts, std::greater(), [](const KnownPart &part) { return part.objects.size(); });
    for (const KnownPart &part : parts)
        hideInside(part, wholes, schema, described.facts);
    return described.facts;
}

} // namespace meno
