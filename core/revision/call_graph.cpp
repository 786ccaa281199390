#include "core/revision/call_graph.h"

#include "core/base/ranges.h"
#include "core/prolog/program.h"
#include "core/revision/goals.h"

namespace meno {
namespace {

/// Stands for the predicates of a name, whatever their arity.
constexpr int anyArity = -1;

VariableSet among(const VariableSet &bound, const Term &goal)
{
    VariableSet names = variablesIn(goal);
    std::erase_if(names, [&](const std::string &name) { return !bound.contains(name); });
    return names;
}

/// Before its own body has bound it.
bool testsAnArgument(const Clause &clause)
{
    return std::ranges::any_of(indices(clause.body.size()), [&](int position) {
        const Term &goal = clause.body[position];
        return isComputed(goal) && !goal.is("=", 2) &&
               !std::ranges::includes(boundBefore(clause.body, position),
                                      among(variablesIn(clause.head), goal.is("is", 2) ? goal.args[1] : goal));
    });
}

/// Giving such a goal more of its arguments only selects among its answers.
bool takesMore(const Term &goal)
{
    return isComputed(goal) ? goal.is("is", 2) || goal.is("=", 2)
                            : prolog::mayBeBuiltIn(goal.predicate(), prolog::Trust::Sandboxed);
}

} // namespace

void CallGraph::add(const Clause &clause)
{
    const Predicate head = clause.head.predicate();
    const auto [entry, isNew] = m_calls.try_emplace(head);
    if (isNew)
        m_calls[{head.name, anyArity}].insert(head);
    if (hasCut(clause) || testsAnArgument(clause))
        m_testing.insert(head);
    for (Term goal : clause.body) {
        forEachCall(goal, [&calls = entry->second](const Term &call) {
            calls.insert(call.is("meno_instance", 2) ? Predicate{call.args[0].name, anyArity} : call.predicate());
        });
    }
}

void CallGraph::add(const ClauseSet &clauses)
{
    for (const Clause &clause : clauses)
        add(clause);
}

std::set<Predicate> CallGraph::calledFrom(const Predicate &predicate) const
{
    std::set<Predicate> reached;
    for (std::vector<Predicate> waiting{predicate}; !waiting.empty();) {
        const auto calls = m_calls.find(waiting.back());
        waiting.pop_back();
        if (calls == m_calls.end())
            continue;
        for (const Predicate &called : calls->second) {
            if (reached.insert(called).second)
                waiting.push_back(called);
        }
    }
    return reached;
}

std::set<Predicate> CallGraph::orderSensitive() const
{
    std::map<Predicate, std::set<Predicate>> reach;
    std::set<Predicate> roots = m_testing;
    for (const auto &[predicate, calls] : m_calls) {
        reach[predicate] = calledFrom(predicate);
        if (reach[predicate].contains(predicate))
            roots.insert(predicate);
        // A library predicate such as length/2 may need its arguments too.
        for (const Predicate &called : calls) {
            if (!defines(called) && called.arity != anyArity && prolog::mayBeBuiltIn(called, prolog::Trust::Sandboxed))
                roots.insert(called);
        }
    }
    std::set<Predicate> sensitive = roots;
    for (const auto &[predicate, called] : reach) {
        if (std::ranges::any_of(called, [&](const Predicate &one) { return roots.contains(one); }))
            sensitive.insert(predicate);
    }
    return sensitive;
}

bool runsAlike(const Terms &body, const std::vector<int> &order, const std::set<Predicate> &sensitive)
{
    Terms reordered;
    for (const int position : order) {
        const Term &goal = body[position];
        if (isComputed(goal) || sensitive.contains(goal.predicate())) {
            const VariableSet before = among(boundBefore(body, position), goal);
            const VariableSet after = among(boundBefore(reordered, static_cast<int>(reordered.size())), goal);
            if (takesMore(goal) ? !std::ranges::includes(after, before) : after != before)
                return false;
        }
        reordered.push_back(goal);
    }
    return true;
}

} // namespace meno
