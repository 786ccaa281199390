#include "core/curricula/recipes.h"

#include "core/base/ranges.h"
#include "core/logic/query.h"
#include "core/logic/writer.h"
#include "core/planning/demonstration.h"
#include "core/prolog/reader.h"

#include <memory>

namespace meno {
namespace {

Terms goalsIn(const std::string &text)
{
    return conjunctsOf(prolog::readTerm(text));
}

Term nameFor(std::string variable)
{
    std::ranges::transform(variable, variable.begin(), [](unsigned char letter) { return std::tolower(letter); });
    return atom(variable);
}

/// A recipe with its parts written out.
struct Script
{
    Term head;
    Terms facts{};
    Terms conditions{};
    std::map<std::string, Term> kinds{}; ///< Of each variable, as the vocabulary has it.

    bool isObject(const Term &arg) const { return kinds.at(arg.name) == atom("object"); }

    /// Two facts of one relation are about different things.
    Terms differences(const Terms &among) const
    {
        Terms tests;
        for (auto a = among.begin(); a != among.end(); ++a) {
            for (auto b = a + 1; b != among.end(); ++b) {
                for (int position = 0; a->predicate() == b->predicate() && position < a->arity(); ++position) {
                    if (a->args[position] != b->args[position] && isObject(a->args[position]))
                        tests.push_back(compound("\\==", {a->args[position], b->args[position]}));
                }
            }
        }
        sortUnique(tests);
        return tests;
    }

    /// What the whole says of its part is one of the part's own facts, so the two share their values.
    void addPart(const Script &part, const Term &object, const Terms &seen)
    {
        Substitution renaming;
        for (const auto &[name, kind] : part.kinds)
            renaming[name] = name == "S" ? object : variable(object.name + "_" + name);
        for (const Term &inner : part.facts) {
            for (const Term &outer : seen) {
                if (inner.arity() == 2 && outer.is(inner.name, 2) && inner.args[0].name == "S" &&
                    outer.args[0] == object)
                    renaming[inner.args[1].name] = outer.args[1];
            }
        }
        append(facts, filtered(substituted(part.facts, renaming), [&](auto &fact) { return !contains(seen, fact); }));
        append(conditions, substituted(part.conditions, renaming));
    }
};

/// One drawing of all the values of a script, perhaps with one condition broken.
class Drawing
{
public:
    Drawing(const Script &script, Random &random, bool isExample, const Term *broken)
        : m_script(script), m_random(random), m_isExample(isExample), m_broken(broken)
    {}

    /// Nothing if two steps fall together, or the wrong conditions fail.
    std::optional<Terms> facts()
    {
        for (const std::string &name : variablesOf(m_script.facts))
            valueOf(name);
        const auto asMeant = [&](const Term &condition) {
            return Query(FactStore(), {substituted(condition, m_values)}).first({}).has_value() !=
                   (&condition == m_broken);
        };
        if (m_spoilt || !std::ranges::all_of(m_script.conditions, asMeant))
            return std::nullopt;
        return substituted(m_script.facts, m_values);
    }

private:
    Term valueOf(const std::string &name)
    {
        if (!m_values.contains(name)) {
            const Term &kind = m_script.kinds.at(name);
            const Terms names = elementsOf(kind);
            m_values[name] = kind == atom("object") ? nameFor(name)
                             : names.empty()        ? integer(drawNumber(name, kind))
                                                    : drawName(name, names);
        }
        return m_values[name];
    }

    Term drawName(const std::string &name, Terms names)
    {
        for (const Term &condition : m_script.conditions) {
            if (condition.args[0].name != name)
                continue;
            Term meant = condition.args[1].isVariable() ? valueOf(condition.args[1].name) : condition.args[1];
            if (&condition != m_broken)
                return meant;
            std::erase(names, meant);
        }
        return names[m_random.between(0, static_cast<int>(names.size()) - 1)];
    }

    int drawNumber(const std::string &name, const Term &kind)
    {
        const bool isTime = kind == atom("time");
        std::optional<int> settled;
        int bound = 0;
        for (const Term &condition : m_script.conditions) {
            if (condition.args[0].name != name)
                continue;
            const int other = evaluated(condition.args[1]);
            const int slip = &condition == m_broken ? m_random.between(1, 3) : 0;
            if (condition.name == "=:=")
                settled = other + slip;
            else if (slip > 0)
                settled = other - slip;
            bound = std::max(bound, other);
        }
        const int value = settled ? *settled : isTime ? freeTimeAfter(bound) : amountAbove(bound, kind);
        m_spoilt = m_spoilt || value < 1 || (isTime && !m_times.insert(value).second);
        return value;
    }

    int freeTimeAfter(int bound)
    {
        int time = bound + (m_isExample ? 1 : m_random.between(1, bound == 0 ? 12 : 5));
        while (m_times.contains(time))
            ++time;
        return time;
    }

    int amountAbove(int bound, const Term &range)
    {
        const int least = evaluated(range.args[0]);
        const int most = evaluated(range.args[1]);
        if (bound > 0)
            return bound + m_random.between(1, most);
        return m_isExample ? m_random.between(least, most) : m_random.between(most + 1, 2 * most);
    }

