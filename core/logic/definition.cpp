#include "core/logic/definition.h"

#include "core/base/ranges.h"

namespace meno {

bool Definition::isObject(const Term &term) const
{
    return term.isVariable() && contains(objects, term.name);
}

Term instanceLiteral(const std::string &conceptName, Term object)
{
    return compound("meno_instance", {atom(conceptName), std::move(object)});
}

bool isInstanceLiteral(const Term &literal)
{
    return literal.is("meno_instance", 2);
}

bool isTypeLiteral(const Term &literal)
{
    return (literal.arity() == 1 && !isTest(literal)) || isInstanceLiteral(literal);
}

Clause shown(const Definition &definition)
{
    const auto show = [](const Term &literal) {
        return isInstanceLiteral(literal) ? compound(literal.args[0].name, {literal.args[1]}) : literal;
    };
    return {definition.clause.head, mapped(definition.clause.body, show)};
}

Definition tidied(const std::string &name, const Definition &definition)
{
    const Terms body = linkedOrder(definition.clause.body);
    std::vector<std::string> variables = variablesOf(body);
    std::ranges::stable_partition(variables, [&](const std::string &v) { return contains(definition.objects, v); });

    Definition result;
    Substitution renaming;
    for (const std::string &old : variables) {
        const std::string fresh = variableName(static_cast<int>(renaming.size()));
        renaming[old] = variable(fresh);
        if (contains(definition.objects, old))
            result.objects.push_back(fresh);
    }
    result.clause = {compound(name, mapped(result.objects, variable)), substituted(body, renaming)};
    for (const Term &literal : body) {
        if (definition.isSymmetric(literal))
            result.symmetric.insert(literal.name);
    }
    result.leastInChain = definition.leastInChain;
    for (const Definition::Limb &limb : definition.limbs)
        result.limbs.push_back({mapped(limb.objects, [&](const auto &old) { return renaming[old].name; }), limb.least});
    return result;
}

Term repeatsOf(const Definition &definition)
{
    if (definition.leastInChain > 0)
        return list({compound("chain", {integer(definition.leastInChain)})});
    return list(mapped(definition.limbs, [](const Definition::Limb &limb) {
        return compound("limb", {list(mapped(limb.objects, variable)), integer(limb.least)});
    }));
}

Definition withRepeats(Definition definition, const Term &repeats)
{
    const auto countIn = [](const Term &repeat) {
        return repeat.args.back().isInteger() ? static_cast<int>(std::clamp(repeat.args.back().value(), 1.0, 1e3)) : 2;
    };
    for (const Term &repeat : elementsOf(repeats)) {
        if (repeat.is("chain", 1) && definition.objects.size() == 2)
            definition.leastInChain = std::max(countIn(repeat), 2);
        const auto objects = filtered(repeat.is("limb", 2) ? variablesOf(repeat.args[0]) : std::vector<std::string>(),
                                      [&](const std::string &name) { return contains(definition.objects, name); });
        if (!objects.empty())
            definition.limbs.push_back({objects, countIn(repeat)});
    }
    return definition;
}

Definition unrolled(const Definition &definition, int extra)
{
    Definition result{definition.clause, definition.objects, definition.symmetric};
    // Copies the literals that mention `copied`. Their values are new too, unless the rest of the clause has them.
    const auto addCopy = [&](const std::vector<std::string> &copied, Substitution renaming, int number) {
        const auto isCopied = [&](const Term &literal) {
            return std::ranges::any_of(variablesOf(literal), [&](const auto &name) { return contains(copied, name); });
        };
        const Terms literals = filtered(definition.clause.body, isCopied);
        const std::vector<std::string> shared = variablesOf(filtered(definition.clause.body, std::not_fn(isCopied)));
        for (const std::string &name : variablesOf(literals)) {
            const bool isObject = contains(definition.objects, name);
            if (isObject ? contains(copied, name) : !contains(shared, name))
                renaming[name] = variable(name + "_" + std::to_string(number));
            if (isObject && contains(copied, name))
                result.objects.push_back(renaming[name].name);
        }
        append(result.clause.body, substituted(literals, renaming));
    };
    for (const Definition::Limb &limb : definition.limbs) {
        for (int number = 1; number < limb.least + extra; ++number)
            addCopy(limb.objects, {}, number);
    }
    for (int number = 2; definition.leastInChain > 0 && number < definition.leastInChain + extra; ++number)
        addCopy({definition.objects[1]}, {{definition.objects[0], variable(result.objects.back())}}, number);
    return definition.repeats() ? tidied(definition.clause.head.name, result) : definition;
}

Scene frozen(const Definition &definition)
{
    const Terms body = filtered(shown(definition).body, std::not_fn(isTest));
    Substitution atoms;
    for (const std::string &name : variablesOf(body))
        atoms[name] = atom("$" + name);

    Scene scene{.facts = substituted(body, atoms), .declaredSymmetric = definition.symmetric};
    for (const Term &literal : body) {
        scene.declaredRoles[literal.predicate()] = mapped(
            literal.args, [&](const Term &arg) { return definition.isObject(arg) ? Role::Object : Role::Value; });
    }
    return scene;
}

} // namespace meno
