#include "core/formats/scene_evidence.h"

#include "core/base/ranges.h"
#include "core/concepts/recogniser.h"
#include "core/formats/lines.h"
#include "core/formats/mln_tokens.h"
#include "core/logic/writer.h"
#include "core/markov/concept_model.h"

namespace meno::markov {
namespace {

/// Named after the part whose type is rarest in it, which is the one that a person would point at.
Term nameOf(const Concept &known, const Terms &parts, const std::map<Term, std::string> &types)
{
    const auto typeOf = [&](const Term &part) { return types.contains(part) ? types.at(part) : std::string(); };
    const Term &named = *std::ranges::min_element(
        parts, {}, [&](const Term &part) { return std::ranges::count(parts, typeOf(part), typeOf); });
    return constantFor(known.name + "_" + plainText(named));
}

void addValuesOf(const Scene &scene, const std::map<Term, Terms> &wholes, Batch &batch)
{
    const Schema schema(scene);
    for (const Term &fact : scene.facts) {
        if (fact.arity() != 2 || !fact.args[1].isAtom() || schema.isObject(fact, 1))
            continue;
        const Term part = constantFor(plainText(fact.args[0]));
        const std::string name = predicateNameFor(fact.name);
        if (!wholes.contains(part))
            continue;
        if (!batch.model.declaration(name))
            batch.model.declarations.push_back({name, {"object", lowered(name)}});
        batch.evidence.push_back(
            {compound(name, {part, constantFor(plainText(fact.args[1]))}), Truth::True, {scene.name}});
    }
}

} // namespace

Batch withRecognised(Batch other, const Scene &scene, const Library &library, const Work &work)
{
    std::map<Term, std::string> types;
    for (const Term &fact : filtered(scene.facts, [](const Term &each) { return each.arity() == 1; }))
        types.emplace(fact.args[0], fact.name);

    Evidence evidence;
    std::map<Term, Terms> wholes; // Of each part.
    std::set<Term> taken;
    Recogniser recogniser(scene, library, work);
    for (const Concept *known : library.unrejected()) {
        for (const Terms &parts : filtered(recogniser.instancesOf(*known), std::not_fn(&Terms::empty))) {
            Term whole = nameOf(*known, parts, types);
            if (!taken.insert(whole).second)
                whole = constantFor(known->name + "_" + std::to_string(evidence.size() + 1));
            evidence.push_back({compound(kindPredicate, {whole, constantFor(known->name)}), Truth::True, {scene.name}});
            for (const Term &part : parts)
                wholes[constantFor(plainText(part))].push_back(whole);
        }
    }
    if (evidence.empty())
        throw Error({scene.name}, phrase("markov", "No concept of the library has an instance in this scene."),
                    phrase("markov", "Discover or teach its concepts first, in the same session."));
    if (!other.model.declaration(kindPredicate))
        other.model.declarations.push_back({kindPredicate, {"object", "category"}});
    addValuesOf(scene, wholes, other);

    for (Observation &observation : other.evidence) {
        const auto owners = observation.atom.isCompound() ? wholes.find(observation.atom.args[0]) : wholes.end();
        if (owners == wholes.end())
            evidence.push_back(observation);
        for (const Term &whole : owners == wholes.end() ? Terms() : owners->second) {
            observation.atom.args[0] = whole;
            evidence.push_back(observation);
        }
    }
    return {std::move(other.model), std::move(evidence)};
}

} // namespace meno::markov
