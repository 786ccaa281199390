#include "core/revision/skolemised.h"

#include "core/base/ranges.h"
#include "core/revision/call_graph.h"
#include "core/revision/goals.h"

namespace meno {
namespace {

constexpr const char *skolem = "$unknown";

} // namespace

Term skolemised(const Term &term)
{
    if (term.isVariable())
        return compound(skolem, {atom(term.name)});
    return {term.kind, term.name, mapped(term.args, skolemised)};
}

Term unskolemised(const Term &term)
{
    if (term.is(skolem, 1))
        return variable(term.args[0].name);
    return {term.kind, term.name, mapped(term.args, unskolemised)};
}

prolog::Clauses skolemisedProgram(const ClauseSet &rules, const Terms &facts)
{
    prolog::Clauses program{.facts = mapped(filtered(facts, std::not_fn(isComputed)), skolemised)};
    CallGraph calls;
    calls.add(rules);
    std::set<Predicate> untabled;
    for (const Clause &rule : rules) {
        const Predicate predicate = rule.head.predicate();
        program.rules.push_back({rule, {}});
        if (calls.calledFrom(predicate).contains(predicate))
            program.tabled.insert(predicate);
        if (hasCut(rule) || std::ranges::any_of(rule.head.args, &Term::isCompound))
            untabled.insert(predicate);
    }
    std::erase_if(program.tabled, [&](const Predicate &predicate) { return untabled.contains(predicate); });
    return program;
}

prolog::Rule emptyDefinitionOf(const Predicate &predicate)
{
    const Terms blanks = mapped(mapped(indices(predicate.arity), variableName), variable);
    return {{compound(predicate.name, blanks), {atom("fail")}}, {}};
}

} // namespace meno
