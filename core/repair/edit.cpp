#include "core/repair/edit.h"

#include "core/base/ranges.h"
#include "core/logic/writer.h"

namespace meno::repair {

Term freshVariable(std::vector<std::string> &taken)
{
    int index = 0;
    while (contains(taken, variableName(index)))
        ++index;
    return variable(taken.emplace_back(variableName(index)));
}

std::string keyOf(const Definition &definition)
{
    Clause clause = definition.clause;
    Substitution renaming;
    const auto rename = [&](const std::vector<std::string> &names) {
        for (const std::string &name : names)
            renaming.try_emplace(name, variable(variableName(static_cast<int>(renaming.size()))));
    };
    rename(variablesOf(clause.head));
    std::ranges::stable_sort(clause.body, {}, &Term::name);
    rename(variablesOf(clause.body));
    clause = substituted(clause, renaming);
    std::ranges::sort(clause.body);
    return text(clause) + text(substituted(repeatsOf(definition), renaming));
}

Terms goalsLinkedTo(std::vector<std::string> variables, const Terms &body)
{
    const auto isLinked = [&](const Term &goal) {
        const std::vector<std::string> own = variablesOf(goal);
        return own.empty() || std::ranges::any_of(own, [&](const auto &name) { return contains(variables, name); });
    };
    for (std::size_t known = SIZE_MAX; known != variables.size();) {
        known = variables.size();
        append(variables,
               variablesOf(filtered(body, [&](const Term &goal) { return !isTest(goal) && isLinked(goal); })));
        sortUnique(variables);
    }
    return filtered(body, isLinked);
}

} // namespace meno::repair
