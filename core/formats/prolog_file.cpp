#include "core/formats/prolog_file.h"

#include "core/base/ranges.h"
#include "core/formats/capped_warnings.h"
#include "core/formats/scene_file.h"
#include "core/logic/writer.h"

#include <array>
#include <filesystem>

namespace meno {
namespace {

bool declareSymmetric(const Term &subject, PrologFile &file)
{
    if (subject.is("/", 2) && subject.args[0].isAtom() && subject.args[1] == integer(2)) {
        file.symmetric.insert(subject.args[0].name);
        return true;
    }
    const Terms several = subject.is(",", 2) ? conjunctsOf(subject) : elementsOf(subject);
    return !several.empty() &&
           std::ranges::all_of(several, [&](const Term &each) { return declareSymmetric(each, file); });
}

/// In `modeb(*, colour(+part, #colour))` the arguments marked # are values, and the others objects.
void declareModes(const Term &literal, PrologFile &file)
{
    file.roles[literal.predicate()] =
        mapped(literal.args, [](const Term &mode) { return mode.is("#", 1) ? Role::Value : Role::Object; });
}

/// Returns whether the directive is one that Meno knows.
bool declare(const Term &directive, const Place &place, PrologFile &file)
{
    static constexpr std::array<std::string_view, 9> withoutEffect{"discontiguous", "dynamic",   "encoding",
                                                                   "module",        "multifile", "set_prolog_flag",
                                                                   "style_check",   "table",     "use_module"};
    if (directive.name == "symmetric") {
        if (!declareSymmetric(conjunction(directive.args), file))
            throw Error(place, phrase("formats", "Only a relation between two objects can be symmetric."),
                        phrase("formats", "Write it as :- symmetric(touches/2)."));
        return true;
    }
    for (const Term &item : directive.is("table", 1) ? conjunctsOf(directive.args[0]) : Terms())
        file.tabled.insert(predicateOf(item).value_or(Predicate()));
    const bool isMode = directive.name == "mode" || directive.name == "modeb" || directive.name == "modeh";
    if (isMode && directive.isCompound() && directive.args.back().isCompound()) {
        declareModes(directive.args.back(), file);
        return true;
    }
    const bool isMenosGuard =
        directive.is("endif", 0) || (directive.is("if", 1) && text(directive).find("meno") != std::string::npos);
    return isMenosGuard || contains(withoutEffect, directive.name);
}

void addOnce(Term fact, TermSet &seen, Terms &facts)
{
    if (seen.insert(fact).second)
        facts.push_back(std::move(fact));
}

} // namespace

std::optional<Predicate> predicateOf(const Term &indicator)
{
    if (!indicator.is("/", 2) || !indicator.args[0].isAtom() || !indicator.args[1].isInteger())
        return std::nullopt;
    return Predicate{indicator.args[0].name, static_cast<int>(std::clamp(indicator.args[1].value(), 0.0, 1e4))};
}

bool canBeHead(const Term &term)
{
    static constexpr std::array<std::string_view, 5> connectives{",", ":", ";", "[|]", "-->"};
    const bool isConnective = term.arity() == 2 && contains(connectives, term.name);
    return (term.isAtom() || term.isCompound()) && !isConnective;
}

void checkHead(const Term &head, const Place &place)
{
    if (head.is(",", 2))
        throw Error(place, phrase("formats", "Two facts are joined by a comma."),
                    phrase("formats", "End each fact with a full stop."));
    if (head.is(":", 2))
        throw Error(place, phrase("formats", "A fact may not name a module."),
                    phrase("formats", "Remove the part before the colon."));
    if (!canBeHead(head))
        throw Error(place, phrase("formats", "%1 is not a fact.").arg(text(head).substr(0, 60)),
                    phrase("formats", "A fact starts with a small letter, as in on(cup, table)."));
}

Diagnostic directiveNotRun(const Term &directive, const Place &place)
{
    return {place, phrase("formats", "The directive %1 was not run: a file is only read as data.")
                       .arg(text(directive.predicate()))};
}

Diagnostic leftOutForCapitals(const Term &fact, const Place &place)
{
    return {place,
            phrase("formats", "%1 was left out: a name that starts with a capital or _ is a variable.").arg(text(fact)),
            phrase("formats", "Write the name in small letters, or put it in 'quotes'.")};
}

void warnOfUndefinedCalls(const std::vector<prolog::Rule> &rules, std::set<Predicate> known, const Work &work)
{
    for (const Term &each : prolog::goalsFor(rules))
        known.insert(each.predicate());
    CappedWarnings undefined(work);
    for (const prolog::Rule &rule : rules) {
        Term body = conjunction(rule.clause.body);
        forEachCall(body, [&](const Term &call) {
            if (known.insert(call.predicate()).second && prolog::standingOf(call.predicate()) == prolog::Standing::Free)
                undefined.add({rule.place,
                               phrase("formats", "This rule calls %1, which has no facts or rules and so is false.")
                                   .arg(text(call.predicate())),
                               phrase("formats", "Check its spelling and its number of arguments.")});
        });
    }
}

PrologFile readPrologFile(const prolog::Source &source, const Work &work)
{
    PrologFile file;
    CappedWarnings ignored(work);
    for (prolog::Statement &statement : prolog::read(source, work)) {
        const Place place{source.name, statement.line};
        Term &term = statement.term;
        if (term.is(":-", 1) || term.is("?-", 1)) {
            if (!declare(term.args[0], place, file))
                ignored.add(directiveNotRun(term.args[0], place));
            continue;
        }
        Clause clause = term.is(":-", 2) ? Clause::fromTerm(term) : Clause{std::move(term), {}};
        checkHead(clause.head, place);
        file.clauses.push_back({std::move(clause), place});
    }
    return file;
}

Scene readScene(const prolog::Source &source, const Work &work, prolog::Trust trust)
{
    PrologFile file = readPrologFile(source, work);
    Scene scene{std::filesystem::path(source.name).filename(), {}, file.symmetric, file.roles};
    const bool hasRules = std::ranges::any_of(file.clauses, [](const auto &each) { return !each.clause.body.empty(); });

    std::vector<prolog::Rule> rules;
    TermSet seen;
    CappedWarnings capitals(work);
    for (prolog::Rule &rule : file.clauses) {
        Term &head = rule.clause.head;
        if (isGeometry(head)) {
            addGeometry(rule, scene);
            continue;
        }
        if (isMenosOwn(head.predicate()))
            throw Error(
                rule.place, phrase("formats", "The name %1 is kept for Meno's own use.").arg(text(head.predicate())),
                phrase("formats", "Rename it. If this file holds concepts, give it as a library, not as facts."));
        const bool isFact = rule.clause.body.empty();
        if (isFact && head.isGround())
            addOnce(std::move(head), seen, scene.facts);
        else if (hasRules)
            rules.push_back(std::move(rule));
        else
            capitals.add(leftOutForCapitals(head, rule.place));
    }
    if (!rules.empty()) {
        std::set<Predicate> stated;
        for (const Term &fact : scene.facts)
            stated.insert(fact.predicate());
        warnOfUndefinedCalls(rules, std::move(stated), work);
        for (Term &fact : prolog::derive({rules, scene.closedFacts()}, prolog::goalsFor(rules), trust, work))
            addOnce(std::move(fact), seen, scene.facts);
        if (work.stopped())
            throw Error({source.name}, phrase("formats", "Reading was stopped."));
    }
    if (scene.facts.empty() && scene.domain.empty())
        throw Error({source.name}, phrase("formats", "The file holds no facts."),
                    phrase("formats", "Write one on each line, such as on(cup, table)."));
    return scene;
}

} // namespace meno
