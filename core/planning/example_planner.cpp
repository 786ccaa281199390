#include "core/planning/example_planner.h"

#include "core/base/ranges.h"
#include "core/logic/writer.h"
#include "core/planning/demonstration.h"
#include "core/planning/grounding.h"

namespace meno::planning {
namespace {

using enum Formula::Kind;

constexpr int largestNumber = 10'000;

Term objectFor(const Term &value)
{
    return atom(value.isNumber() ? "n" + value.name : plainText(value));
}

Terms tasksAmong(const Terms &facts, const Domain &domain)
{
    Terms ordered = stepsAmong(facts);
    append(ordered, filtered(facts, [&](const Term &fact) { return !contains(ordered, fact); }));
    Terms tasks;
    for (const Term &fact : ordered) {
        if (std::optional<Term> task = taskFor(fact, domain))
            tasks.push_back(std::move(*task));
    }
    return tasks;
}

const Signature &signatureOf(const Term &task, const Domain &domain)
{
    const Action *action = domain.action(task.name);
    return action ? *action : *std::ranges::find(domain.tasks, task.name, &Signature::name);
}

/// Each object of the tasks, in order of use, with the narrowest type that it is used as.
Typeds objectsUsedBy(const Terms &tasks, const Domain &domain)
{
    Typeds objects;
    for (const Term &task : tasks) {
        for (const int position : indices(task.args.size())) {
            const Typed use{task.args[position].name, signatureOf(task, domain).parameters[position].type};
            const auto known = std::ranges::find(objects, use.name, &Typed::name);
            if (known == objects.end())
                objects.push_back(use);
            else if (domain.isA(use.type, known->type))
                *known = use;
        }
    }
    return objects;
}

Substitution bindingOf(const Typeds &choices, const Typeds &open, const World &world)
{
    Substitution binding;
    for (const Typed &choice : choices) {
        const auto taken = std::ranges::find_if(open, [&](const Typed &each) {
            return !binding.contains(each.name) && world.domain().isA(each.type, choice.type) &&
                   world.isA(atom(choice.name), each.type);
        });
        if (taken == open.end())
            throw Error(
                {},
                phrase("planning", "The concept has no %1 left that %2 could be.").arg(choice.type).arg(choice.name),
                phrase("planning", "Name an object of the problem. The concept's types are: %1.")
                    .arg(joined(mapped(open, &Typed::type), ", ")));
        binding[taken->name] = atom(choice.name);
    }
    return binding;
}

} // namespace

ExamplePlanner::ExamplePlanner(const World &world, const Terms &example)
    : m_domain(world.domain()), m_problem{.objects = world.problem().objects, .start = world.problem().start}
{
    assumeWhatIsNeeded(tasksAmong(stepsAmong(example), m_domain));
}

void ExamplePlanner::assumeWhatIsNeeded(const Terms &steps)
{
    TermSet settled;
    for (const Term &step : steps) {
        const Action *action = m_domain.action(step.name);
        if (!action)
            return;
        for (const Formula *formula : {&action->precondition, &action->effect}) {
            for (const Formula *part : conjunctsOf(*formula)) {
                const Formula &positive = part->kind == Not ? part->parts[0] : *part;
                const Term fact = substituted(positive.fact, action->bindingFor(step));
                if (positive.kind != Fact || !settled.insert(fact).second || formula == &action->effect)
                    continue;
                std::erase(m_problem.start, fact);
                if (part->kind == Fact)
                    m_problem.start.push_back(fact);
            }
        }
    }
}

World ExamplePlanner::worldOf(const Terms &facts) const
{
    Problem problem = m_problem;
    int largest = 0;
    const auto declared = [&](Term call, const Signature &signature) {
        for (const int position : indices(call.args.size())) {
            Term &arg = call.args[position];
            if (arg.isInteger())
                largest = static_cast<int>(std::clamp<double>(arg.value(), largest, largestNumber));
            arg = objectFor(arg);
            problem.objects.push_back({arg.name, signature.parameters[position].type});
        }
        return call;
    };
    Method &network = problem.network.emplace();
    for (const Term &task : tasksAmong(facts, m_domain))
        network.subtasks.push_back(declared(task, signatureOf(task, m_domain)));
    for (const Term &fact : facts) {
        if (const std::optional<Term> known = stateFactFor(fact, m_domain))
            problem.start.push_back(
                declared(*known, *std::ranges::find(m_domain.predicates, known->name, &Signature::name)));
    }
    declareNumbers(largest, problem);
    return {m_domain, std::move(problem)};
}

std::optional<Plan> ExamplePlanner::operator()(const Clause &instance, const Work &work) const
{
    constexpr int limit = 20'000;
    const World world = worldOf(instance.body);
    // Steps that are all actions leave nothing to search for.
    const Terms &tasks = world.problem().network->subtasks;
    if (std::ranges::all_of(tasks, [this](const Term &task) { return m_domain.action(task.name) != nullptr; }))
        return replay(world, tasks) ? std::nullopt : std::optional(planText(tasks));
    const Attempt attempt = findPlan(world, limit, {work.stop});
    return attempt.end == Attempt::End::Found ? std::optional(planText(attempt.steps)) : std::nullopt;
}

void ExamplePlanner::declareNumbers(int largest, Problem &problem) const
{
    const auto successor = std::ranges::find(m_domain.predicates, "successor", &Signature::name);
    if (successor == m_domain.predicates.end() || successor->parameters.size() != 2)
        return;
    for (int number = 0; number <= largest; ++number) {
        const Term object = objectFor(integer(number));
        problem.objects.push_back({object.name, successor->parameters[0].type});
        if (number > 0)
            problem.start.push_back(compound(successor->name, {objectFor(integer(number - 1)), object}));
    }
}

World worldRepeating(const Terms &facts, const World &world, const Typeds &choices, bool mayAddSteps)
{
    Domain domain = world.domain();
    for (const Term &step : stepsAmong(facts)) {
        if (!taskFor(step, domain))
            throw Error({}, phrase("planning", "The domain has no action or task %1.").arg(text(step.predicate())),
                        phrase("planning", "Give the domain of the plan that the concept was taught from."));
    }
    const Terms tasks = tasksAmong(facts, domain);
    const Typeds objects = objectsUsedBy(tasks, domain);
    Substitution roles = bindingOf(choices, objects, world);

    Method network;
    for (const Typed &object : objects) {
        if (roles.try_emplace(object.name, variable(object.name)).second)
            network.parameters.push_back(object);
        for (const Typed *earlier = objects.data(); earlier != &object; ++earlier) {
            const Formula same{Equal, compound("=", {roles[earlier->name], roles[object.name]})};
            network.precondition.parts.push_back({Not, {}, {same}});
        }
    }
    const Term anySteps = atom("any steps");
    for (const Term &task : tasks) {
        if (mayAddSteps)
            network.subtasks.push_back(anySteps);
        network.subtasks.push_back(
            compound(task.name, mapped(task.args, [&](const Term &arg) { return roles[arg.name]; })));
    }
    append(domain.methods, methodsForAnySteps(domain, anySteps));
    return {std::move(domain),
            {.objects = world.problem().objects, .start = world.problem().start, .network = network}};
}

} // namespace meno::planning
