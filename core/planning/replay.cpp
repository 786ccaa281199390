#include "core/planning/replay.h"

#include "core/base/ranges.h"
#include "core/logic/scene.h"

namespace meno::planning {
namespace {

using enum Formula::Kind;

class Replay
{
public:
    explicit Replay(const World &world)
        : m_world(world), m_state(world.problem().start.begin(), world.problem().start.end())
    {}

    /// Gives the reason if the step cannot be taken.
    std::optional<Message> take(const Term &step, int number)
    {
        const auto about = [&](const Message &fault) { return fault.arg(number).arg(pddlText(step)); };
        const Action *action = m_world.domain().action(step.name);
        if (!action)
            return about(phrase("planning", "Step %1, %2, is no action of the domain."));
        if (action->parameters.size() != step.args.size())
            return about(phrase("planning", "Step %1, %2, should have %3 arguments.")).arg(action->parameters.size());
        for (const int position : indices(step.args.size())) {
            if (const std::string &type = action->parameters[position].type; !m_world.isA(step.args[position], type))
                return about(phrase("planning", "Step %1, %2, uses %3, which is no %4 of the problem."))
                    .arg(step.args[position].name)
                    .arg(type);
        }
        const Substitution binding = action->bindingFor(step);
        if (const std::optional<std::string> unmet = firstUnmet(action->precondition, binding))
            return about(phrase("planning", "Step %1, %2, needs %3, which does not hold.")).arg(*unmet);

        Terms added;
        Terms removed;
        collect(action->effect, binding, added, removed);
        for (const Term &fact : removed)
            m_state.erase(fact);
        m_state.insert(added.begin(), added.end());
        return std::nullopt;
    }

    std::optional<std::string> firstUnmet(const Formula &condition, const Substitution &binding) const
    {
        for (const Formula *part : conjunctsOf(condition)) {
            if (!holds(*part, binding))
                return pddlText(*part, binding);
        }
        return std::nullopt;
    }

private:
    bool holds(const Formula &formula, const Substitution &binding) const
    {
        const auto partHolds = [&](const Formula &part) { return holds(part, binding); };
        const auto holdsWith = [&](const Substitution &longer) { return holds(formula.parts[0], longer); };
        switch (formula.kind) {
        case Fact:
            return m_state.contains(substituted(formula.fact, binding));
        case Equal:
            return substituted(formula.fact.args[0], binding) == substituted(formula.fact.args[1], binding);
        case Not:
            return !partHolds(formula.parts[0]);
        case Or:
            return std::ranges::any_of(formula.parts, partHolds);
        case ForAll:
            return std::ranges::all_of(m_world.extensions(binding, formula.variables), holdsWith);
        case Exists:
            return std::ranges::any_of(m_world.extensions(binding, formula.variables), holdsWith);
        default:
            return std::ranges::all_of(formula.parts, partHolds);
        }
    }

    void collect(const Formula &effect, const Substitution &binding, Terms &added, Terms &removed) const
    {
        if (effect.kind == Fact) {
            added.push_back(substituted(effect.fact, binding));
        } else if (effect.kind == Not) {
            removed.push_back(substituted(effect.parts[0].fact, binding));
        } else if (effect.kind == When) {
            if (holds(effect.parts[0], binding))
                collect(effect.parts[1], binding, added, removed);
        } else {
            for (const Substitution &longer : m_world.extensions(binding, effect.variables)) {
                for (const Formula &part : effect.parts)
                    collect(part, longer, added, removed);
            }
        }
    }

    const World &m_world;
    TermSet m_state;
};

} // namespace

std::optional<Flaw> replay(const World &world, const Terms &steps)
{
    Replay replay(world);
    for (const int index : indices(steps.size())) {
        if (std::optional<Message> fault = replay.take(steps[index], index + 1))
            return Flaw{index + 1, std::move(*fault)};
    }
    if (const std::optional<std::string> unmet = replay.firstUnmet(world.problem().goal, {}))
        return Flaw{0, phrase("planning", "After the last step, the goal %1 does not hold.").arg(*unmet)};
    return std::nullopt;
}

} // namespace meno::planning
