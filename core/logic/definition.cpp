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
    return result;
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
