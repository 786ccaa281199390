#include "core/logic/clause.h"

#include "core/base/ranges.h"

#include <array>
#include <tuple>

namespace meno {

Clause Clause::fromTerm(const Term &term)
{
    return term.is(":-", 2) ? Clause{term.args[0], conjunctsOf(term.args[1])} : Clause{term, {}};
}

Term Clause::toTerm() const
{
    return body.empty() ? head : compound(":-", {head, conjunction(body)});
}

Clause substituted(const Clause &clause, const Substitution &substitution)
{
    return {substituted(clause.head, substitution), substituted(clause.body, substitution)};
}

bool isTest(const Term &goal)
{
    static constexpr std::array<std::string_view, 9> comparisons{"=:=", "=\\=", "<",    ">", "=<",
                                                                 ">=",  "==",   "\\==", "@<"};
    return goal.is("\\+", 1) || (goal.arity() == 2 && contains(comparisons, goal.name));
}

void forEachCall(Term &goal, const std::function<void(Term &)> &visit)
{
    static const std::map<Predicate, std::vector<int>> goalArguments{
        {{",", 2}, {0, 1}},         {{";", 2}, {0, 1}},   {{"->", 2}, {0, 1}},
        {{"*->", 2}, {0, 1}},       {{"\\+", 1}, {0}},    {{"not", 1}, {0}},
        {{"once", 1}, {0}},         {{"ignore", 1}, {0}}, {{"call", 1}, {0}},
        {{"forall", 2}, {0, 1}},    {{"^", 2}, {1}},      {{"findall", 3}, {1}},
        {{"setof", 3}, {1}},        {{"bagof", 3}, {1}},  {{"aggregate_all", 3}, {1}},
        {{"meno_at_least", 2}, {1}}};
    const auto control = goalArguments.find(goal.predicate());
    if (control != goalArguments.end()) {
        for (const int position : control->second)
            forEachCall(goal.args[position], visit);
    } else if (!goal.isVariable()) {
        visit(goal);
    }
}

Terms linkedOrder(Terms goals, std::vector<std::string> bound)
{
    std::vector<std::vector<std::string>> unbound = mapped(goals, [](const Term &goal) { return variablesOf(goal); });
    std::vector<bool> linked(goals.size(), false);
    std::vector<int> waiting = indices(goals.size());

    const auto bind = [&](const std::vector<std::string> &names) {
        for (const int goal : waiting) {
            if (std::erase_if(unbound[goal], [&](const std::string &name) { return contains(names, name); }) > 0)
                linked[goal] = true;
        }
    };
    const auto delay = [&](int goal) {
        const bool ready = unbound[goal].empty();
        return std::tuple(!ready, !ready && isTest(goals[goal]), !linked[goal]);
    };

    Terms ordered;
    while (!waiting.empty()) {
        bind(bound);
        const int next = *std::ranges::min_element(waiting, {}, delay);
        std::erase(waiting, next);
        bound = unbound[next];
        ordered.push_back(std::move(goals[next]));
    }
    return ordered;
}

} // namespace meno
