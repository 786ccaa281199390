#pragma once

#include "core/base/work.h"
#include "core/logic/scene.h"
#include "core/planning/model.h"

#include <deque>
#include <span>
#include <unordered_map>

namespace meno::planning {

/// Which of the facts that can change hold, by their numbers. It has no `false` at its end, so equal states are equal.
using Situation = std::vector<bool>;

struct Condition
{
    std::vector<int> needed;
    std::vector<int> barred;
    std::vector<std::vector<Condition>> choices; ///< Of each list, one must hold.

    bool holdsIn(const Situation &state) const;
};

struct Effect
{
    Condition condition;
    std::vector<int> added;
    std::vector<int> removed;
};

/// A ground method, or a ground action, which is the one way to do its task and has no subtasks.
struct Way
{
    Condition precondition;
    std::vector<int> subtasks;
    std::vector<Effect> effects;

    Situation after(const Situation &state) const;
};

/// The problem with numbers for its facts and tasks. A task is ground when it is first asked for, and what can never
/// change is settled then.
class Grounding
{
public:
    /// Thrown when the budget of bindings is spent, or the work is stopped.
    struct Cut : std::exception
    {
    };

    static constexpr int wholeProblem = 0; ///< The task whose ways are the problem's network.

    Grounding(const World &world, std::int64_t budget, std::stop_token stop);

    const Situation &start() const { return m_start; }
    /// Nothing if it can never hold.
    const std::optional<Condition> &goal() const { return m_goal; }

    int factCount() const { return static_cast<int>(m_facts.size()); }
    int taskCount() const { return static_cast<int>(m_tasks.size()); }
    const Term &termOf(int task) const { return m_tasks[task].term; }
    bool isAction(int task) const { return m_tasks[task].action != nullptr; }
    /// In the domain's order. The reference stays valid.
    const std::vector<Way> &waysOf(int task);
    std::int64_t bindingsTried() const { return m_tried; }

private:
    struct Task
    {
        Term term;
        const Action *action;
        std::optional<std::vector<Way>> ways{};
    };

    int numberOfTask(const Term &term);
    int numberOfFact(const Term &fact);
    void findChanging(const Formula &effect);
    Terms fixedFactsFor(const Method &method) const;
    void addWays(const Method &method, std::span<const Term> fixedFacts, const Substitution &binding,
                 std::vector<Way> &ways);
    bool match(const Term &pattern, const Term &ground, const Method &method, Substitution &binding) const;
    const Terms &candidatesFor(const Term &pattern);
    std::optional<Way> wayOf(const Action &action, const Term &step);
    bool require(const Formula &formula, const Substitution &binding, bool wanted, Condition &condition);
    void addEffects(const Formula &formula, const Substitution &binding, std::size_t target, Way &way);
    void spend();

    const World &m_world;
    std::int64_t m_budget;
    std::int64_t m_tried = 0;
    std::stop_token m_stop;
    std::vector<Method> m_methods;
    std::set<std::string> m_changing;
    TermSet m_fixed;
    std::unordered_map<Term, Terms, TermHash> m_fixedWith; ///< By a fact with one argument or none filled in.
    std::unordered_map<Term, int, TermHash> m_facts;
    std::unordered_map<Term, int, TermHash> m_taskNumbers;
    std::deque<Task> m_tasks;
    Situation m_start;
    std::optional<Condition> m_goal;
};

/// Methods for a task that any steps at all will do, or none.
std::vector<Method> methodsForAnySteps(const Domain &domain, const Term &task);

} // namespace meno::planning
