#include "core/formats/concept_export.h"

#include "core/base/ranges.h"
#include "core/explain/sentence.h"
#include "core/logic/arithmetic.h"
#include "core/logic/lowering.h"
#include "core/logic/writer.h"
#include "core/prolog/reader.h"

#include <QStringList>

namespace meno {
namespace {

constexpr std::string_view support =
#include "export_support.pl.inc"
    ;

constexpr std::string_view preamble = R"(% Concepts exported by Meno. Load this file beside a file of facts, and ask
%     ?- concept_instance(Name, Objects).
:- encoding(utf8).
:- use_module(library(assoc), []).
:- use_module(library(lists), []).
:- use_module(library(ordsets), []).
:- use_module(library(pairs), []).
:- use_module(library(solution_sequences), []).
:- use_module(library(ugraphs), []).
:- multifile((meno_concept/2, meno_match/2, meno_renamed/2)).
:- discontiguous((meno_concept/2, meno_match/2)).
)";

/// Each concept's instances are found once at the start, and not again for every object that is tried.
Terms withInstancesFetched(Terms goals)
{
    Terms fetches;
    const auto fetchFor = [&](Term &goal) {
        if (!goal.is("meno_instance", 2) && !goal.is("meno_whole", 3))
            return;
        const auto known = std::ranges::find(fetches, goal.args[0], [](const Term &fetch) { return fetch.args[0]; });
        const Term instances = variable("Instances" + std::to_string(known - fetches.begin() + 1));
        if (known == fetches.end())
            fetches.push_back(compound("meno_instances", {goal.args[0], instances}));
        goal.args[0] = instances;
    };
    for (Term &goal : goals)
        forEachCall(goal, fetchFor);
    append(fetches, goals);
    return fetches;
}

/// Arithmetic on a value that is no number must fail, not raise an error. An equation for a value that only the head
/// has computes it, so the caller need not supply it.
Terms withSafeArithmetic(const Terms &goals)
{
    Terms result;
    std::vector<std::string> bound;
    std::set<std::string> guarded;
    for (Term goal : goals) {
        const bool isArithmetic = isArithmeticComparison(goal);
        const bool defines =
            (goal.is("=:=", 2) || goal.is("==", 2)) && goal.args[0].isVariable() && !contains(bound, goal.args[0].name);
        if (defines)
            goal.name = isArithmetic ? "is" : "=";
        for (const std::string &name : variablesOf(defines ? goal.args[1] : goal)) {
            if (isArithmetic && guarded.insert(name).second)
                result.push_back(compound("number", {variable(name)}));
        }
        if (!isTest(goal))
            append(bound, variablesOf(goal));
        result.push_back(std::move(goal));
    }
    return result;
}

class Exporter
{
public:
    Exporter(const Library &library, const Warn &warn) : m_concepts(library.inUse())
    {
        for (const Concept *each : m_concepts)
            noteRelationsOf(*each, library);
        for (const Predicate &relation : m_relations) {
            if (prolog::standingOf(relation) == prolog::Standing::Reserved)
                m_renamed[relation] = unusedName(relation);
        }
        for (const auto &[original, name] : warn ? m_renamed : decltype(m_renamed)())
            warn({{},
                  phrase("formats", "Prolog keeps the name %1 for itself, so the export calls it %2.")
                      .arg(text(original))
                      .arg(name),
                  phrase(
                      "formats",
                      "To run the export in Prolog, use that name in your facts too. Meno reads it back as it was.")});
        for (const Concept *each : m_concepts) {
            const Predicate own = each->predicate();
            if (prolog::standingOf(own) == prolog::Standing::Reserved && !m_renamed.contains(own))
                m_renamed[own] = unusedName(own);
        }
    }

    std::string program() const
    {
        std::string result = std::string(preamble) + declarations();
        for (const Concept *each : m_concepts)
            result += "\n" + section(*each);
        return result + "\n" + std::string(support);
    }

private:
    void noteRelationsOf(const Concept &entry, const Library &library)
    {
        const auto parts = mapped(library.partsOf(entry), &Concept::predicate);
        const auto note = [&](const Term &call) {
            const Predicate called = call.predicate();
            const bool isConcept = isInstanceLiteral(call) || contains(parts, called) ||
                                   (entry.isPlainProlog() && called == entry.predicate());
            const bool isBuiltIn =
                entry.isPlainProlog() ? prolog::standingOf(called) != prolog::Standing::Free : isTest(call);
            if (!isConcept && !isBuiltIn)
                m_relations.insert(called);
        };
        for (const Definition &definition : entry.definitions) {
            for (Term goal : definition.clause.body)
                forEachCall(goal, note);
        }
    }

    std::string unusedName(Predicate predicate) const
    {
        const auto isConcept = [&](const Concept *each) { return each->name == predicate.name; };
        do
            predicate.name += "_";
        while (m_relations.contains(predicate) || std::ranges::any_of(m_concepts, isConcept));
        return predicate.name;
    }

    Predicate exported(const Predicate &predicate) const
    {
        const auto renamed = m_renamed.find(predicate);
        return renamed == m_renamed.end() ? predicate : Predicate{renamed->second, predicate.arity};
    }

