#include "app/cli/dialogue.h"
#include "app/cli/repair_dialogue.h"
#include "app/cli/revision_report.h"
#include "core/base/ranges.h"
#include "core/explain/repair_wording.h"
#include "core/explain/translation.h"
#include "core/formats/clause_file.h"
#include "core/formats/concept_export.h"
#include "core/formats/concept_import.h"
#include "core/formats/prolog_file.h"
#include "core/formats/text_file.h"
#include "core/logic/writer.h"
#include "core/repair/model_inference.h"
#include "sessions/library_clauses.h"
#include "sessions/library_commands.h"
#include "sessions/scene_commands.h"

#include <unistd.h>

#include <filesystem>

namespace meno::cli {
namespace {

struct RepairTool
{
    Q_DECLARE_TR_FUNCTIONS(RepairTool)

public:
    std::string path;
    std::vector<std::string> backgrounds;
    std::vector<std::string> exampleFiles;
    std::vector<std::string> negativeFiles;
    std::vector<std::string> wrongOnes;
    std::vector<std::string> missedOnes;
    std::string sceneName;
    std::string teacher;
    std::string out;
    bool showsSteps = false;
    bool isTrial = false;

    void run(Console &console)
    {
        std::vector<std::string> used{path, teacher};
        for (const auto *files : {&backgrounds, &exampleFiles, &negativeFiles})
            append(used, *files);
        console.checkOutput(out, used);
        if (teacher.empty())
            teacher =
                !console.options().json && isatty(STDIN_FILENO) != 0 && isatty(STDERR_FILENO) != 0 ? "ask" : "none";

        const bool isSession = SessionFile::looksLikeOne(path);
        const std::string sessionPath = isSession ? path : console.options().session;
        if (isSession)
            console.watchMarksOf(path);
        read(isSession, console);
        // Bad input is met in memory, before the file is touched.
        State rehearsal =
            std::filesystem::exists(sessionPath) || isSession ? Session(sessionPath, Access::Read).state() : State();
        prepare(rehearsal, console, [&](const Change &change) { rehearsal.apply(rehearsal.revision + 1, change); });
        const std::optional<Library> truth = readTeacher(rehearsal.library, console);
        if (claimsIn(rehearsal).empty() && !truth)
            throw Error({path}, phrase("cli", "There is no example to repair by."),
                        phrase("cli", "Write pos(chair(a)). or neg(chair(b)). in the file, or give --also or --not."));

        Session session(sessionPath);
        prepare(session.state(), console, [&](Change change) { session.commit(std::move(change)); });
        RepairDialogue dialogue(session, m_fixed, console);
        bool isFinished = true;
        if (truth)
            dialogue.holdWith(*truth);
        else if (teacher != "none")
            isFinished = teacher == "stdio" ? dialogue.holdInJson() : dialogue.holdAtTerminal();
        if (!isFinished && !sessionPath.empty())
            console.note(tr("The answers so far are kept. The same command goes on at the open question."));
        else if (!truth)
            dialogue.holdAlone();
        conclude(session, dialogue, isFinished || sessionPath.empty(), console);
    }

private:
    void read(bool isSession, Console &console)
    {
        const Work work = console.work();
        if (!isSession) {
            prolog::Source source = readSource(path, work);
            if (isExport(source)) {
                m_export = std::move(source);
            } else {
                m_clauses = takeExamples(source, work);
                m_tabled = readPrologFile(source).tabled;
            }
        }
        m_isPlain = !isSession && !m_export;
        for (const std::string &each : backgrounds) {
            if (m_isPlain)
                append(m_background, takeExamples(readSource(each, work), work));
            else
                m_scenes.push_back(readInputFile(each, {}, work, console.trust()));
        }
        for (const bool positive : {true, false}) {
            for (const std::string &each : positive ? exampleFiles : negativeFiles) {
                for (const Clause &bare : takeExamples(readSource(each, work), work))
                    enter(bare, positive, each);
            }
            for (const std::string &each : positive ? missedOnes : wrongOnes)
                enter(prolog::readClause(each), positive, {});
        }
    }

    /// Gives the other clauses.
    ClauseSet takeExamples(const prolog::Source &source, const Work &work)
    {
        ClauseFile file = readClauseFile(source, work);
        for (const bool positive : {true, false}) {
            for (const Clause &example : positive ? file.examples : file.counterExamples)
                enter(example, positive, source.name);
        }
        return std::move(file.clauses);
    }

    /// The body of an example describes it.
    void enter(const Clause &example, bool positive, const std::string &file)
    {
        if (!canBeHead(example.head) || !example.toTerm().isGround())
            throw Error({file},
                        phrase("cli", "The example %1 is not a fact without variables.").arg(text(example.toTerm())),
                        phrase("cli", "Begin each name with a small letter, or put it in 'quotes'."));
        if (contains(m_examples, LabelledAtom{example.head, !positive}))
            throw Error({file}, phrase("cli", "%1 is given both as true and as false.").arg(text(example.head)),
                        phrase("cli", "Remove one of the two."));
        m_examples.push_back({example.head, positive});
        append(m_background, mapped(example.body, [](const Term &fact) { return Clause{fact, {}}; }));
    }

