#include "core/planning/model.h"

#include "core/base/ranges.h"

#include <array>

namespace meno::planning {

Substitution Signature::bindingFor(const Term &call) const
{
    Substitution binding;
    for (const int position : indices(parameters.size()))
        binding[parameters[position].name] = call.args[position];
    return binding;
}

bool Domain::isA(const std::string &type, const std::string &supertype) const
{
    std::vector<std::string> above{type};
    for (std::size_t index = 0; index < above.size(); ++index) {
        const auto [first, last] = supertypes.equal_range(above[index]);
        for (auto entry = first; entry != last; ++entry) {
            if (!contains(above, entry->second))
                above.push_back(entry->second);
        }
    }
    return supertype == "object" || contains(above, supertype);
}

const Action *Domain::action(const std::string &called) const
{
    const auto found = std::ranges::find(actions, called, &Action::name);
    return found == actions.end() ? nullptr : &*found;
}

World::World(Domain domain, Problem problem) : m_domain(std::move(domain)), m_problem(std::move(problem))
{
    m_objects["object"];
    for (const auto &[type, supertype] : m_domain.supertypes)
        m_objects[type];
    for (auto &[type, objects] : m_objects) {
        for (const Typed &object : m_problem.objects) {
            if (m_domain.isA(object.type, type))
                objects.push_back(atom(object.name));
        }
        sortUnique(objects);
    }
}

const Terms &World::objectsOf(const std::string &type) const
{
    return m_objects.at(type);
}

bool World::isA(const Term &object, const std::string &type) const
{
    return std::ranges::binary_search(objectsOf(type), object);
}

std::vector<Substitution> World::extensions(const Substitution &binding, const Typeds &variables) const
{
    std::vector<Substitution> all{binding};
    for (const Typed &each : variables) {
        std::vector<Substitution> longer;
        for (const Substitution &shorter : all) {
            for (const Term &object : objectsOf(each.type))
                longer.emplace_back(shorter)[each.name] = object;
        }
        all = std::move(longer);
    }
    return all;
}

std::vector<const Formula *> conjunctsOf(const Formula &formula)
{
    if (formula.kind != Formula::Kind::And)
        return {&formula};
    std::vector<const Formula *> all;
    for (const Formula &part : formula.parts)
        append(all, conjunctsOf(part));
    return all;
}

std::string pddlText(const Term &term)
{
    std::vector<std::string> words{term.name};
    append(words, mapped(term.args, &Term::name));
    return '(' + joined(words, " ") + ')';
}

std::string pddlText(const Formula &formula, const Substitution &binding)
{
    static constexpr std::array keywords{"and", "or", "not", "", "", "forall", "exists", "when"};
    if (formula.kind == Formula::Kind::Fact || formula.kind == Formula::Kind::Equal)
        return pddlText(substituted(formula.fact, binding));
    std::vector<std::string> words{keywords[static_cast<int>(formula.kind)]};
    const auto declared = mapped(formula.variables, [](const Typed &each) { return each.name + " - " + each.type; });
    if (!declared.empty())
        words.push_back('(' + joined(declared, " ") + ')');
    append(words, mapped(formula.parts, [&](const Formula &part) { return pddlText(part, binding); }));
    return '(' + joined(words, " ") + ')';
}

std::string planText(const Terms &steps)
{
    return joined(mapped(steps, [](const Term &step) { return pddlText(step) + '\n'; }), "");
}

} // namespace meno::planning
