#include "core/markov/refinement.h"

#include "core/base/ranges.h"
#include "core/markov/typing.h"

namespace meno::markov {
namespace {

bool isNegative(const Term &literal)
{
    return literal.is(connective::negation, 1);
}

Term atomOf(const Term &literal)
{
    return isNegative(literal) ? literal.args[0] : literal;
}

/// Every way to fill the arguments with the clause's variables and new ones.
Terms atomsOf(const Declaration &predicate, const VariableTypes &types)
{
    Terms atoms{{Term::Kind::Compound, predicate.name, {}}};
    for (const int position : indices(predicate.types.size())) {
        Terms choices{variable("new" + std::to_string(position))};
        for (const auto &[name, type] : types) {
            if (type == predicate.types[position])
                choices.push_back(variable(name));
        }
        Terms longer;
        for (const Term &start : atoms) {
            for (const Term &choice : choices)
                longer.emplace_back(start).args.push_back(choice);
        }
        atoms = std::move(longer);
    }
    return atoms;
}

bool hangsTogether(const Terms &clause)
{
    Terms reached{clause.front()};
    for (std::size_t index = 0; index < reached.size(); ++index) {
        const std::vector<std::string> names = variablesOf(reached[index]);
        for (const Term &literal : clause) {
            const auto isShared = [&](const Term &arg) { return contains(names, arg.name); };
            if (!contains(reached, literal) && std::ranges::any_of(atomOf(literal).args, isShared))
                reached.push_back(literal);
        }
    }
    return reached.size() == clause.size();
}

/// A conclusion about a variable that no condition has would be claimed of everything. Such clauses can fit well, by
/// counting their groundings, but nobody can read them.
bool concludesOfKnownThings(const Terms &clause)
{
    const std::vector<std::string> known = variablesOf(filtered(clause, isNegative));
    return std::ranges::all_of(variablesOf(clause), [&](const std::string &name) {
        const auto hasIt = [&](const Term &literal) { return contains(variablesOf(literal), name); };
        return contains(known, name) || std::ranges::all_of(clause, hasIt);
    });
}

} // namespace

Terms normalised(Terms clause)
{
    const auto rank = [](const Term &literal) { return std::pair(atomOf(literal).name, isNegative(literal)); };
    std::ranges::stable_sort(clause, {}, rank);
    Substitution renaming;
    for (const std::string &name : variablesOf(clause)) {
        // Not v, which is a connective.
        constexpr std::string_view letters = "xyzwutsrqp";
        const std::size_t count = renaming.size();
        renaming.emplace(
            name, variable(count < letters.size() ? std::string(1, letters[count]) : "x" + std::to_string(count)));
    }
    return substituted(clause, renaming);
}

std::set<Terms> neighboursOf(const Terms &clause, const Model &model, int mostLiterals, int mostVariables)
{
    std::set<Terms> neighbours;
    const auto add = [&](const Terms &each) {
        if (each.size() > 1 && std::ssize(variablesOf(each)) <= mostVariables && hangsTogether(each) &&
            concludesOfKnownThings(each))
            neighbours.insert(normalised(each));
    };
    for (const int index : indices(clause.size())) {
        Terms changed = clause;
        changed[index] = isNegative(clause[index]) ? atomOf(clause[index]) : negated(clause[index]);
        add(changed);
        changed.erase(changed.begin() + index);
        add(changed);
    }
    if (std::ssize(clause) >= mostLiterals)
        return neighbours;
    const VariableTypes types = typesOf(ruleOf(clause), model);
    const Terms present = mapped(clause, atomOf);
    for (const Declaration &predicate : model.declarations) {
        for (const Term &added :
             predicate.isFunction || predicate.types.empty() ? Terms() : atomsOf(predicate, types)) {
            if (contains(present, added))
                continue;
            Terms longer = clause;
            longer.push_back(added);
            add(longer);
            longer.back() = negated(added);
            add(longer);
        }
    }
    return neighbours;
}

Formula ruleOf(const Terms &clause)
{
    Terms conditions = mapped(filtered(clause, isNegative), atomOf);
    Terms conclusions = filtered(clause, std::not_fn(isNegative));
    if (conclusions.empty()) {
        conclusions.push_back(negated(conditions.back()));
        conditions.pop_back();
    }
    const Term conclusion = chained(connective::disjunction, conclusions);
    return Formula::of(conditions.empty() ? conclusion
                                          : compound(connective::implication,
                                                     {chained(connective::conjunction, conditions), conclusion}));
}

} // namespace meno::markov
