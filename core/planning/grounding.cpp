#include "core/planning/grounding.h"

#include "core/base/ranges.h"

namespace meno::planning {
namespace {

using enum Formula::Kind;

/// The key under which a fact is found by one argument, or by none if `kept` is -1.
Term blankedBut(Term fact, int kept)
{
    for (const int position : indices(fact.args.size())) {
        if (position != kept)
            fact.args[position] = Term();
    }
    return fact;
}

} // namespace

bool Condition::holdsIn(const Situation &state) const
{
    const auto holds = [&](int fact) { return fact < std::ssize(state) && state[fact]; };
    const auto someHolds = [&](const std::vector<Condition> &choice) {
        return std::ranges::any_of(choice, [&](const Condition &each) { return each.holdsIn(state); });
    };
    return std::ranges::all_of(needed, holds) && std::ranges::none_of(barred, holds) &&
           std::ranges::all_of(choices, someHolds);
}

Situation Way::after(const Situation &state) const
{
    Situation next = state;
    for (const bool adding : {false, true}) {
        for (const Effect &effect : effects) {
            if (!effect.condition.holdsIn(state))
                continue;
            for (const int fact : adding ? effect.added : effect.removed) {
                next.resize(std::max<std::size_t>(next.size(), fact + 1));
                next[fact] = adding;
            }
        }
    }
    while (!next.empty() && !next.back())
        next.pop_back();
    return next;
}

Grounding::Grounding(const World &world, std::int64_t budget, std::stop_token stop)
    : m_world(world), m_budget(budget), m_stop(std::move(stop)), m_methods(world.domain().methods)
{
    for (const Action &action : world.domain().actions)
        findChanging(action.effect);
    for (const Term &fact : world.problem().start) {
        if (m_changing.contains(fact.name)) {
            numberOfFact(fact);
        } else if (m_fixed.insert(fact).second) {
            for (int kept = -1; kept < fact.arity(); ++kept)
                m_fixedWith[blankedBut(fact, kept)].push_back(fact);
        }
    }
    m_start.assign(m_facts.size(), true);
    if (Condition goal; require(world.problem().goal, {}, true, goal))
        m_goal = std::move(goal);

    const Term whole = atom("the problem");
    numberOfTask(whole);
    if (const std::optional<Method> &network = world.problem().network)
        m_methods.emplace_back(*network).task = whole;
    else
        append(m_methods, methodsForAnySteps(world.domain(), whole));
}

const std::vector<Way> &Grounding::waysOf(int task)
{
    Task &entry = m_tasks[task];
    if (entry.ways)
        return *entry.ways;
    std::vector<Way> ways;
    if (std::optional<Way> way = entry.action ? wayOf(*entry.action, entry.term) : std::nullopt)
        ways.push_back(std::move(*way));
    for (const Method &method : m_methods) {
        if (Substitution binding; match(method.task, entry.term, method, binding))
            addWays(method, fixedFactsFor(method), binding, ways);
    }
    return entry.ways.emplace(std::move(ways));
}

int Grounding::numberOfTask(const Term &term)
{
    const auto [entry, isNew] = m_taskNumbers.try_emplace(term, taskCount());
    if (isNew)
        m_tasks.push_back({term, m_world.domain().action(term.name)});
    return entry->second;
}

int Grounding::numberOfFact(const Term &fact)
{
    return m_facts.try_emplace(fact, factCount()).first->second;
}

void Grounding::findChanging(const Formula &effect)
{
    if (effect.kind == Fact)
        m_changing.insert(effect.fact.name);
    for (const Formula &part : std::span(effect.parts).subspan(effect.kind == When ? 1 : 0))
        findChanging(part);
}

/// What the method and its own steps need that never changes. Joining these binds most of its parameters.
Terms Grounding::fixedFactsFor(const Method &method) const
{
    Terms facts;
    const auto take = [&](const Formula &condition, const Substitution &binding) {
        for (const Formula *part : conjunctsOf(condition)) {
            if (part->kind == Fact && !m_changing.contains(part->fact.name))
                facts.push_back(substituted(part->fact, binding));
        }
    };
    take(method.precondition, {});
    for (const Term &subtask : method.subtasks) {
        if (const Action *action = m_world.domain().action(subtask.name))
            take(action->precondition, action->bindingFor(subtask));
    }
    return facts;
}

void Grounding::addWays(const Method &method, std::span<const Term> fixedFacts, const Substitution &binding,
                        std::vector<Way> &ways)
{
    spend();
    if (!fixedFacts.empty()) {
        const Term pattern = substituted(fixedFacts[0], binding);
        for (const Term &fact : candidatesFor(pattern)) {
            if (Substitution longer = binding; match(pattern, fact, method, longer))
                addWays(method, fixedFacts.subspan(1), longer, ways);
        }
        return;
    }
    const auto isFree = [&](const Typed &parameter) { return !binding.contains(parameter.name); };
    if (const auto free = std::ranges::find_if(method.parameters, isFree); free != method.parameters.end()) {
        for (const Substitution &longer : m_world.extensions(binding, {*free}))
            addWays(method, {}, longer, ways);
        return;
    }
    if (Way way; require(method.precondition, binding, true, way.precondition)) {
        for (const Term &subtask : method.subtasks)
            way.subtasks.push_back(numberOfTask(substituted(subtask, binding)));
        ways.push_back(std::move(way));
    }
}

bool Grounding::match(const Term &pattern, const Term &ground, const Method &method, Substitution &binding) const
{
    if (!pattern.is(ground.name, ground.arity()))
        return false;
    for (int position = 0; position < pattern.arity(); ++position) {
        const Term &arg = pattern.args[position];
        const Term &object = ground.args[position];
        if (object != (arg.isVariable() ? binding.try_emplace(arg.name, object).first->second : arg))
            return false;
        if (arg.isVariable() &&
            !m_world.isA(object, std::ranges::find(method.parameters, arg.name, &Typed::name)->type))
            return false;
    }
    return true;
}

const Terms &Grounding::candidatesFor(const Term &pattern)
{
    const Terms *fewest = &m_fixedWith[blankedBut(pattern, -1)];
    for (const int position : indices(pattern.args.size())) {
        const Terms *some = pattern.args[position].isVariable() ? fewest : &m_fixedWith[blankedBut(pattern, position)];
        fewest = some->size() < fewest->size() ? some : fewest;
    }
    return *fewest;
}

std::optional<Way> Grounding::wayOf(const Action &action, const Term &step)
{
    spend();
    const Substitution binding = action.bindingFor(step);
    const auto fits = [&](const Typed &parameter) { return m_world.isA(binding.at(parameter.name), parameter.type); };
    Way way{.effects = {Effect()}};
    if (!std::ranges::all_of(action.parameters, fits) || !require(action.precondition, binding, true, way.precondition))
        return std::nullopt;
    addEffects(action.effect, binding, 0, way);
    return way;
}

/// Adds to `condition` that the formula's truth is `wanted`. False if it never can be.
bool Grounding::require(const Formula &formula, const Substitution &binding, bool wanted, Condition &condition)
{
    if (formula.kind == Not)
        return require(formula.parts[0], binding, !wanted, condition);
    if (formula.kind == Fact || formula.kind == Equal) {
        const Term fact = substituted(formula.fact, binding);
        if (!m_changing.contains(fact.name))
            return wanted == (formula.kind == Equal ? fact.args[0] == fact.args[1] : m_fixed.contains(fact));
        (wanted ? condition.needed : condition.barred).push_back(numberOfFact(fact));
        return true;
    }
    const bool needsAll = (formula.kind == And || formula.kind == ForAll) == wanted;
    std::vector<Condition> choice;
    for (const Substitution &longer : m_world.extensions(binding, formula.variables)) {
        for (const Formula &part : formula.parts) {
            if (needsAll && !require(part, longer, wanted, condition))
                return false;
            if (Condition option; !needsAll && require(part, longer, wanted, option))
                choice.push_back(std::move(option));
        }
    }
    return needsAll || !condition.choices.emplace_back(std::move(choice)).empty();
}

void Grounding::addEffects(const Formula &formula, const Substitution &binding, std::size_t target, Way &way)
{
    if (formula.kind == Fact) {
        way.effects[target].added.push_back(numberOfFact(substituted(formula.fact, binding)));
    } else if (formula.kind == Not) {
        way.effects[target].removed.push_back(numberOfFact(substituted(formula.parts[0].fact, binding)));
    } else if (formula.kind == When) {
        if (Effect effect{way.effects[target].condition}; require(formula.parts[0], binding, true, effect.condition)) {
            way.effects.push_back(std::move(effect));
            addEffects(formula.parts[1], binding, way.effects.size() - 1, way);
        }
    } else {
        for (const Substitution &longer : m_world.extensions(binding, formula.variables)) {
            for (const Formula &part : formula.parts)
                addEffects(part, longer, target, way);
        }
    }
}

void Grounding::spend()
{
    if (++m_tried > m_budget || m_stop.stop_requested())
        throw Cut();
}

std::vector<Method> methodsForAnySteps(const Domain &domain, const Term &task)
{
    std::vector<Method> methods(1, Method{{"no more steps"}, task});
    for (const Action &action : domain.actions) {
        const Terms args = mapped(action.parameters, [](const Typed &each) { return variable(each.name); });
        methods.push_back({action, task, action.precondition, {compound(action.name, args), task}});
    }
    return methods;
}

} // namespace meno::planning
