#include "core/teaching/constraint_library.h"

#include "core/base/ranges.h"
#include "core/logic/arithmetic.h"
#include "core/logic/writer.h"

#include <cmath>

namespace meno {
namespace {

constexpr int mostArguments = 4;
constexpr int mostPieces = 2000;

Term negated(Term goal)
{
    return compound("\\+", {std::move(goal)});
}

/// A clause can hold negations but no disjunctions.
Term anyOf(const Terms &tests)
{
    return tests.size() == 1 ? tests[0] : negated(conjunction(mapped(tests, negated)));
}

Substitution bindingOf(const Terms &variables, const Terms &values)
{
    Substitution binding;
    for (const int index : indices(variables.size()))
        binding[variables[index].name] = values[index];
    return binding;
}

bool isComputable(const Term &expression)
{
    if (!expression.isCompound())
        return expression.isVariable() || expression.isNumber();
    const Term trial = compound(expression.name, Terms(expression.args.size(), integer(1)));
    return !std::isnan(evaluated(trial)) && std::ranges::all_of(expression.args, isComputable);
}

int sizeOf(const Term &term)
{
    const std::vector<int> sizes = mapped(term.args, sizeOf);
    return std::accumulate(sizes.begin(), sizes.end(), 1);
}

/// Turns goals into tests by putting each rule's body in place of its calls.
class Unfolding
{
public:
    Unfolding(std::vector<Clause> rules, Place place) : m_rules(std::move(rules)), m_place(std::move(place))
    {
        const auto own = mapped(m_rules, [](const Clause &rule) { return rule.head.predicate(); });
        append(m_rules, filtered(standardConstraints(),
                                 [&](const Clause &rule) { return !contains(own, rule.head.predicate()); }));
    }

    /// `values` gives every variable that has a value.
    Term testFor(const Terms &goals, Substitution values)
    {
        Terms tests;
        for (const Term &goal : goals) {
            if (goal.is("is", 2) && goal.args[0].isVariable() && !values.contains(goal.args[0].name))
                values.emplace(goal.args[0].name, valueOf(goal.args[1], values));
            else
                append(tests, conjunctsOf(testFor(goal, values)));
        }
        if (tests.empty())
            throw refusal(phrase("teaching", "A constraint must compare something."));
        return conjunction(tests);
    }

private:
    Term testFor(const Term &goal, const Substitution &values)
    {
        const auto inner = [&](const Term &part) { return testFor(conjunctsOf(part), values); };
        if (goal.is("\\+", 1))
            return negated(inner(goal.args[0]));
        if (goal.is(";", 2))
            return anyOf(mapped(goal.args, inner));
        const Term call = valueOf(goal, values);
        static const std::map<std::string, std::string> synonyms{{"is", "=:="}, {"=", "=="}, {"\\=", "\\=="}};
        Term comparison = compound(synonyms.contains(call.name) ? synonyms.at(call.name) : call.name, call.args);
        if (!isTest(comparison) || comparison.name == "@<")
            return unfolded(call);
        if (comparison.name.ends_with("==") && std::ranges::any_of(comparison.args, &Term::isCompound))
            comparison.name = comparison.name == "==" ? "=:=" : "=\\=";
        if (isArithmeticComparison(comparison) && !std::ranges::all_of(comparison.args, isComputable))
            throw refusal(phrase("teaching", "Meno cannot compute %1.").arg(text(goal)));
        return comparison;
    }

    Term unfolded(const Term &call)
    {
        const auto rules = filtered(m_rules, [&](const Clause &c) { return c.head.predicate() == call.predicate(); });
        if (rules.empty() || contains(m_calling, call.predicate()))
            throw refusal(phrase("teaching", "A constraint cannot call %1 here.").arg(text(call.predicate())));
        m_calling.push_back(call.predicate());
        const Terms ways =
            mapped(rules, [&](const Clause &rule) { return testFor(rule.body, bindingOf(rule.head.args, call.args)); });
        m_calling.pop_back();
        return anyOf(ways);
    }

    Term valueOf(const Term &term, const Substitution &values)
    {
        for (const std::string &name : variablesOf(term)) {
            if (!values.contains(name))
                throw Error(m_place, phrase("teaching", "%1 has no value here.").arg(name),
                            phrase("teaching", "Use one of: %1.")
                                .arg(joined(mapped(values, [](const auto &each) { return each.first; }), ", ")));
        }
        Term value = substituted(term, values);
        m_pieces += sizeOf(value);
        if (m_pieces > mostPieces)
            throw refusal(phrase("teaching", "The constraint is too long."));
        return value;
    }

