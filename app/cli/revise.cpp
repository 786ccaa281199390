#include "app/cli/console.h"
#include "app/cli/revision_report.h"
#include "core/base/ranges.h"
#include "core/explain/operation_wording.h"
#include "core/explain/translation.h"
#include "core/formats/clause_file.h"
#include "core/formats/concept_export.h"
#include "core/formats/concept_import.h"
#include "core/formats/text_file.h"
#include "sessions/library_clauses.h"
#include "sessions/library_commands.h"
#include "sessions/revise_commands.h"
#include "sessions/scene_commands.h"

#include <unistd.h>

#include <filesystem>

namespace meno::cli {
namespace {

struct Revise
{
    Q_DECLARE_TR_FUNCTIONS(Revise)

public:
    ReviseRequest request;
    std::string path;
    std::vector<std::string> backgrounds;
    std::vector<std::string> negatives;
    std::vector<std::string> conceptNames;
    std::vector<std::string> names;
    std::string out;
    bool showsSteps = false;
    bool neverStops = false;
    bool isTrial = false;

    void run(Console &console)
    {
        std::vector<std::string> used{path};
        append(used, backgrounds);
        append(used, negatives);
        console.checkOutput(out, used);
        request.stopsByMdl = !neverStops;
        showsSteps = showsSteps || request.operation == Operation::Recognise;
        if (SessionFile::looksLikeOne(path)) {
            const SessionFile mustExist(path, Access::Read);
            console.watchMarksOf(path);
            reviseLibrary(path, std::nullopt, console);
        } else if (prolog::Source source = readSource(path, console.work()); isExport(source)) {
            reviseLibrary(console.options().session, std::move(source), console);
        } else {
            reviseClauses(source, console);
        }
    }

private:
    void reviseLibrary(const std::string &sessionPath, const std::optional<prolog::Source> &exported, Console &console)
    {
        const Work work = console.work();
        const auto scenes = mapped(backgrounds, [&](const std::string &each) { return readInputFile(each, {}, work); });
        if (exported)
            importConcepts({}, *exported);
        Session session(sessionPath);
        if (exported)
            importLibraries(session, {*exported}, work);
        for (const auto &scene : scenes)
            addScene(session, scene);

        const State before = session.state();
        request.concepts = mapped(conceptNames, [&](const auto &name) { return conceptNamed(before, name, {path}); });
        Proposal proposal = reviseIn(before, request, work);
        const Library unnamed = stateAfter(before, proposal.change).library;
        askForNames(mapped(proposal.invented, [&](int id) { return clausesOf({unnamed.withId(id)}); }), console);
        proposal = named(std::move(proposal), before, names);
        const State after = stateAfter(before, proposal.change);
        const LibraryComparison comparison = compared(before, after, console.finishingWork());
        if (proposal.hasEffect() && !isTrial)
            session.commit(proposal.change);
        if (!out.empty())
            writeFile(out, exportConcepts(after.library, work.onWarning));

        ClauseSet clauses;
        for (const Concept &entry : proposal.change.concepts)
            append(clauses, mapped(entry.definitions, [](const Definition &each) { return shown(each); }));
        const auto invented = mapped(proposal.invented, [&](int id) { return after.library.withId(id)->name; });
        const bool onlyTells = proposal.change.concepts.empty() && !proposal.steps.empty();
        showsSteps = showsSteps || onlyTells;
        report({{"clauses", jsonOf(clauses)}, {"invented", toJson(invented)}, {"changes", jsonOf(comparison)}},
               proposal.steps, onlyTells ? QString() : textOf(comparison), console);
    }

    void reviseClauses(const prolog::Source &source, Console &console)
    {
        RewritingRequest rewriting = requestFrom(source, console.work());
        const ClauseSet ownBackground = rewriting.background;
        const std::string &sessionPath = console.options().session;
        if (std::filesystem::exists(sessionPath)) {
            const State state = Session(sessionPath, Access::Read).state();
            ClauseSet defined = rewriting.clauses;
            append(defined, ownBackground);
            append(rewriting.background, rulesBeside(defined, state.library));
            rewriting.taken = namesIn(state);
        }
        Rewriting result = rewrittenAt(source.name, rewriting, console.work());
        askForNames(mapped(result.invented,
                           [&](const Predicate &invention) {
                               return filtered(result.clauses,
                                               [&](const Clause &each) { return each.head.predicate() == invention; });
                           }),
                    console);
        result = named(std::move(result), rewriting, names);

        QJsonObject json{{"clauses", jsonOf(result.clauses)},
                         {"invented", toJson(mapped(result.invented, &Predicate::name))}};
        if (!sessionPath.empty() && !isTrial) {
            Session session(sessionPath);
            rewriting.background = ownBackground;
            const State before = recordRewriting(session, source.name, rewriting, result);
            const LibraryComparison comparison = compared(before, session.state(), console.finishingWork());
            json[u"changes"] = jsonOf(comparison);
            if (comparison.changesInstances() && !console.options().json)
                console.note(textOf(comparison) + u'\n');
        }
        if (!out.empty())
            writeFile(out, programText(result.clauses));
        report(json, result.steps, textOf(result.clauses), console);
    }

