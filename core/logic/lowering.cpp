#include "core/logic/lowering.h"

#include "core/base/ranges.h"
#include "core/logic/query.h"

#include <utility>

namespace meno {
namespace {

Term negation(Term goal)
{
    return compound("\\+", {std::move(goal)});
}

/// The test that keeps two literals about the same objects from matching one fact, if they could.
std::optional<Term> differenceTest(const Definition &definition, const Term &a, const Term &b)
{
    if (a.predicate() != b.predicate() || isTest(a))
        return std::nullopt;
    Terms same;
    for (int position = 0; position < a.arity(); ++position) {
        const Term &left = a.args[position];
        const Term &right = b.args[position];
        if (left == right)
            continue;
        if (definition.isObject(left) || (left.isGround() && right.isGround()))
            return std::nullopt;
        same.push_back(compound("==", {left, right}));
    }
    if (same.empty())
        return std::nullopt;
    return same.size() == 1 ? compound("\\==", same[0].args) : negation(conjunction(same));
}

Terms differenceTests(const Definition &definition)
{
    const Terms &body = definition.clause.body;
    Terms tests;
    for (auto a = body.begin(); a != body.end(); ++a) {
        for (auto b = a + 1; b != body.end(); ++b) {
            if (auto test = differenceTest(definition, *a, *b))
                tests.push_back(std::move(*test));
        }
    }
    return tests;
}

class Lowering
{
public:
    Lowering(const Definition &definition, HeadAnswers answers) : m_definition(definition)
    {
        for (const Term &literal : definition.clause.body) {
            if (isInstanceLiteral(literal))
                m_conceptOf[literal.args[1].name] = literal.args[0];
        }
        if (answers == HeadAnswers::All)
            m_unordered = variablesOf(definition.clause.head);
    }

    Terms run()
    {
        Terms body = m_definition.clause.body;
        append(body, differenceTests(m_definition));
        for (const Term &goal : linkedOrder(std::move(body))) {
            if (isTest(goal)) {
                m_goals.push_back(goal);
                continue;
            }
            const auto fresh = filtered(variablesOf(goal), [&](const auto &name) { return !contains(m_bound, name); });
            const auto start = std::ssize(m_goals);
            if (!isInstanceLiteral(goal))
                addRelation(goal, fresh);
            else if (!fresh.empty())
                m_goals.push_back(goal);
            const Terms binding(m_goals.begin() + start, m_goals.end());
            for (const std::string &name : fresh)
                bind(name);
            if (fresh.size() == 1)
                leaveRoomForTwins(fresh[0], binding);
        }
        return m_goals;
    }

private:
    /// The relation over objects: each composite among its arguments gives way to one of its parts.
    void addRelation(Term literal, const std::vector<std::string> &fresh)
    {
        Terms before;
        Terms after;
        std::vector<std::string> unbound = fresh;
        for (Term &arg : literal.args) {
            if (!arg.isVariable() || !m_conceptOf.contains(arg.name))
                continue;
            const Term whole = std::exchange(arg, variable("In" + arg.name + "_" + std::to_string(++m_partCount)));
            if (std::erase(unbound, whole.name) > 0)
                after.push_back(compound("meno_whole", {m_conceptOf[whole.name], arg, whole}));
            else
                (before.empty() && !contains(fresh, whole.name) ? before : after)
                    .push_back(compound("meno_part", {arg, whole}));
        }
        if (m_definition.isSymmetric(literal))
            literal = compound("meno_either", {atom(literal.name), literal.args[0], literal.args[1]});
        Terms goals = std::move(before);
        goals.push_back(std::move(literal));
        append(goals, after);
        // It matters that some parts are related, not which: one proof is enough.
        if (fresh.empty() && goals.size() > 1)
            m_goals.push_back(negation(negation(conjunction(goals))));
        else
            append(m_goals, goals);
    }

    void bind(const std::string &name)
    {
        const auto earlier = filtered(m_bound, [&](const auto &v) { return contains(m_definition.objects, v); });
        m_bound.push_back(name);
        if (earlier.empty() || !contains(m_definition.objects, name))
            return;

        const Term object = variable(name);
        const auto twin =
            std::find_if(earlier.rbegin(), earlier.rend(), [&](const auto &v) { return areTwins(v, name); });
        if (twin != earlier.rend())
            m_goals.push_back(compound("@<", {variable(*twin), object}));

        const Term others = list(mapped(earlier, variable));
        if (!m_conceptOf.empty())
            m_goals.push_back(compound("meno_apart", {object, others}));
        else if (earlier.size() == 1)
            m_goals.push_back(compound("\\==", {object, variable(earlier[0])}));
        else
            m_goals.push_back(negation(compound("memberchk", {object, others})));
    }

    /// Even in order, sixteen petals can be begun in 2^16 ways, of which one leaves enough for the rest.
    void leaveRoomForTwins(const std::string &name, Terms binding)
    {
        constexpr int worthChecking = 5;
        const auto waiting = std::ranges::count_if(m_definition.objects, [&](const std::string &other) {
            return !contains(m_bound, other) && areTwins(name, other);
        });
        if (waiting < worthChecking || !contains(m_definition.objects, name))
            return;
        const Term object = variable(name);
        append(binding, filtered(m_definition.clause.body, [&](const Term &goal) {
                   return goal.args == Terms{object} && !contains(binding, goal);
               }));
        Substitution further{{name, variable("Twin" + name)}};
        for (const std::string &inner : variablesOf(binding)) {
            if (!contains(m_bound, inner))
                further[inner] = variable("Twin" + inner);
        }
        Terms another = substituted(binding, further);
        another.push_back(compound("@<", {object, further[name]}));
        m_goals.push_back(compound("meno_at_least", {integer(waiting), conjunction(another)}));
    }

