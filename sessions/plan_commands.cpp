#include "sessions/plan_commands.h"

#include "core/base/ranges.h"
#include "core/formats/pddl_file.h"
#include "core/formats/plan_file.h"
#include "core/logic/writer.h"
#include "core/planning/demonstration.h"
#include "core/planning/example_planner.h"
#include "sessions/scene_commands.h"

#include <QDir>

namespace meno {
namespace {

using planning::Attempt;
using planning::World;

QFileInfo infoOf(const std::string &path)
{
    return QFileInfo(QString::fromStdString(path));
}

std::string foundNear(const std::string &path, const QStringList &stems)
{
    for (const QString &folder : {u"."_qs, u".."_qs}) {
        for (const QString &stem : stems) {
            for (const QString &suffix : {u".hddl"_qs, u".pddl"_qs}) {
                const QString candidate = QDir::cleanPath(infoOf(path).dir().filePath(folder + u'/' + stem + suffix));
                if (QFileInfo(candidate).isFile())
                    return candidate.toStdString();
            }
        }
    }
    return {};
}

prolog::Source sourceAt(const std::string &path, const Work &work)
{
    return path.empty() ? prolog::Source() : readSource(path, work);
}

World worldOf(const prolog::Source &domainFile, const prolog::Source &problemFile)
{
    if (domainFile.name.empty())
        throw Error({problemFile.name}, phrase("sessions", "The planning domain is missing."),
                    phrase("sessions", "Name it with --domain. To open a problem, have domain.hddl or domain.pddl "
                                       "beside it."));
    planning::Domain domain = readPlanningDomain(domainFile);
    if (!problemFile.name.empty())
        return readPlanningProblem(problemFile, std::move(domain));
    planning::Problem none{.objects = domain.constants};
    return {std::move(domain), std::move(none)};
}

Terms stepsOf(Attempt attempt, const World &world, const std::string &file, const Message &remedy = {})
{
    if (attempt.end != Attempt::End::Found)
        throw Error({file}, failureOf(attempt, world), remedy);
    if (const std::optional<planning::Flaw> flaw = replay(world, attempt.steps))
        throw Error({file}, flaw->cause);
    return std::move(attempt.steps);
}

void replayIn(const World &world, Demonstration &opened)
{
    // With a domain alone, only the actions' names can be known.
    opened.steps = speltAs(std::move(opened.steps), world.domain(), world.problem().objects);
    if (!opened.problem.name.empty())
        opened.flaw = replay(world, opened.steps);
}

std::string fileNameOf(const prolog::Source &source)
{
    return infoOf(source.name).fileName().toStdString();
}

Terms orderRequiredIn(const Generalisation &generalisation, const planning::Domain &domain)
{
    const Terms &body = generalisation.definition.clause.body;
    const Terms facts = substituted(body, generalisation.examples[0]);
    Terms tasks;
    Terms times;
    for (const Term &step : stepsAmong(facts)) {
        if (const std::optional<Term> task = taskFor(step, domain); task && task->arity() < step.arity()) {
            tasks.push_back(*task);
            times.push_back(body[indexOf(facts, step)].args.back());
        }
    }
    return mapped(requiredOrder(tasks, domain), [&](const auto &pair) {
        return compound(">", {times[pair.second], times[pair.first]});
    });
}

} // namespace

Demonstration openDemonstration(prolog::Source file, PlanningPaths given, const Work &work)
{
    const std::optional<PlanningFile> kind = planningFileOf(file.name, file.text);
    if (kind == PlanningFile::Domain)
        throw Error({file.name}, phrase("sessions", "This is a planning domain, which has no steps to show."),
                    phrase("sessions", "Open one of its problems, or a plan."));
    Demonstration opened{.plan = std::move(file), .wasPlanned = kind == PlanningFile::Problem};
    const std::string &path = opened.plan.name;
    if (!opened.wasPlanned) {
        PlanFile plan = readPlanFile(opened.plan);
        opened.steps = std::move(plan.steps);
        if (given.problem.empty())
            given.problem = foundNear(path, {infoOf(plan.problemPath).completeBaseName(),
                                             infoOf(path).completeBaseName(), infoOf(path).baseName()});
    }
    opened.problem = opened.wasPlanned ? opened.plan : sourceAt(given.problem, work);
    if (const std::string near = opened.problem.name.empty() ? path : opened.problem.name; given.domain.empty())
        given.domain = foundNear(near, {infoOf(near).baseName() + u"-domain"_qs, u"domain"_qs});
    opened.domain = sourceAt(given.domain, work);

    if (opened.wasPlanned) {
        const World world = worldOf(opened.domain, opened.problem);
        opened.steps = stepsOf(findPlan(world, planning::usualLimit, work), world, path);
    } else if (!opened.domain.name.empty()) {
        replayIn(worldOf(opened.domain, opened.problem), opened);
    } else {
        opened.problem = {};
    }
    if (opened.steps.empty())
        throw Error({path}, phrase("sessions", "The plan has no steps."),
                    phrase("sessions", "Open one that does something."));
    return opened;
}

Message noteOn(const Demonstration &demonstration)
{
    if (demonstration.flaw)
        return demonstration.flaw->cause;
    if (demonstration.problem.name.empty())
        return phrase("sessions", "The steps were not replayed, for want of their problem or their domain.");
    return (demonstration.wasPlanned ? phrase("sessions", "Meno found this plan for %1 in %2, and replayed it.")
                                     : phrase("sessions", "The steps replay without a fault in %1 and %2."))
        .arg(fileNameOf(demonstration.problem))
        .arg(fileNameOf(demonstration.domain));
}

std::shared_ptr<const Input> inputOf(const Demonstration &demonstration)
{
    Scene scene = demonstrationOf(demonstration.steps, indices(demonstration.steps.size()));
    scene.name = fileNameOf(demonstration.plan);
    return std::make_shared<Input>(Input{std::move(scene), demonstration.plan.text});
}

std::shared_ptr<const Input> pickedExample(const Demonstration &demonstration, const std::vector<int> &picked,
                                           const std::string &conceptName)
{
    const auto isStep = [&](int index) { return index >= 0 && index < std::ssize(demonstration.steps); };
    if (picked.empty() || !std::ranges::all_of(picked, isStep) || conceptName.empty())
        throw Error({demonstration.plan.name}, phrase("sessions", "An example needs a name, and steps of the plan."),
                    phrase("sessions", "Pick from the steps 1 to %1.").arg(demonstration.steps.size()));
    Scene scene = demonstrationOf(demonstration.steps, picked, conceptName);
    scene.name = fileNameOf(demonstration.plan);
    return std::make_shared<Input>(
        Input{std::move(scene), demonstration.plan.text, demonstration.domain.text, demonstration.problem.text});
}

std::shared_ptr<const Input> inDomain(const Input &example, const PlanningPaths &paths, const Work &work)
{
    const prolog::Source domain = sourceAt(paths.domain, work);
    const prolog::Source problem = sourceAt(paths.problem, work);
    const World world = worldOf(domain, problem);
    if (std::ranges::none_of(example.scene.facts,
                             [&](const Term &fact) { return taskFor(fact, world.domain()).has_value(); })) {
        work.warn({{domain.name},
                   phrase("sessions", "No fact of the example is a task or an action of this domain, so plans come "
                                      "from the generic one."),
                   phrase("sessions", "Give the domain a task for each kind of part, such as (tower ?t).")});
        return std::make_shared<Input>(example);
    }
    return std::make_shared<Input>(Input{example.scene, example.source, domain.text, problem.text});
}

Terms planInDomain(Generalisation &generalisation, const Input &example)
{
    if (example.planningDomain.empty())
        return {};
    const std::string &name = example.scene.name;
    const World world =
        worldOf({name, example.planningDomain}, {example.planningProblem.empty() ? "" : name, example.planningProblem});
    generalisation.planner =
        planning::ExamplePlanner(world, generalisation.exampleWith(generalisation.examples[0]).body);
    return orderRequiredIn(generalisation, world.domain());
}

Definition definitionOf(const Clause &instance)
{
    const Schema schema(Scene{.facts = instance.body});
    Definition definition{instance};
    for (Term &fact : definition.clause.body) {
        const Term ground = fact;
        for (const int position : indices(fact.args.size())) {
            if (!schema.isObject(ground, position))
                continue;
            fact.args[position].kind = Term::Kind::Variable;
            if (!definition.isObject(fact.args[position]))
                definition.objects.push_back(fact.args[position].name);
        }
    }
    for (Term &arg : definition.clause.head.args)
        arg = arg.isAtom() && contains(definition.objects, arg.name) ? variable(arg.name) : arg;
    return definition;
}

Plan genericPlanFor(const Clause &instance)
{
    if (std::ranges::any_of(instance.body, marksDemonstration))
        return joined(mapped(stepsAmong(instance.body), [](const Term &step) { return "do " + text(step) + '\n'; }),
                      "");
    return genericPlan(definitionOf(instance), {});
}

Terms planFor(const Terms &instance, const PlanningPaths &paths, const planning::Typeds &choices, const Work &work)
{
    return planFor(instance, sourceAt(paths.domain, work), sourceAt(paths.problem, work), choices, work);
}

Terms planFor(const Terms &instance, const prolog::Source &domain, const prolog::Source &problem,
              const planning::Typeds &choices, const Work &work)
{
    const World given = worldOf(domain, problem);
    const auto isTimedTask = [&](const Term &fact) {
        const std::optional<Term> task = taskFor(fact, given.domain());
        return task && task->arity() < fact.arity();
    };
    if (!problem.name.empty() && std::ranges::any_of(instance, isTimedTask)) {
        const World exactly = worldRepeating(instance, given, choices, false);
        if (Attempt attempt = findPlan(exactly, planning::usualLimit, work); attempt.end != Attempt::End::NoPlan)
            return stepsOf(std::move(attempt), exactly, problem.name);
        const World loosely = worldRepeating(instance, given, choices, true);
        return stepsOf(findPlan(loosely, planning::usualLimit / 10, work), loosely, problem.name,
                       phrase("sessions", "Choose other objects, or fewer."));
    }
    if (!choices.empty())
        throw Error({}, phrase("sessions", "Objects can be chosen only for a concept that was taught from a plan."),
                    phrase("sessions", "Give the domain of that plan, and a problem."));
    const World world = planning::ExamplePlanner(given, instance).worldOf(instance);
    if (world.problem().network->subtasks.empty())
        throw Error({domain.name}, phrase("sessions", "No fact of the concept is a task or an action of this domain."),
                    phrase("sessions", "Give the domain a task for each kind of part, such as (tower ?t)."));
    return stepsOf(findPlan(world, planning::usualLimit, work), world, domain.name);
}

} // namespace meno
