#include "core/formats/concept_import.h"

#include "core/base/ranges.h"
#include "core/formats/prolog_file.h"
#include "core/logic/lowering.h"
#include "core/logic/writer.h"

namespace meno {
namespace {

using prolog::Rule;

struct Declaration
{
    std::string name;
    Predicate predicate;
    Origin origin = Origin::Written;
    Verdict verdict = Verdict::Open;
    Place place;
};

/// Properties that a later version adds are passed over.
Declaration declarationOf(const Rule &rule)
{
    Declaration declaration{.name = rule.clause.head.args[0].name, .place = rule.place};
    for (const Term &property : elementsOf(rule.clause.head.args[1])) {
        if (property.is("predicate", 1))
            declaration.predicate = predicateOf(property.args[0]).value_or(Predicate());
        if (property.is("origin", 1))
            declaration.origin = originNamed(property.args[0].name).value_or(Origin::Written);
        if (property.is("verdict", 1))
            declaration.verdict = verdictNamed(property.args[0].name).value_or(Verdict::Open);
    }
    return declaration;
}

Clause withSingletonsUnmarked(const Clause &clause)
{
    const std::vector<std::string> names = variablesOf(clause.toTerm());
    Substitution unmarked;
    for (const std::string &name : names) {
        if (name.size() > 1 && name[0] == '_' && name[1] >= 'A' && name[1] <= 'Z' && !contains(names, name.substr(1)))
            unmarked[name] = variable(name.substr(1));
    }
    return substituted(clause, unmarked);
}

/// Takes back what the export adds to `lowered` goals for Prolog's sake.
Terms asLowered(const Terms &goals)
{
    Substitution conceptOf;
    Terms result;
    for (Term goal : goals) {
        if (goal.is("is", 2) || goal.is("=", 2))
            goal.name = goal.name == "is" ? "=:=" : "==";
        if (goal.is("meno_instances", 2))
            conceptOf[goal.args[1].name] = goal.args[0];
        else if (!goal.is("number", 1))
            result.push_back(std::move(goal));
    }
    return substituted(result, conceptOf);
}

/// The goal whose answers a clause of `meno_match/2` gives.
Term callIn(const Rule &match)
{
    const Term goal = match.clause.body.empty() ? atom("true") : match.clause.body[0];
    return goal.is("meno_repeated", 3) ? goal.args[0] : goal;
}

Definition withRepeatsOf(const Term &repeated, Definition definition)
{
    Substitution asInDefinition;
    for (int position = 0; position < definition.clause.head.arity(); ++position)
        asInDefinition[repeated.args[0].args[position].name] = definition.clause.head.args[position];
    return withRepeats(std::move(definition), substituted(repeated.args[1], asInDefinition));
}

class Importer
{
public:
    explicit Importer(PrologFile file) : m_rules(std::move(file.clauses)), m_tabled(std::move(file.tabled))
    {
        for (const Rule &rule : m_rules) {
            const Term &head = rule.clause.head;
            if (head.is("meno_concept", 2) && rule.clause.body.empty())
                m_declarations.push_back(declarationOf(rule));
            if (const auto original = head.is("meno_renamed", 2) ? predicateOf(head.args[0]) : std::nullopt)
                m_originalName[{head.args[1].name, original->arity}] = original->name;
        }
        for (const Rule &rule : m_rules)
            declareIfWritten(rule);
    }

    std::vector<Concept> conceptsFor(Library library) const
    {
        std::vector<Concept> concepts;
        for (const Declaration &declaration : m_declarations) {
            Concept entry = library.draft(declaration.name, declaration.origin, definitionsOf(declaration));
            entry.verdict = declaration.verdict;
            library.put(entry);
            concepts.push_back(std::move(entry));
        }
        return concepts;
    }

private:
    void declareIfWritten(const Rule &rule)
    {
        const Predicate predicate = rule.clause.head.predicate();
        if (isMenosOwn(predicate) || contains(mapped(m_declarations, &Declaration::predicate), predicate))
            return;
        if (contains(mapped(m_declarations, &Declaration::name), predicate.name))
            throw Error(rule.place,
                        phrase("formats", "%1 is defined with two different numbers of arguments.").arg(predicate.name),
                        phrase("formats", "Each concept needs a name of its own; rename one of them."));
        // A recursive theory that a learner wrote may not end without its tabling.
        const Origin origin = m_tabled.contains(predicate) ? Origin::Learned : Origin::Written;
        m_declarations.push_back(
            {.name = predicate.name, .predicate = predicate, .origin = origin, .place = rule.place});
    }