    /// A discovered concept that is named after a relation must not stand in for it.
    Predicate headOf(const Concept &entry) const
    {
        const Predicate own = entry.predicate();
        return m_relations.contains(own) ? Predicate{unusedName(exported(own)), own.arity} : exported(own);
    }

    std::string declarations() const
    {
        std::string result = m_relations.empty() ? "" : "\n% A scene need not have facts of every relation.\n";
        for (const Predicate &relation : m_relations)
            result += ":- dynamic(" + text(indicator(exported(relation))) + ").\n";
        if (!m_renamed.empty())
            result +=
                "\n% Prolog keeps these names for itself, so they are renamed. Use the new names in your facts.\n";
        for (const auto &[original, name] : m_renamed)
            result += listing({compound("meno_renamed", {indicator(original), atom(name)}), {}});
        return result;
    }

    std::string section(const Concept &entry) const
    {
        const Term name = atom(entry.name);
        const Term properties =
            list({compound("predicate", {indicator(headOf(entry))}), compound("origin", {atom(keyword(entry.origin))}),
                  compound("verdict", {atom(keyword(entry.verdict))})});
        std::string result = prologComment(QString::fromStdString(entry.name) + u": "_qs + sentenceFor(entry)) +
                             listing({compound("meno_concept", {name, properties}), {}});
        std::vector<Definition> definitions =
            mapped(entry.definitions, [&](const Definition &each) { return withExportedNames(each, entry); });
        // Each clause of a merged group has its own arguments, and may repeat in its own way.
        for (std::size_t index = 1; entry.origin == Origin::Discovered && index < definitions.size(); ++index)
            definitions[index].clause.head.name = "meno_" + entry.name + "_" + std::to_string(index + 1);
        if (entry.origin == Origin::Taught) // A scene may state some instances as facts.
            result += ":- multifile(" + text(indicator(headOf(entry))) + ").\n";
        if (entry.isTabled())
            result += ":- table(" + text(indicator(headOf(entry))) + ").\n";
        for (const Definition &definition : definitions)
            result += listing(entry.isPlainProlog() ? definition.clause : runnable(definition, entry.origin));
        for (const Clause &match : matchClauses(entry, definitions))
            result += listing(match);
        return result;
    }

    /// `meno_match(Name, Parts)` gives the objects of an instance, which only a discovered concept has in its head.
    static std::vector<Clause> matchClauses(const Concept &entry, const std::vector<Definition> &definitions)
    {
        const auto head = [&](const Term &parts) { return compound("meno_match", {atom(entry.name), parts}); };
        if (entry.origin == Origin::Taught) {
            return mapped(definitions, [&](const Definition &each) {
                return Clause{head(list(mapped(each.objects, variable))),
                              runnable(withoutParameters(each), entry.origin).body};
            });
        }
        if (entry.origin == Origin::Discovered) {
            return mapped(definitions, [&](const Definition &each) {
                const Term &call = each.clause.head;
                if (!each.repeats())
                    return Clause{head(list(call.args)), {call}};
                const Term parts = variable("Parts");
                return Clause{head(parts), {compound("meno_repeated", {call, repeatsOf(each), parts})}};
            });
        }
        const Terms args = mapped(mapped(indices(entry.predicate().arity), variableName), variable);
        const Term call = compound(definitions[0].clause.head.name, args);
        return {{head(variable("Objects")), {call, compound("meno_atoms", {list(args), variable("Objects")})}}};
    }

    static Clause runnable(const Definition &definition, Origin origin)
    {
        const Terms goals = lowered(definition, origin == Origin::Taught ? HeadAnswers::All : HeadAnswers::One);
        return {definition.clause.head, withInstancesFetched(withSafeArithmetic(goals))};
    }

    Definition withExportedNames(Definition definition, const Concept &entry) const
    {
        definition.clause.head.name = headOf(entry).name;
        if (entry.isPlainProlog()) {
            for (Term &goal : definition.clause.body)
                goal.name = isInstanceLiteral(goal) ? "meno_part_of" : goal.name;
            return definition;
        }
        for (Term &goal : definition.clause.body) {
            if (definition.isSymmetric(goal))
                definition.symmetric.insert(exported(goal.predicate()).name);
            forEachCall(goal, [this](Term &call) { call.name = exported(call.predicate()).name; });
        }
        return definition;
    }

    std::vector<const Concept *> m_concepts;
    std::set<Predicate> m_relations;
    std::map<Predicate, std::string> m_renamed;
};

} // namespace

std::string prologComment(const QString &text)
{
    constexpr qsizetype width = 110;
    QString result = u"%"_qs;
    qsizetype column = 0;
    for (const QString &word : text.simplified().split(u' ')) {
        if (column > 0 && column + word.size() > width) {
            result += u"\n%"_qs;
            column = 0;
        }
        result += u' ' + word;
        column += word.size() + 1;
    }
    return result.toStdString() + "\n";
}

std::string exportConcepts(const Library &library, const Warn &warn)
{
    return Exporter(library, warn).program();
}

} // namespace meno
