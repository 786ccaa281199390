#include "core/revision/lgg.h"

#include "core/base/ranges.h"
#include "core/logic/writer.h"
#include "core/revision/goals.h"
#include "core/revision/subsumption.h"

namespace meno {
namespace {

/// Gives each pair of differing terms one variable.
class AntiUnifier
{
public:
    /// No new variable gets a name that is `taken`, so none is mistaken for one of the clauses' own.
    explicit AntiUnifier(VariableSet taken) : m_taken(std::move(taken)) {}

    Term generalise(const Term &first, const Term &second)
    {
        if (!first.isVariable() && first.kind == second.kind && second.is(first.name, first.arity())) {
            Term general{first.kind, first.name, {}};
            for (int position = 0; position < first.arity(); ++position)
                general.args.push_back(generalise(first.args[position], second.args[position]));
            return general;
        }
        const auto [entry, isNew] = m_variables.try_emplace({first, second});
        if (isNew) {
            entry->second = first == second ? first : freshVariable(m_taken);
            m_pairs.emplace(entry->second.name, &entry->first);
        }
        return entry->second;
    }

    const std::pair<Term, Term> &pairOf(const std::string &name) const { return *m_pairs.at(name); }

    InverseSubstitution inverseFor(const Term &head, const Terms &body = {}) const
    {
        InverseSubstitution inverse;
        VariableSet seen;
        const auto note = [&](const Term &term) {
            for (const std::string &name : variablesOf(term)) {
                if (seen.insert(name).second)
                    inverse.push_back({name, pairOf(name).first, pairOf(name).second});
            }
        };
        note(head);
        std::ranges::for_each(body, note);
        return inverse;
    }

private:
    VariableSet m_taken;
    std::map<std::pair<Term, Term>, Term> m_variables;
    std::map<std::string, const std::pair<Term, Term> *> m_pairs;
};

/// Whether the goal at this position is what gives the term its value.
bool isResult(const Term &term, const Clause &clause, int position)
{
    const Term &goal = clause.body[position];
    if (!term.isVariable() || onlyChecks(goal) || boundBefore(clause.body, position).contains(term.name))
        return false;
    return goal.is("is", 2) ? goal.args[0] == term : true;
}

} // namespace

std::string text(const InverseSubstitution &inverse)
{
    const auto show = [](const InverseBinding &binding) {
        return binding.variable + "/(" + text(Terms{binding.first, binding.second}) + ")";
    };
    return "{" + joined(mapped(inverse, show), ", ") + "}";
}

LeastGeneral<Term> lgg(const Term &first, const Term &second)
{
    AntiUnifier pairs(variablesIn(Clause{first, {second}}));
    const Term general = pairs.generalise(first, second);
    return {general, pairs.inverseFor(general)};
}

std::int64_t lggSize(const Clause &first, const Clause &second)
{
    std::map<Predicate, std::int64_t> counts;
    for (const Term &goal : first.body)
        ++counts[goal.predicate()];
    std::int64_t size = 0;
    for (const Term &goal : second.body)
        size += counts[goal.predicate()];
    return size;
}

LeastGeneral<Clause> unreducedLgg(const Clause &first, const Clause &second, int mostLiterals)
{
    if (first.head.predicate() != second.head.predicate()) {
        throw Error({},
                    phrase("revision", "Clauses for %1 and for %2 have no generalisation in common.")
                        .arg(text(first.head.predicate()))
                        .arg(text(second.head.predicate())),
                    phrase("revision", "Give clauses whose heads have one name and one number of arguments."));
    }
    if (const std::int64_t size = lggSize(first, second); size > mostLiterals) {
        throw Error({},
                    phrase("revision", "The generalisation of %1 would have %2 literals, and the limit is %3.")
                        .arg(text(first.head.predicate()))
                        .arg(size)
                        .arg(mostLiterals),
                    phrase("revision", "Give fewer or shorter clauses, or raise the limit."));
    }

    const Clause left = withLocalsSealed(first);
    const Clause right = withLocalsSealed(second);
    VariableSet taken = variablesIn(first);
    taken.merge(variablesIn(second));
    AntiUnifier pairs(std::move(taken));
    const Term head = pairs.generalise(left.head, right.head);
    std::vector<WaitingGoal> goals;
    for (const int i : indices(left.body.size())) {
        const Term &goal = left.body[i];
        if (goal.isVariable() || hasCut({head, {goal}}))
            continue;
        for (int j = 0; j < std::ssize(right.body); ++j) {
            if (!right.body[j].is(goal.name, goal.arity()))
                continue;
            Term general = pairs.generalise(goal, right.body[j]);
            VariableSet inputs = isComputed(goal) && !goal.is("=", 2) ? variablesIn(general) : VariableSet();
            std::erase_if(inputs, [&](const std::string &name) {
                return isResult(pairs.pairOf(name).first, left, i) && isResult(pairs.pairOf(name).second, right, j);
            });
            goals.push_back({std::move(general), std::move(inputs)});
        }
    }
    const Clause general{head, inRunnableOrder(head, std::move(goals))};
    return {withLocalsUnsealed(general), pairs.inverseFor(general.head, general.body)};
}

Clause lgg(const ClauseSet &clauses, int mostLiterals, const std::stop_token &stop)
{
    Clause general = reduced(clauses.at(0), stop);
    for (std::size_t next = 1; next < clauses.size() && !stop.stop_requested(); ++next)
        general = reduced(unreducedLgg(general, reduced(clauses[next], stop), mostLiterals).general, stop);
    return general;
}

} // namespace meno
