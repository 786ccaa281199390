#include "core/teaching/example.h"

#include "core/base/ranges.h"
#include "core/logic/lowering.h"
#include "core/logic/query.h"
#include "core/logic/writer.h"
#include "core/teaching/known_parts.h"

#include <cmath>
#include <utility>

namespace meno {

struct DescribedExamples
{
    Scene scene; ///< With its known parts.
    Terms given; ///< The facts as the file has them.
    Schema schema;
};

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
        if (auto binding = bindingIn(definition, head, scene)) {
            result.examples.push_back(std::move(*binding));
            result.heads.push_back(head);
        }
    }
}

Generalisation generalisationOf(const Terms &heads, const std::shared_ptr<const DescribedExamples> &source,
                                const Work &work)
{
    const auto &[scene, given, schema] = *source;
    const auto factsOf = [&](const Term &head) { return connectedFacts(head, source->scene.facts, source->schema); };
    const Terms facts = factsOf(heads[0]);
    Generalisation result = variabilised(heads[0], facts.size() > maxFacts ? Terms() : facts, schema);
    if (facts.size() > maxFacts || result.slots.size() > maxValues)
        throw Error({scene.name},
                    phrase("teaching", "The example is too large: it may have %1 facts and %2 values.")
                        .arg(maxFacts)
                        .arg(maxValues),
                    phrase("teaching", "Leave out the facts that do not matter to the concept."));
    result.heads = {heads[0]};
    result.source = source;
    const Terms ownFacts = result.exampleWith(result.examples[0]).body;
    const TermSet own(ownFacts.begin(), ownFacts.end());
    result.otherFacts = filtered(given, [&](const Term &fact) { return !own.contains(fact); });
    if (heads.size() > 1) {
        keepWhatAllShare(result, heads, scene, work);
        result.partial = std::ranges::all_of(
            heads, [&](const Term &head) { return factsOf(head).size() > result.definition.clause.body.size(); });
    }
    return result;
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

std::optional<Generalisation> Generalisation::without(const Terms &struck) const
{
    const auto stays = [&](const Term &literal) {
        return !contains(struck, literal) &&
               std::ranges::none_of(literal.args, [&](const Term &arg) { return contains(struck, arg); });
    };
    std::vector<std::string> reached = variablesOf(definition.clause.head);
    const bool hasWhole = std::ranges::any_of(reached, [&](auto &name) { return contains(definition.objects, name); });
    const auto isReached = [&](const std::string &name) { return contains(reached, name); };

    Generalisation result = *this;
    Terms &body = result.definition.clause.body;
    body.clear();
    for (const Term &literal : linkedOrder(filtered(definition.clause.body, stays), reached)) {
        const std::vector<std::string> names = variablesOf(literal);
        if (hasWhole && std::ranges::none_of(names, isReached))
            continue;
        body.push_back(literal);
        append(reached, filtered(names, std::not_fn(isReached)));
    }
    std::erase_if(result.definition.objects, std::not_fn(isReached));
    std::erase_if(result.slots, [&](const Slot &slot) { return !isReached(slot.variable); });
    return body.empty() ? std::nullopt : std::optional(std::move(result));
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
    Terms given = described.facts;
    described.facts = withKnownParts(described, heads, library, work);

    Scene withHeads = described;
    append(withHeads.facts, heads);
    const auto source = std::make_shared<const DescribedExamples>(
        DescribedExamples{std::move(described), std::move(given), Schema(withHeads)});
    for (const Term &head : heads) {
        if (connectedFacts(head, source->scene.facts, source->schema).empty())
            throw Error(
                {scene.name}, phrase("teaching", "No fact describes the example %1.").arg(text(head)),
                phrase("teaching", "Check that the facts use the same name for the object, as in height(s, 5)."));
    }
    return generalisationOf(heads, source, work);
}

Generalisation generaliseOnly(const std::vector<int> &examples, const Generalisation &all)
{
    Generalisation some =
        generalisationOf(mapped(examples, [&](int index) { return all.heads[index]; }), all.source, {});
    some.planner = all.planner;
    return some;
}

Substitution renamingBetween(const Generalisation &from, const Generalisation &to)
{
    const auto literalsOf = [](const Generalisation &each) {
        Terms literals = each.definition.clause.body;
        literals.push_back(each.definition.clause.head);
        return literals;
    };
    const Terms sources = literalsOf(from);
    const Terms facts = substituted(sources, from.examples[indexOf(from.heads, to.heads[0])]);
    Substitution renaming;
    for (const Term &literal : literalsOf(to)) {
        const int same = indexOf(facts, substituted(literal, to.examples[0]));
        for (int position = 0; same >= 0 && position < literal.arity(); ++position)
            renaming[sources[same].args[position].name] = literal.args[position];
    }
    return renaming;
}

} // namespace meno
