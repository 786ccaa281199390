#include "core/teaching/realisation.h"

#include "core/base/ranges.h"
#include "core/logic/arithmetic.h"
#include "core/logic/writer.h"
#include "core/prolog/sandbox.h"
#include "core/teaching/constraint.h"

#include <cctype>
#include <cmath>

namespace meno {
namespace {

constexpr std::size_t mostLiterals = 20'000;

Term objectsOnly(Term literal, const Definition &definition)
{
    std::ranges::replace_if(
        literal.args, [&](const Term &arg) { return !definition.isObject(arg); }, atom("value"));
    return literal;
}

Substitution namedParameters(const Definition &definition)
{
    const auto &[head, body] = definition.clause;
    const auto isObject = [&](const Term &arg) { return definition.isObject(arg); };
    Substitution named;
    for (const Term &value : filtered(head.args, std::not_fn(isObject)))
        named[value.name] = value;
    for (const Term &literal : filtered(body, std::not_fn(isTest))) {
        const Terms values = filtered(literal.args, std::not_fn(isObject));
        const auto isOfPart = [&](const Term &arg) { return isObject(arg) && !contains(head.args, arg); };
        if (values.size() == 1 && std::ranges::none_of(literal.args, isOfPart))
            named.try_emplace(literal.name, values[0]);
    }
    return named;
}

/// Puts a part's own clause into the whole's. What both say about the part, such as its height, is said once.
void spellOut(const Term &call, const Definition &part, int number, Definition &whole)
{
    Substitution renaming;
    for (const int position : indices(call.args.size()))
        renaming[part.clause.head.args[position].name] = call.args[position];
    for (const std::string &name : variablesOf(part.clause.body)) {
        const Term fresh = variable(name + "_" + std::to_string(number));
        if (renaming.try_emplace(name, fresh).second && contains(part.objects, name))
            whole.objects.push_back(fresh.name);
    }
    Terms &body = whole.clause.body;
    Terms shapes = mapped(body, [&](const Term &literal) { return objectsOnly(literal, whole); });
    Terms inside;
    Substitution shared;
    for (const Term &literal : substituted(part.clause.body, renaming)) {
        const int same = isTest(literal) ? -1 : indexOf(shapes, objectsOnly(literal, whole));
        if (same < 0) {
            inside.push_back(literal);
            continue;
        }
        shapes[same] = {};
        for (const int position : indices(literal.args.size())) {
            if (literal.args[position].isVariable())
                shared[literal.args[position].name] = body[same].args[position];
        }
    }
    append(body, substituted(inside, shared));
    whole.symmetric.insert(part.symmetric.begin(), part.symmetric.end());
}

Definition spelledOut(Definition whole, const Library &library)
{
    int parts = 0;
    for (std::size_t index = 0; index < std::min(whole.clause.body.size(), mostLiterals); ++index) {
        const Term call = whole.clause.body[index];
        const Concept *part = library.named(call.name);
        if (part && part->origin == Origin::Taught && part->predicate() == call.predicate())
            spellOut(call, part->definitions.front(), ++parts, whole);
    }
    return whole;
}

/// Finds values for which all the tests hold: by solving an equation when it has one unknown, and else by trial.
class ValueSearch
{
public:
    ValueSearch(const Definition &definition, bool positive) : m_positive(positive)
    {
        for (const Term &goal : filtered(definition.clause.body, isTest))
            m_tests.push_back({Constraint::stating(goal), variablesOf(goal)});
        m_unknowns = filtered(variablesOf(definition.clause.toTerm()),
                              [&](const std::string &name) { return !contains(definition.objects, name); });
    }