    /// Brings the files into the state, which follows each change that is made.
    void prepare(const State &state, Console &console, const std::function<void(Change)> &make)
    {
        const auto enterScene = [&](const std::shared_ptr<const Input> &input) {
            const auto isSame = [&](const SceneRecord &known) { return known.input->scene == input->scene; };
            if (std::ranges::none_of(state.scenes, isSame))
                make({.summary = phrase("cli", "Opened %1").arg(input->scene.name), .input = input});
            return std::ranges::find_if(state.scenes, isSame)->id;
        };
        RevisionId where = 0;
        if (m_export) {
            if (std::optional<Change> change = importConcepts(state, *m_export).change)
                make(std::move(*change));
        }
        for (const auto &scene : m_scenes)
            where = enterScene(scene);
        where = m_scenes.size() == 1 ? where : 0;
        if (m_isPlain) {
            const Terms facts = enterClauses(state, make);
            const std::string name = std::filesystem::path(backgrounds.empty() ? path : backgrounds[0]).filename();
            if (!facts.empty() || state.scenes.empty())
                where = enterScene(std::make_shared<Input>(Input{{name, facts}, {}}));
        }
        if (!sceneName.empty())
            where = placeNamed(state);
        const auto marks = mapped(m_examples, [&](const LabelledAtom &each) {
            return markFrom(state, conceptNamed(state, each.atom.name, {path}), where, each.atom.args, each.positive,
                            console.trust());
        });
        if (std::optional<Change> change = marking(state, marks))
            make(std::move(*change));
    }

    /// A predicate is a concept if it has a rule, or if it is the file's and has examples. Gives the other facts.
    Terms enterClauses(const State &state, const std::function<void(Change)> &make)
    {
        ClauseSet all = m_clauses;
        append(all, m_background);
        std::set<Predicate> concepts;
        for (const Clause &clause : all) {
            if (!clause.body.empty() || !clause.head.isGround())
                concepts.insert(clause.head.predicate());
        }
        for (const LabelledAtom &example : m_examples)
            concepts.insert(example.atom.predicate());
        const auto isOfConcept = [&](const Clause &clause) { return concepts.contains(clause.head.predicate()); };

        Library library = withClauses(state.library, filtered(all, isOfConcept), Origin::Written);
        library = repair::libraryOf({}, m_examples, std::move(library));
        Terms heads = mapped(filtered(m_clauses, isOfConcept), &Clause::head);
        append(heads, mapped(m_examples, &LabelledAtom::atom));
        for (const Term &head : heads) {
            if (!contains(m_theory, head.name))
                m_theory.push_back(head.name);
        }
        m_fixed.clear();
        for (Concept entry : std::vector(library.concepts())) {
            const auto defines = [&](const Clause &clause) { return clause.head.name == entry.name; };
            if (!contains(m_theory, entry.name) && std::ranges::any_of(m_background, defines))
                m_fixed.insert(entry.id);
            entry.origin = m_tabled.contains(entry.predicate()) ? Origin::Learned : entry.origin;
            library.put(std::move(entry));
        }
        if (std::vector<Concept> added = changedConcepts(state.library, library); !added.empty())
            make({.kind = Change::Kind::Library,
                  .summary = phrase("cli", "Added the concepts of %1").arg(std::filesystem::path(path).filename()),
                  .concepts = std::move(added)});
        return mapped(filtered(all, std::not_fn(isOfConcept)), &Clause::head);
    }

    RevisionId placeNamed(const State &state) const
    {
        std::map<std::string, RevisionId> places;
        for (const SceneRecord &record : state.scenes)
            places[record.input->scene.name] = record.id;
        for (const TaskRecord &record : state.tasks)
            places[record.input->task.name] = record.id;
        if (!places.contains(sceneName))
            throw Error({path}, phrase("cli", "There is no scene or task called %1.").arg(sceneName),
                        phrase("cli", "There are these: %1.")
                            .arg(joined(mapped(places, [](const auto &entry) { return entry.first; }), ", ")));
        return places[sceneName];
    }

    /// What the teacher's file does not define, it takes to be right as it is.
    std::optional<Library> readTeacher(Library library, Console &console) const
    {
        if (teacher == "ask" || teacher == "stdio" || teacher == "none")
            return std::nullopt;
        const prolog::Source source = readSource(teacher, console.work());
        if (!isExport(source))
            return repair::libraryOf(readClauseFile(source, console.work()).clauses, {}, std::move(library));
        for (Concept &each : readConcepts(source, library, console.work()))
            library.put(std::move(each));
        return library;
    }