    std::vector<Definition> definitionsOf(const Declaration &declaration) const
    {
        const auto matches = filtered(m_rules, [&](const Rule &rule) {
            return rule.clause.head.is("meno_match", 2) && rule.clause.head.args[0].name == declaration.name;
        });
        std::vector<Definition> definitions;
        for (const Rule &rule : m_rules) {
            const auto calls = [&](const Rule &match) {
                return callIn(match).predicate() == rule.clause.head.predicate();
            };
            const auto match = std::ranges::find_if(matches, calls);
            const bool isMatched = declaration.origin == Origin::Discovered && match != matches.end();
            if (rule.clause.head.predicate() != declaration.predicate && !isMatched)
                continue;
            Definition definition{rule.clause, {}};
            if (declaration.origin == Origin::Learned) {
                definition.clause = withSingletonsUnmarked(rule.clause);
                for (Term &goal : definition.clause.body)
                    goal = goal.is("meno_part_of", 2) ? instanceLiteral(goal.args[0].name, goal.args[1]) : goal;
            } else if (declaration.origin != Origin::Written) {
                const bool listed = declaration.origin == Origin::Taught && definitions.size() < matches.size();
                definition = restored(rule, (listed ? matches[definitions.size()] : rule).clause.head);
            }
            if (isMatched && match->clause.body[0].is("meno_repeated", 3))
                definition = withRepeatsOf(match->clause.body[0], std::move(definition));
            definition.clause.head.name = declaration.name;
            definitions.push_back(std::move(definition));
        }
        if (definitions.empty())
            throw Error(declaration.place, phrase("formats", "The concept %1 has no clause.").arg(declaration.name),
                        phrase("formats", "Remove this line too, or export the concepts again."));
        return definitions;
    }

    Definition restored(const Rule &rule, const Term &objects) const
    {
        const Clause clause = withSingletonsUnmarked(rule.clause);
        Definition definition =
            raised({clause.head, asLowered(clause.body)}, variablesOf(withSingletonsUnmarked({objects, {}}).head));
        for (Term &goal : definition.clause.body) {
            checkRunnable(goal, rule.place);
            const auto original = m_originalName.find(goal.predicate());
            if (original == m_originalName.end())
                continue;
            if (definition.isSymmetric(goal) && definition.symmetric.erase(goal.name) > 0)
                definition.symmetric.insert(original->second);
            goal.name = original->second;
        }
        return definition;
    }

    static void checkRunnable(const Term &goal, const Place &place)
    {
        const auto isFlat = [](const Term &arg) { return arg.isVariable() || arg.isGround(); };
        if (isTest(goal) || (!goal.isVariable() && std::ranges::all_of(goal.args, isFlat) &&
                             prolog::standingOf(goal.predicate()) != prolog::Standing::Reserved))
            return;
        throw Error(place, phrase("formats", "A concept that Meno made cannot hold the goal %1.").arg(text(goal)),
                    phrase("formats", "Put your own version in a file of its own, as a plain Prolog rule."));
    }

    std::vector<Rule> m_rules;
    std::set<Predicate> m_tabled;
    std::vector<Declaration> m_declarations;
    std::map<Predicate, std::string> m_originalName;
};

} // namespace

bool isExport(const prolog::Source &source)
{
    return source.text.find("\nmeno_concept(") != std::string::npos;
}

std::vector<Concept> readConcepts(const prolog::Source &source, const Library &library, const Work &work)
{
    PrologFile file = readPrologFile(source, work);
    if (std::ranges::all_of(file.clauses, [](const Rule &rule) { return rule.clause.body.empty(); }))
        throw Error({source.name}, phrase("formats", "The file defines no concept: it has no rules."),
                    phrase("formats", "Give a file that Meno exported, or rules such as big(X) :- size(X, S), S > 9."));
    return Importer(std::move(file)).conceptsFor(library);
}

} // namespace meno
