#include "core/planning/demonstration.h"

#include "core/base/ranges.h"
#include "core/prolog/reader.h"

namespace meno {
namespace {

using planning::Formula;

/// Marks a step whose name Prolog has a use for, or that would pass for a measure, as `wait(s, 5)` would.
constexpr std::string_view stepSuffix = "_step";

std::string relationNamed(std::string name)
{
    std::ranges::transform(name, name.begin(),
                           [](unsigned char letter) { return letter == '-' ? '_' : std::tolower(letter); });
    return name;
}

bool isStep(const Term &fact)
{
    return (fact.arity() > 2 || (fact.arity() == 2 && fact.name.ends_with(stepSuffix))) && fact.args.back().isInteger();
}

template <typename Declared>
std::optional<Term> callAmong(const std::vector<Declared> &declared, const Term &fact, bool mayBeStep)
{
    const std::string relation = relationNamed(fact.name);
    for (const planning::Signature &each : declared) {
        const std::string name = relationNamed(each.name);
        if (relation != name && relation != std::string(name).append(stepSuffix))
            continue;
        if (fact.args.size() == each.parameters.size())
            return compound(each.name, fact.args);
        if (mayBeStep && isStep(fact) && fact.args.size() == each.parameters.size() + 2)
            return compound(each.name, Terms(fact.args.begin() + 1, fact.args.end() - 1));
    }
    return std::nullopt;
}

/// The facts that a step depends on or changes. A quantified variable in one stands for any object.
struct Footprint
{
    Terms read;
    Terms changed;

    void add(const Formula &formula, const Substitution &binding, bool isEffect)
    {
        if (formula.kind == Formula::Kind::Fact)
            (isEffect ? changed : read).push_back(substituted(formula.fact, binding));
        for (const int index : indices(formula.parts.size()))
            add(formula.parts[index], binding, isEffect && (formula.kind != Formula::Kind::When || index > 0));
    }

    bool disturbs(const Footprint &other) const
    {
        const auto mayBeOne = [](const Term &a, const Term &b) { return a.isVariable() || b.isVariable() || a == b; };
        const auto isChanged = [&](const Term &fact) {
            return std::ranges::any_of(changed, [&](const Term &each) {
                return each.name == fact.name && std::ranges::equal(each.args, fact.args, mayBeOne);
            });
        };
        return std::ranges::any_of(other.read, isChanged) || std::ranges::any_of(other.changed, isChanged);
    }
};

std::optional<Footprint> footprintOf(const Term &step, const planning::Domain &domain)
{
    const planning::Action *action = domain.action(step.name);
    if (!action || action->parameters.size() != step.args.size())
        return std::nullopt;
    Footprint footprint;
    footprint.add(action->precondition, action->bindingFor(step), false);
    footprint.add(action->effect, action->bindingFor(step), true);
    return footprint;
}

} // namespace

Scene demonstrationOf(const Terms &steps, const std::vector<int> &picked, const std::string &conceptName)
{
    Term whole = atom("s");
    while (std::ranges::any_of(steps, [&](const Term &step) { return contains(step.args, whole); }))
        whole.name += 's';

    Scene scene{.domain = plansDomain};
    if (!conceptName.empty())
        scene.facts.push_back(compound("example", {compound(conceptName, {whole})}));
    scene.facts.push_back(compound("demonstration", {whole}));
    for (const int index : picked) {
        Term fact = compound(relationNamed(steps[index].name), {whole});
        append(fact.args, steps[index].args);
        fact.args.push_back(integer(index + 1));
        if (fact.arity() == 2 || prolog::standingOf(fact.predicate()) != prolog::Standing::Free)
            fact.name += stepSuffix;
        std::vector<Role> roles(fact.arity() - 1, Role::Object);
        roles.push_back(Role::Value);
        scene.declaredRoles[fact.predicate()] = std::move(roles);
        scene.facts.push_back(std::move(fact));
    }
    return scene;
}

bool marksDemonstration(const Term &literal)
{
    return literal.is("demonstration", 1);
}

std::string actionNameIn(const Term &step)
{
    return step.name.substr(0, step.name.size() - (step.name.ends_with(stepSuffix) ? stepSuffix.size() : 0));
}

Terms stepsAmong(const Terms &facts)
{
    Terms steps = filtered(facts, isStep);
    std::ranges::stable_sort(steps, {}, [](const Term &step) { return step.args.back().value(); });
    return steps;
}

std::optional<Term> taskFor(const Term &fact, const planning::Domain &domain)
{
    const std::optional<Term> task = callAmong(domain.tasks, fact, true);
    return task ? task : callAmong(domain.actions, fact, true);
}

std::optional<Term> stateFactFor(const Term &fact, const planning::Domain &domain)
{
    return callAmong(domain.predicates, fact, false);
}

std::vector<std::pair<int, int>> requiredOrder(const Terms &steps, const planning::Domain &domain)
{
    const auto footprints = mapped(steps, [&](const Term &step) { return footprintOf(step, domain); });
    std::vector<std::pair<int, int>> pairs;
    std::vector<std::set<int>> earlierThan(steps.size());
    for (const int later : indices(steps.size())) {
        for (int earlier = later - 1; earlier >= 0; --earlier) {
            const auto &a = footprints[earlier];
            const auto &b = footprints[later];
            if (earlierThan[later].contains(earlier) || (a && b && !a->disturbs(*b) && !b->disturbs(*a)))
                continue;
            pairs.emplace_back(earlier, later);
            earlierThan[later].insert(earlier);
            earlierThan[later].insert(earlierThan[earlier].begin(), earlierThan[earlier].end());
        }
    }
    return pairs;
}

} // namespace meno