    void conclude(Session &session, const RepairDialogue &dialogue, bool isFinal, Console &console) const
    {
        const repair::Outcome &outcome = dialogue.repair().outcome();
        const std::optional<Change> change = changeFor(dialogue.repair());
        const State before = session.state();
        const State after = change ? stateAfter(before, *change) : before;
        const LibraryComparison comparison = compared(before, after, console.finishingWork());
        if (change && isFinal && !isTrial)
            session.commit(*change);

        ClauseSet clauses;
        std::string tables;
        const auto inResult = [&](const std::string &name) { return after.library.named(name); };
        for (const Concept *each : m_isPlain ? mapped(m_theory, inResult) : after.library.inUse()) {
            append(clauses, mapped(repair::clausesOf(*each), shown));
            if (each->isTabled() || repair::clausesOf(*each).empty())
                tables.append(each->isTabled() ? ":- table(" : ":- dynamic(")
                    .append(text(indicator(each->predicate())))
                    .append(").\n");
        }
        if (!out.empty())
            writeFile(out, m_isPlain ? programText(clauses).insert(programText({}).size(), tables)
                                     : exportConcepts(after.library, console.work().onWarning));

        const RepairWording wording(outcome.library);
        QStringList parts{showsSteps ? textOf(outcome.steps) : QString()};
        QJsonArray faults;
        for (const repair::Amendment &each : outcome.amendments) {
            const QString words = (QStringList(wording.faultOf(each)) + wording.changesOf(each)).join(u' ');
            faults.append(QJsonObject{{"concept", toQString(outcome.library.withId(each.conceptId())->name)},
                                      {"before", jsonOf(mapped(each.before, shown))},
                                      {"after", jsonOf(mapped(each.after, shown))},
                                      {"certain", each.isCertain},
                                      {"sentence", words}});
            parts << words;
        }
        if (outcome.amendments.empty() && outcome.unresolved.empty())
            parts << tr("Every example is right already.");
        const auto unresolved =
            mapped(outcome.unresolved, [&](const auto &each) { return textOf(each, outcome.library); });
        if (isFinal && !unresolved.empty())
            console.note(tr("No repair was found for: %1. Nothing in the facts may tell these from the others.")
                             .arg(toQString(joined(unresolved, "; "))));
        parts.removeAll(QString());
        QJsonObject json{{"clauses", jsonOf(clauses)},       {"faults", faults},
                         {"unresolved", toJson(unresolved)}, {"questions", dialogue.questions()},
                         {"changes", jsonOf(comparison)},    {"steps", jsonOf(outcome.steps)}};
        if (teacher == "stdio") {
            json[u"type"] = "done";
            json[u"revision"] = toJson(storedRevision(session));
            json[u"finished"] = isFinal;
            console.print(json);
        } else if (m_isPlain) {
            if (!console.options().json)
                console.note(parts.join(u'\n') + u'\n');
            console.result(json, textOf(clauses));
        } else {
            console.result(json, (parts << (change ? u'\n' + textOf(comparison) : QString())).join(u'\n').trimmed());
        }
    }

    bool m_isPlain = false;
    std::optional<prolog::Source> m_export;
    std::vector<std::shared_ptr<const Input>> m_scenes;
    ClauseSet m_clauses;
    ClauseSet m_background;
    std::set<Predicate> m_tabled;
    Examples m_examples;
    std::vector<std::string> m_theory; ///< The concepts that the result is to have, in the order of the file.
    std::set<int> m_fixed;
};

} // namespace

void declareRepair(Arguments &revise)
{
    const auto tool = std::make_shared<RepairTool>();
    Arguments arguments = revise.command(
        "repair",
        RepairTool::tr("Find the clause behind a wrong example, and correct it; or learn a concept from examples"),
        "meno-cli revise repair rules.pl --background facts.pl --not 'chair(c7)'",
        [tool](Console &console) { tool->run(console); });
    arguments.text("FILE", tool->path, "FILE",
                   RepairTool::tr("Clauses and examples in Prolog, exported concepts, or a session"));
    arguments.texts("--background", tool->backgrounds,
                    RepairTool::tr("Facts, and rules that are not to change; with a session or an export, a scene"));
    arguments.texts("--not", tool->wrongOnes,
                    RepairTool::tr("This is not one. For a discovered or taught concept, name any of its objects"),
                    "ATOM");
    arguments.texts("--also", tool->missedOnes, RepairTool::tr("This is one too"), "ATOM");
    arguments.texts("--examples", tool->exampleFiles,
                    RepairTool::tr("More examples: pos(…), neg(…), or bare true facts"));
    arguments.texts("--negatives", tool->negativeFiles, RepairTool::tr("Facts that are false"));
    arguments.text(
        "--scene", tool->sceneName, "NAME",
        RepairTool::tr("The session's scene or task that the examples are in, if several have their objects"));
    arguments.text(
        "--teacher", tool->teacher, "ask|stdio|none|FILE.pl",
        RepairTool::tr("Who answers: you (the default at a terminal), a program in JSON, nobody, or a simulated "
                       "teacher who knows these concepts"));
    arguments.text("--out", tool->out, "FILE.pl", RepairTool::tr("Write the result as Prolog"));
    arguments.flag("--steps", tool->showsSteps, RepairTool::tr("Show each step"));
    arguments.flag("--dry-run", tool->isTrial, RepairTool::tr("Keep the marks, and do not make the repair a revision"));
}

} // namespace meno::cli
