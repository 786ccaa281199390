#include "core/teaching/example.h"

#include "core/base/ranges.h"
#include "core/concepts/recogniser.h"
#include "core/logic/lowering.h"
#include "core/logic/writer.h"

#include <cmath>
#include <utility>

namespace meno {
namespace {

constexpr std::size_t maxFacts = 1000;
constexpr std::size_t maxValues = 150;

/// Hands out variables that say what they stand for: S for the whole, A and B for parts, H1 and H2 for heights.
class Naming
{
public:
    Term forObject(bool isWhole)
    {
        std::string name = isWhole ? "S" : "A";
        for (int index = 0; !m_used.insert(name).second; ++index)
            name = variableName(index);
        return variable(name);
    }

    Term forValue(const std::string &relation)
    {
        const bool isLetter = !relation.empty() && relation[0] >= 'a' && relation[0] <= 'z';
        const char initial = isLetter ? static_cast<char>(relation[0] - 'a' + 'A') : 'V';
        int number = 1;
        while (!m_used.insert(initial + std::to_string(number)).second)
            ++number;
        return variable(initial + std::to_string(number));
    }

private:
    std::set<std::string> m_used;
};

/// The facts that can be reached from the head through shared objects, in the scene's order, mirrors left out.
Terms connectedFacts(const Term &head, const Terms &facts, const Schema &schema)
{
    std::unordered_map<Term, std::vector<int>, TermHash> factsAbout;
    for (const int index : indices(facts.size())) {
        for (const Term &object : schema.objectsOf(facts[index]))
            factsAbout[object].push_back(index);
    }
    std::set<int> reached;
    // A head of values alone, such as ell(5, 4), is described by the whole file.
    for (const auto &[object, about] : factsAbout) {
        if (schema.objectsOf(head).empty())
            reached.insert(about.begin(), about.end());
    }
    for (Terms pending = schema.objectsOf(head); !pending.empty();) {
        const Term object = std::move(pending.back());
        pending.pop_back();
        for (const int index : std::exchange(factsAbout[object], {})) {
            if (reached.insert(index).second)
                append(pending, schema.objectsOf(facts[index]));
        }
    }
    Terms connected;
    TermSet mirrors;
    for (const int index : reached) {
        if (mirrors.contains(facts[index]))
            continue;
        connected.push_back(facts[index]);
        if (schema.isSymmetric(facts[index]))
            mirrors.insert(mirrored(facts[index]));
    }
    return connected;
}

bool isBuiltOn(const Concept &whole, const std::string &name, const Library &library)
{
    std::vector<const Concept *> reached{&whole};
    for (std::size_t i = 0; i < reached.size(); ++i)
        append(reached, filtered(library.partsOf(*reached[i]), [&](auto *part) { return !contains(reached, part); }));
    return std::ranges::any_of(reached, [&](const Concept *each) { return each->name == name; });
}

/// Removes what is said about the inner objects of a recognised part, unless something outside touches them.
void hideInside(const Term &part, const Terms &objects, const Schema &schema, Terms &facts)
{
    const auto isInner = [&](const Term &object) { return object != part && contains(objects, object); };
    const auto isAboutInside = [&](const Term &fact) { return std::ranges::any_of(schema.objectsOf(fact), isInner); };
    const auto staysInside = [&](const Term &fact) {
        return std::ranges::all_of(schema.objectsOf(fact), [&](const Term &each) { return contains(objects, each); });
    };
    if (std::ranges::all_of(filtered(facts, isAboutInside), staysInside))
        std::erase_if(facts, isAboutInside);
}

Terms withKnownParts(const Scene &scene, const Terms &heads, const Library &library, const Work &work)
{
    const Schema schema(scene);
    Terms facts = scene.facts;
    Recogniser recogniser(scene, library, work);
    for (const Concept *known : library.inUse()) {
        if (known->origin == Origin::Discovered || known->predicate().arity != 1 ||
            isBuiltOn(*known, heads[0].name, library))
            continue;
        const std::vector<Terms> instances = recogniser.instancesOf(*known);
        for (const Term &found : recogniser.matchesOf(*known).heads) {
            const Term &part = found.args[0];
            if (std::ranges::any_of(heads, [&](const Term &head) { return contains(head.args, part); }))
                continue;
            if (!contains(facts, found))
                facts.push_back(found);
            const auto instance =
                std::ranges::find_if(instances, [&](const Terms &all) { return contains(all, part); });
            if (instance != instances.end())
                hideInside(part, *instance, schema, facts);
        }
    }
    return facts;
}

Generalisation variabilised(const Term &head, const Terms &facts, const Schema &schema)
{
    Generalisation result{.examples = {{}}};
    Definition &definition = result.definition;
    Naming naming;
    std::map<Term, Term> variableFor;
    const Terms wholes = schema.objectsOf(head);

    const auto generalised = [&](Term fact) {
        const Terms objects = schema.objectsOf(fact);
        const bool ofWhole = std::ranges::all_of(objects, [&](const Term &each) { return contains(wholes, each); });
        const Term original = fact;
        for (int position = 0; position < fact.arity(); ++position) {
            const Term &constant = original.args[position];
            Term &arg = fact.args[position];
            if (!schema.isObject(original, position)) {
                arg = naming.forValue(fact.name);
                result.slots.push_back({arg.name, constant, fact.name + "/" + std::to_string(position), ofWhole});
            } else if (variableFor.contains(constant)) {
                arg = variableFor[constant];
            } else {
                arg = variableFor[constant] = naming.forObject(contains(wholes, constant));
                definition.objects.push_back(arg.name);
            }
            result.examples[0][arg.name] = constant;
        }
        if (schema.isSymmetric(original))
            definition.symmetric.insert(fact.name);
        return fact;
    };
    definition.clause.head = generalised(head);
    definition.clause.body = linkedOrder(mapped(facts, generalised), variablesOf(definition.clause.head));
    return result;
}

/// How a further example binds the variables of a clause, if the clause holds of it.
std::optional<Substitution> bindingIn(Definition definition, const Term &head, Scene scene)
{
    const Term start = compound("meno_example", definition.clause.head.args);
    definition.clause.body.insert(definition.clause.body.begin(), start);
    scene.declaredSymmetric.merge(std::exchange(definition.symmetric, {}));
    scene.facts.push_back(compound(start.name, head.args));
    const FactStore store(scene.closedFacts());
    constexpr std::int64_t stepLimit = 1'000'000;
    return Query(store, lowered(definition, HeadAnswers::All)).first({stepLimit});
}

/// Keeps each literal in turn if every further example has it too.
void keepWhatAllShare(Generalisation &result, const Terms &heads, const Scene &scene, const Work &work)
{
    Definition &definition = result.definition;
    Terms &body = definition.clause.body;
    const auto others = std::span(heads).subspan(1);
    std::vector<std::string> known = variablesOf(definition.clause.head);
    for (const Term &literal : std::exchange(body, {})) {
        body.push_back(literal);
        const auto names = variablesOf(literal);
        const bool linked = std::ranges::any_of(names, [&](const auto &name) { return contains(known, name); });
        const auto holds = [&](const Term &head) { return bindingIn(definition, head, scene).has_value(); };
        if (linked && (work.stopped() || std::ranges::all_of(others, holds)))
            append(known, names);
        else
            body.pop_back();
    }
    std::erase_if(definition.objects, [&](const std::string &name) { return !contains(known, name); });
    std::erase_if(result.slots, [&](const Slot &slot) { return !contains(known, slot.variable); });
    for (const Term &head : others) {
        if (auto binding = bindingIn(definition, head, scene))
            result.examples.push_back(std::move(*binding));
    }
}

} // namespace

bool Slot::isNumeric() const
{
    constexpr double largestExact = 1e15;
    return value.isNumber() && std::abs(value.value()) < largestExact;
}

Clause Generalisation::exampleWith(Substitution values) const
{
    for (const std::string &object : definition.objects)
        values[object] = examples[0].at(object);
    Clause example = substituted(definition.clause, values);
    for (const Term &fact : Terms(example.body)) {
        if (definition.isSymmetric(fact))
            example.body.push_back(mirrored(fact));
    }
    return example;
}

Terms examplesOf(const Scene &scene)
{
    const Terms heads = mapped(filtered(scene.facts, [](const Term &fact) { return fact.is("example", 1); }),
                               [](const Term &fact) { return fact.args[0]; });
    if (heads.empty() || !std::ranges::all_of(heads, &Term::isCompound))
        throw Error(
            {scene.name}, phrase("teaching", "The file does not say which object is the example."),
            phrase("teaching", "Add a line such as example(ell(s)). where ell is the concept and s the object."));
    for (const Term &head : heads) {
        if (head.predicate() != heads[0].predicate())
            throw Error({scene.name},
                        phrase("teaching", "The examples are of two concepts, %1 and %2.")
                            .arg(text(heads[0].predicate()))
                            .arg(text(head.predicate())),
                        phrase("teaching", "Put each concept's examples in a file of its own."));
    }
    return heads;
}

Generalisation generalise(const Scene &scene, const Library &library, const Work &work)
{
    const Terms heads = examplesOf(scene);
    Scene described = scene;
    std::erase_if(described.facts,
                  [&](const Term &fact) { return fact.is("example", 1) || fact.predicate() == heads[0].predicate(); });
    const Terms given = described.facts;
    described.facts = withKnownParts(described, heads, library, work);

    Scene withHeads = described;
    append(withHeads.facts, heads);
    const Schema schema(withHeads);
    const Terms facts = connectedFacts(heads[0], described.facts, schema);
    Generalisation result = variabilised(heads[0], facts.size() > maxFacts ? Terms() : facts, schema);
    if (facts.size() > maxFacts || result.slots.size() > maxValues)
        throw Error({scene.name},
                    phrase("teaching", "The example is too large: it may have %1 facts and %2 values.")
                        .arg(maxFacts)
                        .arg(maxValues),
                    phrase("teaching", "Leave out the facts that do not matter to the concept."));
    if (heads.size() > 1)
        keepWhatAllShare(result, heads, described, work);
    if (result.definition.clause.body.empty())
        throw Error({scene.name},
                    heads.size() == 1 ? phrase("teaching", "No fact describes the example %1.").arg(text(heads[0]))
                                      : phrase("teaching", "The examples have nothing in common."),
                    phrase("teaching", "Check that the facts use the same name for the object, as in height(s, 5)."));

    const Terms held = substituted(result.definition.clause.body, result.examples[0]);
    result.otherFacts = filtered(given, [&](const Term &fact) { return !contains(held, fact); });
    return result;
}

} // namespace meno