    std::optional<Substitution> from(Substitution values)
    {
        constexpr int mostTrials = 20'000;
        if (++m_trials > mostTrials || !propagate(values))
            return std::nullopt;
        const auto open = filtered(m_unknowns, [&](const std::string &name) { return !values.contains(name); });
        if (open.empty())
            return values;
        const auto lowest = std::ranges::find_if(open, [&](const auto &name) { return !exceedsOpen(name, values); });
        const std::string &next = lowest == open.end() ? open[0] : *lowest;
        for (const Term &value : trialsFor(next, values)) {
            values[next] = value;
            if (std::optional<Substitution> found = from(values))
                return found;
        }
        return std::nullopt;
    }

private:
    struct Test
    {
        Constraint constraint;
        std::vector<std::string> names;
    };

    bool exceedsOpen(const std::string &name, const Substitution &values) const
    {
        return std::ranges::any_of(m_tests, [&](const Test &test) {
            return test.constraint.kind == Constraint::Kind::Greater && test.names[0] == name &&
                   !values.contains(test.names.back());
        });
    }

    /// Values in an order count up from 1. Others start at a size that shows a shape.
    Terms trialsFor(const std::string &name, const Substitution &values) const
    {
        constexpr int reach = 30;
        constexpr int usualSize = 3;
        const auto tests = filtered(m_tests, [&](const Test &test) { return contains(test.names, name); });
        if (std::ranges::none_of(tests,
                                 [](const Test &test) { return isArithmeticComparison(test.constraint.goal()); }))
            return {tests.empty() ? integer(usualSize) : atom("any"), atom("other")};
        std::int64_t first = usualSize;
        std::int64_t above = 0;
        for (const Test &test : tests) {
            if (test.constraint.kind != Constraint::Kind::Greater)
                continue;
            const Term below = substituted(test.constraint.args[1], values);
            above = std::max<std::int64_t>(above, below.isNumber() ? std::llround(std::floor(below.value())) : 0);
            first = above + 1;
        }
        Terms trials = mapped(indices(reach), [&](int step) { return integer(first + step); });
        append(trials, Terms{integer(2), integer(1), integer(0)});
        return trials;
    }

    bool propagate(Substitution &values) const
    {
        for (std::size_t known = SIZE_MAX; known != values.size();) {
            known = values.size();
            for (const Test &test : m_tests) {
                const auto open = filtered(test.names, [&](const auto &name) { return !values.contains(name); });
                if (open.empty() && !test.constraint.holdsIn(values))
                    return false;
                const auto value = open.size() == 1 ? solution(test.constraint, open[0], values) : std::nullopt;
                if (!value)
                    continue;
                const bool isComputed =
                    value->isNumber() && test.names.size() > 1 && test.constraint.kind != Constraint::Kind::Equal;
                if (m_positive && isComputed && value->value() <= 0)
                    return false;
                values[open[0]] = *value;
            }
        }
        return true;
    }

    static std::optional<Term> solution(Constraint constraint, const std::string &unknown, const Substitution &values)
    {
        const bool mayBeFraction = constraint.arithmetic == Constraint::Arithmetic::Rounded;
        if (mayBeFraction)
            constraint.arithmetic = Constraint::Arithmetic::Exact;
        const Term goal = substituted(constraint.goal(), values);
        if (!goal.is("==", 2) && !goal.is("=:=", 2))
            return std::nullopt;
        if (std::ranges::none_of(goal.args, &Term::isCompound) || goal.name == "==")
            return goal.args[goal.args[0].isVariable() ? 1 : 0];
        const auto gapAt = [&](double value) {
            return evaluated(substituted(compound("-", goal.args), {{unknown, real(value)}}));
        };
        const double root = gapAt(0) / (gapAt(0) - gapAt(1));
        if (!std::isfinite(root) || std::abs(root) > 1e15 || std::abs(gapAt(root)) > 1e-6)
            return std::nullopt;
        const bool isWhole = std::abs(root - std::round(root)) < 1e-9;
        // Half a block is no solution: rounded, it fails its test.
        const bool onlyWhole = !mayBeFraction && text(goal).find('.') == std::string::npos;
        return tidyNumber(root, isWhole || onlyWhole);
    }

