#include "core/revision/goals.h"

#include "core/base/disjoint_sets.h"

#include <unordered_map>

namespace meno {
namespace {

constexpr std::string_view seal = "$local";

bool mentionsCut(const Term &goal)
{
    return goal.is("!", 0) || (isControl(goal) && std::ranges::any_of(goal.args, mentionsCut));
}

void collect(const Term &term, VariableSet &names)
{
    if (term.isVariable())
        names.insert(term.name);
    for (const Term &arg : term.args)
        collect(arg, names);
}

void collectBound(const Term &goal, VariableSet &names)
{
    if (goal.is("findall", 3) || goal.is("aggregate_all", 3))
        collect(goal.args[2], names);
    else if (!onlyChecks(goal))
        collect(goal, names);
}

void unseal(Term &term, Substitution &names, VariableSet &taken)
{
    if (term.isAtom() && term.name.starts_with(seal)) {
        const auto [entry, isNew] = names.try_emplace(term.name);
        if (isNew)
            entry->second = freshVariable(taken);
        term = entry->second;
    }
    for (Term &arg : term.args)
        unseal(arg, names, taken);
}

} // namespace

int symbolCount(const Term &term)
{
    int count = 1;
    for (const Term &arg : term.args)
        count += symbolCount(arg);
    return count;
}

int symbolCount(const Clause &clause)
{
    int count = symbolCount(clause.head);
    for (const Term &goal : clause.body)
        count += symbolCount(goal);
    return count;
}

int symbolCount(const ClauseSet &clauses)
{
    int count = 0;
    for (const Clause &clause : clauses)
        count += symbolCount(clause);
    return count;
}

std::vector<std::vector<int>> positionsByPredicate(const ClauseSet &clauses)
{
    std::map<Predicate, std::size_t> numbers;
    std::vector<std::vector<int>> groups;
    for (const int position : indices(clauses.size())) {
        const auto [entry, isNew] = numbers.try_emplace(clauses[position].head.predicate(), groups.size());
        if (isNew)
            groups.emplace_back();
        groups[entry->second].push_back(position);
    }
    return groups;
}

bool isControl(const Term &goal)
{
    static const std::unordered_map<std::string_view, int> arities{
        {",", 2},       {";", 2},     {"->", 2},    {"*->", 2},           {"\\+", 1},
        {"not", 1},     {"once", 1},  {"call", 1},  {"ignore", 1},        {"forall", 2},
        {"findall", 3}, {"setof", 3}, {"bagof", 3}, {"aggregate_all", 3}, {"meno_at_least", 2}};
    const auto control = arities.find(goal.name);
    return control != arities.end() && control->second == goal.arity();
}

bool isComputed(const Term &goal)
{
    return goal.isVariable() || onlyChecks(goal) || isControl(goal) || goal.is("is", 2) || goal.is("=", 2) ||
           goal.is("=..", 2);
}

bool onlyChecks(const Term &goal)
{
    static const std::set<Predicate> checks{{"\\=", 2},    {"@>", 2},     {"@=<", 2},     {"@>=", 2},
                                            {"=@=", 2},    {"\\=@=", 2},  {"dif", 2},     {"not", 1},
                                            {"forall", 2}, {"var", 1},    {"nonvar", 1},  {"integer", 1},
                                            {"number", 1}, {"atomic", 1}, {"is_list", 1}, {"!", 0}};
    return isTest(goal) || checks.contains(goal.predicate());
}

bool hasCut(const Clause &clause)
{
    return std::ranges::any_of(clause.body, mentionsCut);
}

std::set<Predicate> calledBy(const Clause &clause)
{
    std::set<Predicate> called;
    for (const Term &goal : clause.body) {
        if (isControl(goal)) {
            Term copy = goal;
            forEachCall(copy, [&](const Term &call) { called.insert(call.predicate()); });
        } else {
            called.insert(goal.predicate());
        }
    }
    return called;
}

VariableSet variablesIn(const Term &term)
{
    VariableSet names;
    collect(term, names);
    return names;
}

VariableSet variablesIn(const Clause &clause)
{
    VariableSet names = variablesIn(clause.head);
    for (const Term &goal : clause.body)
        collect(goal, names);
    return names;
}

VariableSet boundBefore(const Terms &goals, int position)
{
    VariableSet names;
    for (int earlier = 0; earlier < position; ++earlier)
        collectBound(goals[earlier], names);
    return names;
}

Term freshVariable(VariableSet &taken, const std::string &wanted)
{
    constexpr int fewNames = 26;
    std::string name = wanted;
    // Among many names, starting from A each time would take quadratic time.
    for (int index = std::ssize(taken) < fewNames ? 0 : static_cast<int>(taken.size());
         name.empty() || !taken.insert(name).second; ++index)
        name = variableName(index);
    return variable(name);
}

Clause withLocalsSealed(const Clause &clause)
{
    Clause sealed = clause;
    for (const int position : indices(clause.body.size())) {
        const Term &goal = clause.body[position];
        if (!isControl(goal))
            continue;
        VariableSet visible = boundBefore(clause.body, position);
        collect(clause.head, visible);
        VariableSet results;
        collectBound(goal, results);
        for (int later = position + 1; later < std::ssize(clause.body); ++later) {
            std::ranges::copy_if(variablesIn(clause.body[later]), std::inserter(visible, visible.end()),
                                 [&](const std::string &name) { return results.contains(name); });
        }
        Substitution seals;
        for (const std::string &name : variablesOf(goal)) {
            if (!visible.contains(name))
                seals.emplace(name, atom(std::string(seal).append(std::to_string(seals.size()))));
        }
        sealed.body[position] = substituted(goal, seals);
    }
    return sealed;
}

Clause withLocalsUnsealed(const Clause &clause)
{
    Clause open = clause;
    VariableSet taken = variablesIn(clause);
    for (Term &goal : open.body) {
        Substitution names;
        unseal(goal, names, taken);
    }
    return open;
}

Clause linkedPart(const Clause &clause)
{
    if (clause.head.args.empty())
        return clause;
    const int head = static_cast<int>(clause.body.size());
    DisjointSets parts(head + 1);
    std::map<std::string, int> firstUse;
    for (int position = 0; position <= head; ++position) {
        const Term &literal = position == head ? clause.head : clause.body[position];
        for (const std::string &name : variablesIn(literal))
            parts.unite(position, firstUse.try_emplace(name, position).first->second);
        // A literal without arguments is about the example as a whole.
        if (literal.args.empty() || std::ranges::find_first_of(literal.args, clause.head.args) != literal.args.end())
            parts.unite(position, head);
    }
    const auto isLinked = [&](int position) { return parts.find(position) == parts.find(head); };
    return {clause.head,
            mapped(filtered(indices(head), isLinked), [&](int position) { return clause.body[position]; })};
}

Terms inRunnableOrder(const Term &head, std::vector<WaitingGoal> goals)
{
    Terms ordered;
    VariableSet bound;
    const auto takeIfReady = [&](WaitingGoal &waiting) {
        if (!std::ranges::all_of(waiting.inputs, [&](const std::string &name) { return bound.contains(name); }))
            return false;
        collectBound(waiting.goal, bound);
        ordered.push_back(std::move(waiting.goal));
        return true;
    };
    const auto takeAllReady = [&] {
        for (std::size_t before = 0; before != goals.size();) {
            before = goals.size();
            std::vector<WaitingGoal> rest;
            for (WaitingGoal &waiting : goals) {
                if (!takeIfReady(waiting))
                    rest.push_back(std::move(waiting));
            }
            goals = std::move(rest);
        }
    };
    // A caller need not bind the head, so it is relied on last.
    takeAllReady();
    collect(head, bound);
    takeAllReady();
    return ordered;
}

} // namespace meno