    Error refusal(Message cause) const
    {
        return {m_place, std::move(cause),
                phrase("teaching", "Use comparisons, + - * / // mod ** abs min max, and other constraints, "
                                   "without recursion.")};
    }

    std::vector<Clause> m_rules;
    Place m_place;
    std::vector<Predicate> m_calling;
    int m_pieces = 0;
};

Substitution themselves(const Terms &variables)
{
    return bindingOf(variables, variables);
}

void checkRuleHead(const Term &head, const Place &place)
{
    if (!head.isCompound() || head.arity() > mostArguments || head.args != mapped(variablesOf(head), variable))
        throw Error(
            place,
            phrase("teaching", "The arguments of a constraint are one to %1 different variables.").arg(mostArguments),
            phrase("teaching", "Write a rule such as: area(A, W, H) :- A =:= W * H."));
}

/// The built-in constraint that says the same, if the test only turns it round.
Term inUsualForm(Term test, const std::vector<Slot> &slots)
{
    if (!isTest(test) || test.arity() != 2)
        return test;
    Terms &sides = test.args;
    const bool isEquation = test.name == "==" || test.name == "=:=";
    if (test.name == "<" || (isEquation && !sides[0].isVariable()))
        test = compound(isEquation ? test.name : ">", {sides[1], sides[0]});
    const auto slot = std::ranges::find(slots, sides[0].name, &Slot::variable);
    if (isEquation && slot != slots.end() && slot->isNumeric() && !sides[1].isAtom())
        test.name = "=:=";
    if (test.name != "=:=" || sides[1].arity() != 2)
        return test;
    Terms operands = sides[1].args;
    if (operands[0].isNumber())
        std::ranges::reverse(operands);
    if (!operands[0].isVariable() || !operands[1].isNumber())
        return test;
    if (sides[1].name == "+")
        return compound("=:=", {operands[0], compound("-", {sides[0], operands[1]})});
    return sides[1].name == "*" ? compound("=:=", {sides[0], compound("*", operands)}) : test;
}

} // namespace

Constraint ConstraintRule::on(const Terms &args) const
{
    return {.kind = Constraint::Kind::Custom,
            .args = args,
            .test = substituted(test, bindingOf(head.args, args)),
            .name = head.name,
            .wording = wording};
}

const std::vector<Clause> &standardConstraints()
{
    static const std::vector<Clause> rules =
        mapped(prolog::read({
                   "constraints.pl",
#include "constraints.pl.inc"
               }),
               [](const prolog::Statement &statement) { return Clause::fromTerm(statement.term); });
    return rules;
}

ConstraintLibrary readConstraintLibrary(const prolog::Source &source)
{
    std::vector<Clause> rules;
    std::vector<Place> places;
    std::map<Term, std::string> wordings;
    for (const auto &[term, line] : prolog::read(source)) {
        if (term.is("wording", 2)) {
            wordings[term.args[0]] = plainText(term.args[1]);
        } else if (!term.is(":-", 1)) {
            places.push_back({source.name, line});
            checkRuleHead(rules.emplace_back(Clause::fromTerm(term)).head, places.back());
        }
    }
    if (rules.empty())
        throw Error({source.name}, phrase("teaching", "The file defines no constraint."),
                    phrase("teaching", "Write a rule such as: area(A, W, H) :- A =:= W * H."));

    ConstraintLibrary library;
    for (const int index : indices(rules.size())) {
        const Term &head = rules[index].head;
        const auto isSame = [&](const auto &rule) { return rule.head.predicate() == head.predicate(); };
        if (std::ranges::none_of(library, isSame) && !contains(standardConstraints(), rules[index]))
            library.push_back({head, Unfolding(rules, places[index]).testFor(Terms{head}, themselves(head.args)),
                               wordings[indicator(head.predicate())]});
    }
    return library;
}

Terms writtenConstraint(const std::string &text, const std::vector<Slot> &slots, const ConstraintLibrary &library)
{
    const auto rules = mapped(library, [](const auto &rule) { return Clause{rule.head, conjunctsOf(rule.test)}; });
    const Terms values = mapped(slots, [](const Slot &slot) { return variable(slot.variable); });
    const Term test = Unfolding(rules, {}).testFor(conjunctsOf(prolog::readTerm(text)), themselves(values));
    return mapped(conjunctsOf(test), [&](const Term &each) { return inUsualForm(each, slots); });
}

} // namespace meno
