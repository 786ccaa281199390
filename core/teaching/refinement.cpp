#include "core/teaching/refinement.h"

#include "core/base/ranges.h"
#include "core/concepts/recogniser.h"
#include "core/logic/lowering.h"

namespace meno {
namespace {

constexpr const char *bindingRelation = "meno_binding";
constexpr const char *chosenRelation = "meno_chosen";
constexpr std::size_t maxValues = 150;

/// Of plain Prolog, only the head can be spoken of.
Definition baseOf(const Concept &known, int definition)
{
    if (!known.isPlainProlog())
        return known.definitions[definition];
    const Terms args = mapped(mapped(indices(known.predicate().arity), variableName), variable);
    return {{compound(known.name, args), {}}, variablesOf(args)};
}

Substitution bindingOf(const Terms &variables, const Terms &values)
{
    Substitution binding;
    for (const int index : indices(variables.size()))
        binding[variables[index].name] = values[index];
    return binding;
}

/// The recogniser tells how variables are bound only for a taught concept's head, so the probe is one.
std::optional<Substitution> bindingAmongChosen(const Definition &definition, Recogniser &recogniser)
{
    Definition probe = withoutParameters({definition.clause, definition.objects, definition.symmetric});
    Terms &body = probe.clause.body;
    const Terms variables = mapped(variablesOf(filtered(body, std::not_fn(isTest))), variable);
    probe.clause.head = compound("meno_probe", variables);
    append(body, mapped(probe.objects, [](const auto &name) { return compound(chosenRelation, {variable(name)}); }));
    std::ranges::rotate(body, body.end() - std::ssize(probe.objects));
    constexpr Recogniser::Budget firstMatch{0, 50'000'000};
    const Terms heads = recogniser.tryOut({.origin = Origin::Taught, .definitions = {probe}}, firstMatch).heads;
    if (heads.empty())
        return std::nullopt;
    Substitution binding = bindingOf(variables, heads[0].args);
    for (const Term &literal : filtered(body, isInstanceLiteral))
        binding[literal.args[1].name] = atom(literal.args[0].name + "_" + literal.args[1].name);
    return binding;
}

/// The definition of which the objects are an instance, and how it binds its variables to them.
std::optional<std::pair<int, Substitution>> matchOf(Scene scene, const Library &library, const Concept &known,
                                                    const Terms &objects, const Work &work)
{
    append(scene.facts, mapped(objects, [](const Term &each) { return compound(chosenRelation, {each}); }));
    Recogniser recogniser(scene, library, work);
    if (known.isPlainProlog()) {
        for (const Term &head : recogniser.matchesOf(known).heads) {
            Terms atoms = filtered(head.args, &Term::isAtom);
            sortUnique(atoms);
            if (atoms == objects)
                return {{0, bindingOf(baseOf(known, 0).clause.head.args, head.args)}};
        }
        return std::nullopt;
    }
    for (const int index : indices(known.definitions.size())) {
        const Concept alone{.origin = known.origin, .definitions = {known.definitions[index]}};
        if (!contains(recogniser.objectsOf(recogniser.tryOut(alone, recogniser.usualBudget())), objects))
            continue;
        if (std::optional<Substitution> binding = bindingAmongChosen(known.definitions[index], recogniser))
            return {{index, std::move(*binding)}};
    }
    return std::nullopt;
}

std::string freshValueName(const std::string &relation, const std::vector<std::string> &used)
{
    const bool isLetter = !relation.empty() && relation[0] >= 'a' && relation[0] <= 'z';
    const char initial = isLetter ? static_cast<char>(relation[0] - 'a' + 'A') : 'V';
    int number = 1;
    while (contains(used, initial + std::to_string(number)))
        ++number;
    return initial + std::to_string(number);
}

std::vector<Slot> slotsOf(const Definition &definition, const Substitution &binding)
{
    std::vector<Slot> slots;
    for (const Term &literal : definition.clause.body) {
        for (const int position : indices(literal.args.size())) {
            const Term &arg = literal.args[position];
            if (arg.isVariable() && !definition.isObject(arg) && binding.contains(arg.name) &&
                !contains(mapped(slots, &Slot::variable), arg.name))
                slots.push_back({arg.name, binding.at(arg.name), literal.name + "/" + std::to_string(position), false});
        }
    }
    return slots;
}

} // namespace

std::optional<InstanceExample> exampleFrom(const Scene &scene, const Library &library, const Concept &known,
                                           const Terms &objects, const Work &work)
{
    const auto match = matchOf(scene, library, known, objects, work);
    if (!match)
        return std::nullopt;
    const auto &[index, binding] = *match;
    const Definition base = baseOf(known, index);
    InstanceExample example{index, {.name = scene.name}};
    for (const auto &[name, value] : binding)
        example.scene.facts.push_back(compound(bindingRelation, {atom(name), value}));

    const Schema schema(scene);
    const Terms bound = substituted(mapped(base.objects, variable), binding);
    const Terms said = substituted(base.clause.body, binding);
    std::size_t values = 0;
    for (const Term &fact : scene.facts) {
        const Terms about = schema.objectsOf(fact);
        const auto isBound = [&](const Term &object) { return contains(bound, object); };
        if (about.empty() || about.size() == fact.args.size() || !std::ranges::all_of(about, isBound) ||
            contains(said, fact))
            continue;
        values += fact.args.size() - about.size();
        if (values > maxValues)
            break;
        example.scene.facts.push_back(fact);
        example.scene.declaredRoles[fact.predicate()] = mapped(indices(fact.args.size()), [&](int position) {
            return schema.isObject(fact, position) ? Role::Object : Role::Value;
        });
    }
    return example;
}

Refinement::Refinement(const Concept &known, const InstanceExample &example)
    : m_index(example.definition), m_base(baseOf(known, example.definition))
{
    const auto isBinding = [](const Term &fact) { return fact.is(bindingRelation, 2); };
    Substitution binding;
    std::map<Term, Term> variableFor;
    for (const Term &fact : filtered(example.scene.facts, isBinding)) {
        binding[fact.args[0].name] = fact.args[1];
        if (contains(m_base.objects, fact.args[0].name))
            variableFor[fact.args[1]] = variable(fact.args[0].name);
    }
    for (const std::string &object : m_base.objects)
        binding.try_emplace(object, atom(object));

    std::vector<std::string> used =
        variablesOf(mapped(known.definitions, [](const auto &each) { return each.clause.toTerm(); }));
    append(used, m_base.objects);
    const Schema schema(example.scene);
    for (const Term &fact : filtered(example.scene.facts, std::not_fn(isBinding))) {
        Term &literal = m_values.emplace_back(fact);
        for (const int position : indices(fact.args.size())) {
            if (schema.isObject(fact, position)) {
                literal.args[position] = variableFor[fact.args[position]];
                continue;
            }
            literal.args[position] = variable(used.emplace_back(freshValueName(fact.name, used)));
            binding[used.back()] = fact.args[position];
        }
    }

    Definition definition = m_base;
    std::erase_if(definition.clause.body, isTest);
    append(definition.clause.body, m_values);
    m_generalisation = {definition, slotsOf(definition, binding), {binding}, {}};
}

Terms Refinement::given() const
{
    return filtered(m_base.clause.body, isTest);
}

/// A value that nothing is said of stays out of the clause: an instance need not have it.
Terms Refinement::additionsFor(const Terms &constraints) const
{
    const Terms fresh = filtered(constraints, [this](const Term &goal) { return !contains(m_base.clause.body, goal); });
    const std::vector<std::string> constrained = variablesOf(fresh);
    Terms additions = filtered(m_values, [&](const Term &literal) {
        return std::ranges::any_of(variablesOf(literal), [&](const auto &name) { return contains(constrained, name); });
    });
    append(additions, fresh);
    return additions;
}

Concept Refinement::revised(Concept current, const Terms &before, const Terms &after) const
{
    for (const int index : indices(current.definitions.size())) {
        if (index != m_index && !current.isPlainProlog())
            continue;
        Clause &clause = current.definitions[index].clause;
        const Substitution own =
            current.isPlainProlog() ? bindingOf(m_base.clause.head.args, clause.head.args) : Substitution();
        const Terms old = substituted(additionsFor(before), own);
        std::erase_if(clause.body, [&](const Term &goal) { return contains(old, goal); });
        append(clause.body, substituted(additionsFor(after), own));
    }
    return current;
}

} // namespace meno