    int evaluated(const Term &expression)
    {
        if (!expression.isCompound())
            return static_cast<int>((expression.isVariable() ? valueOf(expression.name) : expression).value());
        const int left = evaluated(expression.args[0]);
        const int right = evaluated(expression.args[1]);
        return expression.name == "+" ? left + right : left * right;
    }

    const Script &m_script;
    Random &m_random;
    bool m_isExample;
    const Term *m_broken;
    Substitution m_values;
    std::set<int> m_times;
    bool m_spoilt = false;
};

class Rehearsal
{
public:
    Rehearsal(Script script, Terms vocabulary) : m_script(std::move(script)), m_vocabulary(std::move(vocabulary)) {}

    Scene example(Random &random) const { return sceneOf(drawn(random, true).value()); }

    std::vector<Specimen> specimens(Random &random) const
    {
        std::vector<Terms> misses;
        for (const Term &condition : m_script.conditions) {
            if (std::optional<Terms> facts = drawn(random, false, &condition))
                misses.push_back(std::move(*facts));
        }
        for (int round = 0; round < 2; ++round) {
            Terms &lacking = misses.emplace_back(drawn(random, false).value());
            lacking.erase(lacking.begin() + anyOf(lacking, random));
            Terms &mistaken = misses.emplace_back(drawn(random, false).value());
            Term &fact = mistaken[anyOf(mistaken, random)];
            if (Term &arg = fact.args[anyOf(fact.args, random)]; arg.isAtom())
                arg = atom("other");
        }
        // Not every change makes a miss: two steps may be able to swap their roles, and a value may be free.
        std::erase_if(misses, [&](const Terms &facts) { return isInstance(facts); });

        std::vector<Specimen> result;
        for (const Terms &miss : misses) {
            result.push_back({sceneOf(drawn(random, false).value()), true});
            result.push_back({sceneOf(miss), false});
        }
        return result;
    }

private:
    static int anyOf(const Terms &terms, Random &random)
    {
        return random.between(0, static_cast<int>(terms.size()) - 1);
    }

    std::optional<Terms> drawn(Random &random, bool isExample, const Term *broken = nullptr) const
    {
        constexpr int attempts = 200;
        std::optional<Terms> facts;
        for (int attempt = 0; !facts && attempt < attempts; ++attempt)
            facts = Drawing(m_script, random, isExample, broken).facts();
        return facts;
    }

    bool isInstance(const Terms &facts) const
    {
        Terms goals = m_script.facts;
        append(goals, m_script.differences(m_script.facts));
        append(goals, m_script.conditions);
        const FactStore store(facts);
        return Query(store, linkedOrder(substituted(goals, {{"S", atom("s")}}))).first({}).has_value();
    }

    Scene sceneOf(Terms facts) const
    {
        Scene scene{.name = m_script.head.name, .facts = std::move(facts), .domain = plansDomain};
        const auto roleOf = [](const Term &kind) { return kind == atom("object") ? Role::Object : Role::Value; };
        for (const Term &relation : m_vocabulary)
            scene.declaredRoles[relation.predicate()] = mapped(relation.args, roleOf);
        scene.facts.insert(scene.facts.begin(), compound("example", {compound(scene.name, {atom("s")})}));
        return scene;
    }

    Script m_script;
    Terms m_vocabulary;
};

} // namespace

Curriculum curriculumOf(const std::string &name, const std::string &vocabulary, const std::vector<Recipe> &recipes)
{
    const Terms relations = goalsIn(vocabulary);
    Curriculum curriculum{.name = name};
    std::map<std::string, Script> scripts;
    std::map<std::string, std::string> targets;
    for (const Recipe &recipe : recipes) {
        Topic &topic = curriculum.topics.emplace_back(Topic{.name = recipe.name});
        const auto isPart = [&](const Term &goal) { return scripts.contains(goal.name); };
        const Terms goals = goalsIn(recipe.facts);
        const Terms seen = filtered(goals, std::not_fn(isPart));
        Script script{compound(recipe.name, {variable("S")}), seen, goalsIn(recipe.conditions)};
        for (const Term &part : filtered(goals, isPart)) {
            script.addPart(scripts[part.name], part.args[0], seen);
            topic.builtOn.push_back(part.name);
        }
        sortUnique(topic.builtOn);
        for (const Term &fact : script.facts) {
            const Term &relation = *std::ranges::find(relations, fact.predicate(), &Term::predicate);
            for (const int position : indices(fact.args.size()))
                script.kinds[fact.args[position].name] = relation.args[position];
        }

        Clause target{script.head, goals};
        append(target.body, script.differences(seen));
        append(target.body, goalsIn(recipe.conditions));
        topic.target = listing(target);
        for (const std::string &part : topic.builtOn)
            topic.target += targets[part];

        const auto rehearsal = std::make_shared<const Rehearsal>(script, relations);
        topic.example = [rehearsal](Random &random) { return rehearsal->example(random); };
        topic.specimens = [rehearsal](Random &random) { return rehearsal->specimens(random); };
        scripts[recipe.name] = std::move(script);
        targets[recipe.name] = topic.target;
    }
    return curriculum;
}

} // namespace meno
