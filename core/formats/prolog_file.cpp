#include "core/formats/prolog_file.h"

#include "core/base/ranges.h"
#include "core/logic/writer.h"

#include <array>
#include <filesystem>

namespace meno {
namespace {

/// Passes on the first few warnings of one kind, so that a file with thousands stays readable.
class CappedWarnings
{
public:
    explicit CappedWarnings(const Work &work) : m_work(work) {}

    void add(const Diagnostic &warning)
    {
        constexpr int cap = 5;
        if (++m_count <= cap)
            m_work.warn(warning);
        else if (m_count == cap + 1)
            m_work.warn({warning.place, phrase("formats", "There are more warnings like these from here on.")});
    }

private:
    const Work &m_work;
    int m_count = 0;
};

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
    const bool isMode = directive.name == "mode" || directive.name == "modeb" || directive.name == "modeh";
    if (isMode && directive.isCompound() && directive.args.back().isCompound()) {
        declareModes(directive.args.back(), file);
        return true;
    }
    const bool guardsExportSupport =
        directive.is("endif", 0) || (directive.is("if", 1) && text(directive).find("meno_") != std::string::npos);
    return guardsExportSupport || contains(withoutEffect, directive.name);
}

void checkHead(const Term &head, const Place &place)
{
    if (head.is(",", 2))
        throw Error(place, phrase("formats", "Two facts are joined by a comma."),
                    phrase("formats", "End each fact with a full stop."));
    if (head.is(":", 2))
        throw Error(place, phrase("formats", "A fact may not name a module."),
                    phrase("formats", "Remove the part before the colon."));
    if ((!head.isAtom() && !head.isCompound()) || head.is("[|]", 2) || head.is(";", 2) || head.is("-->", 2))
        throw Error(place, phrase("formats", "%1 is not a fact.").arg(text(head).substr(0, 60)),
                    phrase("formats", "A fact starts with a small letter, as in on(cup, table)."));
}

void warnOfUndefinedCalls(const std::vector<prolog::Rule> &rules, const Terms &facts, const Work &work)
{
    std::set<Predicate> known;
    for (const Term &each : facts)
        known.insert(each.predicate());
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

void addOnce(Term fact, TermSet &seen, Terms &facts)
{
    if (seen.insert(fact).second)
        facts.push_back(std::move(fact));
}

} // namespace

PrologFile readPrologFile(const prolog::Source &source, const Work &work)
{
    PrologFile file;
    CappedWarnings ignored(work);
    for (prolog::Statement &statement : prolog::read(source, work)) {
        const Place place{source.name, statement.line};
        Term &term = statement.term;
        if (term.is(":-", 1) || term.is("?-", 1)) {
            if (!declare(term.args[0], place, file))
                ignored.add({place, phrase("formats", "The directive %1 was not run: a file is only read as data.")
                                        .arg(text(term.args[0].predicate()))});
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
            capitals.add({rule.place,
                          phrase("formats", "%1 was left out: a name that starts with a capital or _ is a variable.")
                              .arg(text(head)),
                          phrase("formats", "Write the name in small letters, or put it in 'quotes'.")});
    }
    if (!rules.empty()) {
        warnOfUndefinedCalls(rules, scene.facts, work);
        for (Term &fact : prolog::derive({rules, scene.closedFacts()}, prolog::goalsFor(rules), trust, work))
            addOnce(std::move(fact), seen, scene.facts);
        if (work.stopped())
            throw Error({source.name}, phrase("formats", "Reading was stopped."));
    }
    if (scene.facts.empty())
        throw Error({source.name}, phrase("formats", "The file holds no facts."),
                    phrase("formats", "Write one on each line, such as on(cup, table)."));
    return scene;
}

} // namespace meno