    /// Twins, such as the legs of a table, can trade places. Taking them in order finds an instance once, not n! times.
    bool areTwins(const std::string &a, const std::string &b) const
    {
        if (contains(m_unordered, a) || contains(m_unordered, b) || placeInStar(a) != placeInStar(b))
            return false;
        const Terms &body = m_definition.clause.body;
        const Substitution swap{{a, variable(b)}, {b, variable(a)}};
        return std::ranges::all_of(body, [&](const Term &literal) {
            const Term swapped = substituted(literal, swap);
            return swapped == literal || contains(body, swapped) ||
                   (m_definition.isSymmetric(literal) && contains(body, mirrored(swapped)));
        });
    }

    /// Its limb, or null for the core, and whether it is the object that is counted.
    std::pair<const Definition::Limb *, bool> placeInStar(const std::string &name) const
    {
        for (const Definition::Limb &limb : m_definition.limbs) {
            if (contains(limb.objects, name))
                return {&limb, limb.objects[0] == name};
        }
        return {};
    }

    const Definition &m_definition;
    std::map<std::string, Term> m_conceptOf;
    std::vector<std::string> m_unordered;
    std::vector<std::string> m_bound;
    int m_partCount = 0;
    Terms m_goals;
};

Terms withProofsOpened(const Terms &goals)
{
    Terms opened;
    for (const Term &goal : goals) {
        if (goal.is("\\+", 1) && goal.args[0].is("\\+", 1))
            append(opened, conjunctsOf(goal.args[0].args[0]));
        else
            opened.push_back(goal);
    }
    return opened;
}

bool isIdentityTest(const Definition &definition, const Term &goal)
{
    if (goal.is("\\+", 1))
        return goal.args[0].is("memberchk", 2) && definition.isObject(goal.args[0].args[0]);
    return goal.is("meno_apart", 2) || goal.is("meno_at_least", 2) ||
           ((goal.is("\\==", 2) || goal.is("@<", 2)) && definition.isObject(goal.args[0]) &&
            definition.isObject(goal.args[1]));
}

} // namespace

Terms lowered(const Definition &definition, HeadAnswers answers)
{
    return Lowering(definition, answers).run();
}

Definition raised(const Clause &clause, std::vector<std::string> objects)
{
    Definition definition{{clause.head, {}}, std::move(objects)};
    Terms &body = definition.clause.body;
    Substitution wholeOf;
    for (const Term &goal : withProofsOpened(clause.body)) {
        if (goal.is("meno_part", 2)) {
            wholeOf[goal.args[0].name] = goal.args[1];
        } else if (goal.is("meno_whole", 3)) {
            wholeOf[goal.args[1].name] = goal.args[2];
            body.push_back(instanceLiteral(goal.args[0].name, goal.args[2]));
        } else if (goal.is("meno_either", 3)) {
            definition.symmetric.insert(goal.args[0].name);
            body.push_back(compound(goal.args[0].name, {goal.args[1], goal.args[2]}));
        } else if (!isIdentityTest(definition, goal)) {
            body.push_back(goal);
        }
    }
    body = substituted(body, wholeOf);
    for (const Term &test : differenceTests(definition))
        std::erase(body, test);
    return definition;
}

Definition withoutParameters(Definition definition)
{
    Terms &body = definition.clause.body;
    const std::vector<std::string> given = variablesOf(filtered(body, std::not_fn(isTest)));
    for (const std::string &name : variablesOf(definition.clause.head)) {
        if (contains(given, name))
            continue;
        const auto equation = std::ranges::find_if(body, [&](const Term &goal) {
            return (goal.is("=:=", 2) || goal.is("==", 2)) && goal.args[0] == variable(name);
        });
        if (equation != body.end()) {
            const Substitution solution{{name, equation->args[1]}};
            body.erase(equation);
            body = substituted(body, solution);
        }
        std::erase_if(body, [&](const Term &goal) { return contains(variablesOf(goal), name); });
    }
    return definition;
}

bool subsumes(const Definition &general, const Definition &specific)
{
    if (general.objects.size() > specific.objects.size())
        return false;
    Scene scene = frozen(specific);
    scene.declaredSymmetric.insert(general.symmetric.begin(), general.symmetric.end());
    const FactStore store(scene.closedFacts());
    // Subsumption is NP-complete; past this many steps the answer is taken to be no.
    constexpr std::int64_t stepLimit = 2'000'000;
    return Query(store, lowered({shown(general), general.objects}, HeadAnswers::One)).first({stepLimit}).has_value();
}

bool equivalent(const Definition &a, const Definition &b)
{
    return a.objects.size() == b.objects.size() && a.clause.body.size() == b.clause.body.size() && subsumes(a, b) &&
           subsumes(b, a);
}

} // namespace meno
