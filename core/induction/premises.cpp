#include "core/induction/premises.h"

#include "core/base/ranges.h"
#include "core/concepts/recogniser.h"
#include "core/induction/mode_proposal.h"
#include "core/prolog/reader.h"

namespace meno {
namespace {

Predicate premiseOf(const Concept &entry)
{
    return entry.origin == Origin::Discovered ? Predicate{entry.name, 1} : entry.predicate();
}

/// Which concepts mean something in a task.
class TaskVocabulary
{
public:
    TaskVocabulary(const Task &task, const Library &concepts) : m_concepts(concepts)
    {
        for (const Term &fact : task.background.facts)
            m_stated.insert(fact.predicate());
        for (const prolog::Rule &rule : task.background.rules)
            m_derived.insert(rule.clause.head.predicate());
    }

    bool suffices(const Concept &entry)
    {
        // Entered beforehand, so that concepts which call each other end the recursion.
        const auto [verdict, isNew] = m_verdicts.try_emplace(entry.id, true);
        for (const Definition &definition : isNew ? entry.definitions : std::vector<Definition>()) {
            Term body = conjunction(shown(definition).body);
            forEachCall(body,
                        [&, known = verdict](const Term &call) { known->second = known->second && has(call, entry); });
        }
        return verdict->second;
    }

private:
    /// The native matcher sees only facts, so only plain Prolog may call the task's rules.
    bool has(const Term &call, const Concept &caller)
    {
        const Predicate called = call.predicate();
        if (const Concept *part = m_concepts.named(call.name); part && premiseOf(*part) == called)
            return suffices(*part);
        return m_stated.contains(called) || isTest(call) ||
               (caller.isPlainProlog() &&
                (m_derived.contains(called) || prolog::standingOf(called) != prolog::Standing::Free));
    }

    const Library &m_concepts;
    std::set<Predicate> m_stated;
    std::set<Predicate> m_derived;
    std::map<int, bool> m_verdicts;
};

/// The parts of an instance may be of several types.
std::vector<Mode> modesOfParts(const std::string &name, const Terms &objects, const ColumnTypes &types)
{
    std::set<std::string> names;
    for (const Term &object : objects) {
        if (const ColumnTypes::Type *type = types.typeOfValue(object))
            names.insert(type->name);
    }
    return mapped(names, [&](const std::string &type) { return Mode{compound(name, {marked("+", type)})}; });
}

} // namespace

Library conceptsBeside(const Task &task, const Library &library, const std::set<int> &excepted)
{
    Library beside;
    if (library.concepts().empty())
        return beside;
    std::set<std::string_view> names{task.target.name};
    for (const Term &fact : task.background.facts)
        names.insert(fact.name);
    for (const prolog::Rule &rule : task.background.rules)
        names.insert(rule.clause.head.name);
    for (const Concept &entry : library.concepts()) {
        if (!names.contains(entry.name) && !excepted.contains(entry.id))
            beside.put(entry);
    }
    return beside;
}

void addPremises(Task &task, const Library &concepts, const Work &work)
{
    if (concepts.concepts().empty())
        return;
    TaskVocabulary vocabulary(task, concepts);
    const auto usable = filtered(concepts.inUse(), [&](const Concept *each) { return vocabulary.suffices(*each); });
    if (usable.empty())
        return;

    const Scene scene{.name = task.name, .facts = task.background.facts};
    Recogniser recogniser(scene, concepts, work, task.trust);
    for (const Concept *each : usable) {
        if (each->origin == Origin::Taught)
            append(task.background.facts, recogniser.matchesOf(*each).heads);
        for (const Definition &definition : each->isPlainProlog() ? each->definitions : std::vector<Definition>())
            task.background.rules.push_back({shown(definition), {each->name}});
        if (each->isTabled())
            task.background.tabled.insert(each->predicate());
    }

    const ColumnTypes types(task);
    const auto declared = mapped(task.bodyModes, [](const Mode &mode) { return mode.pattern.predicate(); });
    for (const Concept *each : usable) {
        std::vector<Mode> modes;
        if (each->origin == Origin::Discovered) {
            const Terms objects = recogniser.objectsInInstancesOf(*each);
            append(task.background.facts,
                   mapped(objects, [&](const Term &one) { return compound(each->name, {one}); }));
            modes = modesOfParts(each->name, objects, types);
        } else if (types.knows(each->predicate())) {
            modes = proposedBodyModes(each->predicate(), types);
        }
        if (each->verdict != Verdict::Rejected && !contains(declared, premiseOf(*each)))
            append(task.bodyModes, modes);
    }
}

Library premisesOf(const std::vector<LearnedRule> &rules, const Library &concepts)
{
    const Concept theory{.definitions = definitionsOf(rules, "", concepts)};
    std::vector<const Concept *> used = concepts.partsOf(theory);
    for (std::size_t i = 0; i < used.size(); ++i)
        append(used, filtered(concepts.partsOf(*used[i]), [&](const Concept *part) { return !contains(used, part); }));
    Library premises;
    for (Concept entry : concepts.concepts()) {
        if (contains(used, concepts.withId(entry.id)))
            premises.put(std::move(entry));
    }
    return premises;
}

std::vector<Definition> definitionsOf(const std::vector<LearnedRule> &rules, const std::string &name,
                                      const Library &concepts)
{
    return mapped(rules, [&](const LearnedRule &rule) {
        Clause clause = rule.clause;
        for (Term &goal : clause.body) {
            const Concept *part = concepts.named(goal.name);
            if (goal.predicate() == clause.head.predicate())
                goal.name = name;
            else if (part && part->origin == Origin::Discovered && goal.arity() == 1)
                goal = instanceLiteral(part->name, goal.args[0]);
        }
        clause.head.name = name;
        return Definition{std::move(clause), {}};
    });
}

} // namespace meno