    std::vector<Test> m_tests;
    std::vector<std::string> m_unknowns;
    bool m_positive;
    int m_trials = 0;
};

Clause groundedBy(Substitution values, const Definition &definition)
{
    for (const std::string &object : definition.objects) {
        std::string name = object;
        name[0] = static_cast<char>(std::tolower(name[0]));
        values[object] = atom(name);
    }
    Clause instance =
        substituted({definition.clause.head, filtered(definition.clause.body, std::not_fn(isTest))}, values);
    for (const Term &fact : Terms(instance.body)) {
        if (definition.isSymmetric(fact))
            instance.body.push_back(mirrored(fact));
    }
    return instance;
}

/// Adds what the parts in plain Prolog are made of, now that their values are known. A part whose rules cannot be
/// worked backwards stays a single fact.
Clause withWrittenParts(Clause instance, const Library &library)
{
    std::vector<prolog::Rule> rules;
    for (const Concept *known : filtered(library.inUse(), &Concept::isPlainProlog)) {
        for (const Definition &definition : known->definitions)
            rules.push_back({definition.clause, {known->name}});
    }
    const std::vector<Predicate> written = mapped(prolog::goalsFor(rules), &Term::predicate);
    const auto isWritten = [&](const Term &fact) { return contains(written, fact.predicate()); };
    int number = 0;
    for (const Term &part : filtered(instance.body, isWritten)) {
        const std::string stem = part.name + std::to_string(++number) + '_';
        const Terms known = filtered(instance.body, std::not_fn(isWritten));
        append(instance.body, prolog::supportFor(part, rules, known, stem).value_or(Terms()));
    }
    return instance;
}

/// Nothing if the clause lacks one of them.
std::optional<Substitution> byVariable(const Substitution &parameters, const Definition &definition)
{
    const Substitution named = namedParameters(definition);
    const std::vector<std::string> variables = variablesOf(definition.clause.toTerm());
    Substitution values;
    for (const auto &[name, value] : parameters) {
        if (!named.contains(name) && (!contains(variables, name) || contains(definition.objects, name)))
            return std::nullopt;
        values[named.contains(name) ? named.at(name).name : name] = value;
    }
    return values;
}

} // namespace

std::vector<std::string> parametersOf(const Concept &known)
{
    std::vector<std::string> names;
    for (const Definition &definition : known.definitions)
        append(names, mapped(namedParameters(definition), [](const auto &each) { return each.first; }));
    sortUnique(names);
    return names;
}

Clause realised(const Concept &known, const Library &library, const Substitution &parameters)
{
    if (known.isPlainProlog())
        throw Error(
            {}, phrase("teaching", "%1 is plain Prolog, which does not say how to make an instance.").arg(known.name),
            phrase("teaching", "Teach it from an example."));
    bool hasThem = false;
    for (const bool positive : {true, false}) {
        for (const Definition &definition : known.definitions) {
            const std::optional<Substitution> given = byVariable(parameters, definition);
            if (!given)
                continue;
            hasThem = true;
            const Definition whole = spelledOut({shown(definition), definition.objects, definition.symmetric}, library);
            if (std::optional<Substitution> values = ValueSearch(whole, positive).from(*given))
                return withWrittenParts(groundedBy(std::move(*values), whole), library);
        }
    }
    const auto settings = mapped(parameters, [](const auto &each) { return each.first + " = " + text(each.second); });
    if (hasThem)
        throw Error({}, phrase("teaching", "No instance of %1 has %2.").arg(known.name).arg(joined(settings, ", ")),
                    phrase("teaching", "Give fewer values, or values that meet its constraints."));
    throw Error({}, phrase("teaching", "%1 lacks a parameter for %2.").arg(known.name).arg(joined(settings, ", ")),
                parametersOf(known).empty()
                    ? phrase("teaching", "It has no parameters.")
                    : phrase("teaching", "Its parameters are: %1.").arg(joined(parametersOf(known), ", ")));
}

} // namespace meno
