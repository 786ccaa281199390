#include "sessions/realise_commands.h"

#include "core/base/ranges.h"
#include "core/blocks/building.h"
#include "core/blocks/vocabulary.h"
#include "core/formats/pddl_file.h"
#include "core/formats/scene_file.h"
#include "core/planning/demonstration.h"
#include "core/teaching/realisation.h"
#include "sessions/block_commands.h"
#include "sessions/scene_edits.h"

#include <QString>

namespace meno {
namespace {

/// The latest example that the concept was taught from. Null if it came from a file.
const Input *exampleOf(const State &state, int conceptId)
{
    const Input *example = nullptr;
    for (const LessonRecord &record : state.lessons)
        example = record.conceptId == conceptId && !record.refines() ? record.input.get() : example;
    return example;
}

/// The builder may have tried other sizes than the first that meet the clause.
Substitution withSizesOf(const blocks::Structure &structure, const Concept &shape, Substitution parameters)
{
    for (const int axis : blocks::axes) {
        if (contains(parametersOf(shape), blocks::sizeNames[axis]))
            parameters[blocks::sizeNames[axis]] = integer(blocks::boundsOf(structure).size[axis]);
    }
    return parameters;
}

std::map<std::string, Terms> objectsFor(const Terms &instance, const Wishes &wishes)
{
    const planning::World world = readPlanningProblem(wishes.problem, readPlanningDomain(wishes.domain));
    std::set<std::string> used;
    for (const Term &step : stepsAmong(instance)) {
        const std::optional<Term> task = taskFor(step, world.domain());
        if (const planning::Action *action = task ? world.domain().action(task->name) : nullptr) {
            for (const planning::Typed &parameter : action->parameters)
                used.insert(parameter.type);
        }
    }
    std::map<std::string, Terms> objects;
    for (const planning::Typed &object : world.problem().objects) {
        if (used.contains(object.type))
            objects[object.type].push_back(atom(object.name));
    }
    std::erase_if(objects, [](const auto &each) { return each.second.size() < 2; });
    return objects;
}

} // namespace

Wishes Wishes::usualFor(const State &state, int conceptId)
{
    const Input *example = exampleOf(state, conceptId);
    const auto sourceOf = [&](const std::string &text) {
        return prolog::Source{text.empty() ? "" : example->scene.name, text};
    };
    return example ? Wishes{{}, sourceOf(example->planningDomain), sourceOf(example->planningProblem)} : Wishes();
}

Definition Realisation::definition() const
{
    Definition whole = definitionOf(instance);
    whole.symmetric = Schema(Scene{.facts = instance.body}).symmetric();
    std::erase_if(whole.clause.body,
                  [&](const Term &fact) { return whole.isSymmetric(fact) && mirrored(fact) < fact; });
    return whole;
}

std::shared_ptr<const Input> Realisation::asScene(const State &state) const
{
    if (!blocks.empty())
        return blockInput(blocks, freeSceneName(state, instance.head.name, "xml"));
    Scene scene = domain == plansDomain && !steps.empty() ? demonstrationOf(steps, indices(steps.size()))
                                                          : Scene{.facts = instance.body};
    scene.name = freeSceneName(state, instance.head.name, "pl");
    std::string source = sceneText(scene);
    return std::make_shared<Input>(Input{std::move(scene), std::move(source)});
}

Term parameterValue(const std::string &word)
{
    bool isWhole = false;
    bool isNumber = false;
    const qlonglong whole = QString::fromStdString(word).toLongLong(&isWhole);
    const double number = QString::fromStdString(word).toDouble(&isNumber);
    return isWhole ? integer(whole) : isNumber && qIsFinite(number) ? real(number) : atom(word);
}

Realisation realise(const State &state, int conceptId, const Wishes &wishes, const Work &work)
{
    const Concept &known = *state.library.withId(conceptId);
    Realisation made{realised(known, state.library, wishes.parameters)};
    if (blocks::isOfBlocks(known)) {
        made.domain = blocks::domain;
        made.blocks = blocks::built(known, state.library, wishes.parameters, work);
        made.instance = realised(known, state.library, withSizesOf(made.blocks, known, wishes.parameters));
    } else if (std::ranges::any_of(made.instance.body, marksDemonstration)) {
        made.domain = plansDomain;
    } else if (const Input *example = exampleOf(state, conceptId)) {
        made.domain = example->scene.domain;
    }

    made.plan = genericPlanFor(made.instance);
    if (wishes.domain.name.empty())
        return made;
    try {
        if (made.domain == plansDomain && !wishes.problem.name.empty())
            made.objects = objectsFor(made.instance.body, wishes);
        made.steps = planFor(made.instance.body, wishes.domain, wishes.problem, wishes.choices, work);
        made.plan = planning::planText(made.steps);
    } catch (const Error &error) {
        made.noPlan = error.diagnostic();
    }
    return made;
}

} // namespace meno