    RewritingRequest requestFrom(const prolog::Source &source, const Work &work) const
    {
        if (!conceptNames.empty())
            throw Error({path}, phrase("cli", "--concept chooses among the concepts of a session or an export."),
                        phrase("cli", "Put the clauses that are not to change in a file for --background."));
        ClauseFile file = readClauseFile(source, work);
        ClauseSet background;
        for (const std::string &each : backgrounds)
            append(background, readClauseFile(readSource(each, work), work).clauses);
        for (const std::string &each : negatives) {
            const ClauseFile more = readClauseFile(readSource(each, work), work);
            append(file.counterExamples, more.clauses);
            append(file.counterExamples, more.counterExamples);
        }
        // Beside examples, the other clauses describe them. Beside counter-examples alone, some are the examples.
        const auto heads = mapped(file.counterExamples, [](const Clause &each) { return each.head.predicate(); });
        const bool hasExamples = !file.examples.empty();
        for (Clause &clause : file.clauses) {
            const bool isSubject = !hasExamples && (heads.empty() || contains(heads, clause.head.predicate()));
            (isSubject ? file.examples : background).push_back(std::move(clause));
        }
        if (file.examples.empty())
            throw Error({path}, phrase("cli", "The file has no clause to work on."),
                        phrase("cli", "Write some, such as pet(X) :- dog(X). or an example: pos(pet(rex))."));
        return {request.operation,    file.examples,     background, file.counterExamples, {},
                request.mostLiterals, request.stopsByMdl};
    }

    static Rewriting rewrittenAt(const std::string &file, const RewritingRequest &rewriting, const Work &work)
    {
        try {
            return rewritten(rewriting, work);
        } catch (const Error &error) {
            const auto &[place, cause, remedy] = error.diagnostic();
            throw Error(place.line == 0 ? Place{file} : place, cause, remedy);
        }
    }

    /// Only a person at a terminal is asked.
    void askForNames(const std::vector<ClauseSet> &inventions, Console &console)
    {
        const bool isAsked = !console.options().json && isatty(STDIN_FILENO) != 0 && isatty(STDERR_FILENO) != 0;
        while (isAsked && names.size() < inventions.size()) {
            const ClauseSet &clauses = inventions[names.size()];
            console.note(textOf(clauses, u"  "_qs));
            console.note(tr("What would you call this? Enter keeps %1.").arg(toQString(clauses.front().head.name)));
            names.push_back(console.readLine().value_or(QString()).toStdString());
        }
    }

    void report(QJsonObject json, const std::vector<Rewriting::Step> &steps, const QString &result,
                Console &console) const
    {
        json[u"steps"] = jsonOf(steps);
        QStringList parts{showsSteps ? textOf(steps) : QString(), result};
        parts.removeAll(QString());
        console.result(json, parts.join(u"\n\n"));
    }
};

void declareOperation(Arguments &group, Operation operation)
{
    const auto revise = std::make_shared<Revise>();
    revise->request.operation = operation;
    const std::string name = keyword(operation);
    const std::string example = "meno-cli revise " + name + " clauses.pl --background known.pl --steps";
    Arguments arguments = group.command(name.c_str(), translated(purposeOf(operation)), example.c_str(),
                                        [revise](Console &console) { revise->run(console); });
    arguments.text("FILE", revise->path, "FILE", Revise::tr("Clauses in Prolog, exported concepts, or a session"));
    arguments.texts("--background", revise->backgrounds,
                    Revise::tr("Rules and facts to use; with a session or an export, scenes to compare instances in"));
    arguments.texts("--concept", revise->conceptNames,
                    Revise::tr("Of a session or an export: work on this one alone; once for each"), "NAME");
    arguments.text("--out", revise->out, "FILE.pl", Revise::tr("Write the result as Prolog"));
    arguments.flag("--steps", revise->showsSteps, Revise::tr("Show each step"));
    arguments.flag("--dry-run", revise->isTrial, Revise::tr("Show the result, and do not make it a revision"));
    arguments.texts("--name", revise->names, Revise::tr("What to call an invented concept; once for each"), "NAME");
    arguments.number("--max-literals", revise->request.mostLiterals, 1, 1'000'000,
                     Revise::tr("A generalisation or saturation that would be longer is refused"));
    if (operation == Operation::Exceptions) {
        arguments.texts("--negatives", revise->negatives, Revise::tr("Counter-examples, besides the file's neg(…)"));
        arguments.flag("--no-stop", revise->neverStops,
                       Revise::tr("Add exceptions even if they cost more than they save"));
    }
}

} // namespace

void declareRevise(Arguments &program)
{
    Arguments group = program.group("revise", Revise::tr("Generalise, simplify or repair clauses and concepts"));
    for (const Operation operation : operationsOnOffer())
        declareOperation(group, operation);
    declareRepair(group);
}

} // namespace meno::cli
