#include "app/cli/dialogue.h"
#include "app/cli/mark_options.h"
#include "app/cli/parse_options.h"
#include "app/cli/plan_options.h"
#include "core/base/ranges.h"
#include "core/concepts/recogniser.h"
#include "core/explain/sentence.h"
#include "core/explain/translation.h"
#include "core/formats/concept_export.h"
#include "core/formats/prolog_file.h"
#include "core/formats/text_file.h"
#include "core/teaching/questioning.h"
#include "core/teaching/simulated_teacher.h"
#include "sessions/lesson_commands.h"
#include "sessions/lesson_numbers.h"
#include "sessions/library_commands.h"
#include "sessions/scene_commands.h"

namespace meno::cli {
namespace {

class TargetTeacher : public Teacher
{
public:
    TargetTeacher(SimulatedTeacher teacher, Console &console) : m_teacher(std::move(teacher)), m_console(console) {}

    Reply ask(const Question &question, const Lesson & /*lesson*/, std::optional<RevisionId> /*stored*/) override
    {
        const Answer answer = m_teacher.answer(question, m_console.work());
        return m_console.stopped() ? Reply() : Reply{Reply::Kind::Answer, answer};
    }

    std::optional<Answer> volunteer(const Lesson &lesson) override
    {
        return m_teacher.strikeIn(lesson, m_console.work());
    }

    void tell(const QString &note) override { m_console.note(note); }

private:
    SimulatedTeacher m_teacher;
    Console &m_console;
};

struct Teach
{
    Q_DECLARE_TR_FUNCTIONS(Teach)

public:
    std::string examplePath;
    std::string teacherName = "ask";
    std::vector<std::string> libraries;
    PlanOptions plans;
    std::string out;
    LessonSettings settings;
    bool again = false;
    std::string conceptName;
    int instance = 0;
    std::string name;
    MarkOptions marks;
    std::string constraintsPath;
    std::string written;
    std::string struck;
    std::string wrong;
    int changed = 0;
    ParseOptions parse;

    void run(Console &console)
    {
        std::vector<std::string> used{examplePath, teacherName, plans.paths().domain, plans.paths().problem,
                                      constraintsPath};
        append(used, libraries);
        console.checkOutput(out, used);
        settings.seed = console.options().seed;
        if (!constraintsPath.empty())
            settings.library = readConstraintLibrary(readSource(constraintsPath, console.work()));

        if (conceptName.empty())
            teachAnew(console);
        else
            refine(console);
    }

private:
    std::shared_ptr<const Input> readExample(Console &console) const
    {
        auto example = readInputFile(examplePath, {}, console.work(), console.trust());
        if (parse.applyTo(example->scene))
            example = parse.exampleIn(example->scene, name, libraries, console);
        else if (marks.applyTo(example->scene))
            example = marks.exampleIn(example->scene, name, console);
        return example;
    }

    void teachAnew(Console &console) const
    {
        // A rehearsal in memory meets every fault of the files before the session is touched.
        const auto example = PlanOptions::isPlan(examplePath) ? plans.exampleIn(examplePath, name, console)
                                                              : plans.appliedTo(readExample(console), console);
        const auto sources =
            mapped(libraries, [&](const std::string &path) { return readSource(path, console.work()); });
        Session rehearsal;
        const RevisionId rehearsed = begin(rehearsal, example, sources, {});
        const auto teacher = teacherFor(resumeLesson(*rehearsal.state().lesson(rehearsed)), console);

        Session session(console.options().session);
        hold(session, begin(session, example, sources, console.finishingWork()), *teacher, console);
    }

    void refine(Console &console) const
    {
        marks.checkUnused();
        const auto input = readInputFile(examplePath, {}, console.work(), console.trust());
        const std::string &path = console.options().session;
        Session session(path);

        // The rehearsal is on a copy of the state.
        State state = session.state();
        std::vector<Change> changes;
        for (const prolog::Source &source : readLibraries(libraries, console.work())) {
            if (std::optional<Change> change = importConcepts(state, source, console.work()).change)
                state.apply(state.revision, changes.emplace_back(std::move(*change)));
        }
        const int known = conceptNamed(state, conceptName, {path});
        const bool goesOn = changed > 0 ? lessonOn(state, known) : unfinishedLessonOn(state, known);
        if (again || instance > 0 || !goesOn) {
            changes.push_back(teachMore(state, known, input->scene, instanceIn(input->scene, state, known, console),
                                        settings, console.finishingWork()));
            state.apply(state.revision, changes.back());
        }
        const auto teacher = teacherFor(resumeLesson(*lessonOn(state, known)), console);
        if (!plans.paths().domain.empty())
            teacher->tell(tr("A lesson with --concept takes its plans from the generic domain."));

        for (Change &change : changes)
            session.commit(std::move(change));
        hold(session, lessonOn(session.state(), known)->id, *teacher, console);
    }

    Terms instanceIn(const Scene &scene, const State &state, int known, Console &console) const
    {
        const std::vector<Terms> instances = Recogniser(scene, state.library, console.finishingWork(), console.trust())
                                                 .instancesOf(*state.library.withId(known));
        if (!instances.empty() && instance > std::ssize(instances))
            throw Error({scene.name},
                        phrase("cli", "There is no instance %1 of %2 here.").arg(instance).arg(conceptName),
                        phrase("cli", "Choose one from 1 to %1.").arg(instances.size()));
        return instances.empty() ? Terms() : instances[std::max(instance, 1) - 1];
    }

    void hold(Session &session, RevisionId id, Teacher &teacher, Console &console) const
    {
        Dialogue dialogue(session, id, teacher);
        if (changed > 0)
            dialogue.change(changed - 1);
        if (!struck.empty())
            dialogue.give(strikingOut(struck, dialogue.lesson()));
        if (!written.empty())
            dialogue.give(dialogue.lesson().writing(written));
        if (!wrong.empty())
            dialogue.give(markingWrong(wrong, dialogue.lesson()));
        dialogue.hold(console);
        const Lesson &lesson = dialogue.lesson();
        if (!out.empty())
            writeFile(out, exportConcepts(session.state().library, console.work().onWarning));
        report(session, id, lesson, teacher, console);
    }

    RevisionId begin(Session &session, const std::shared_ptr<const Input> &example,
                     const std::vector<prolog::Source> &sources, const Work &work) const
    {
        if (const LessonRecord *earlier = again ? nullptr : lessonOn(session.state(), example->scene))
            return settings.thorough ? madeThorough(session, *earlier, work) : earlier->id;
        importLibraries(session, sources, work);
        return session.commit(startLesson(session.state(), example, settings, work));
    }

    /// A lesson keeps its settings, so a thorough one takes over the answers of one that was not.
    static RevisionId madeThorough(Session &session, const LessonRecord &earlier, const Work &work)
    {
        LessonSettings itsSettings = lessonSettingsIn(earlier.settings);
        if (std::exchange(itsSettings.thorough, true))
            return earlier.id;
        const std::vector<Answer> answers = earlier.answers; // A commit may move the record.
        const RevisionId id = session.commit(startLesson(session.state(), earlier.input, itsSettings, {work.stop}));
        Lesson lesson = resumeLesson(*session.state().lesson(id));
        for (const Answer &answer : answers) {
            if (answer.kind != Answer::Kind::Finished)
                session.commit(answerLesson(session.state(), id, lesson, answer).change);
        }
        return id;
    }

    std::unique_ptr<Teacher> teacherFor(const Lesson &lesson, Console &console) const
    {
        if (teacherName == "ask")
            return terminalTeacher(console);
        if (teacherName == "stdio")
            return stdioTeacher(console);
        PrologFile target = readPrologFile(readSource(teacherName, console.work()), console.work());
        if (target.clauses.empty())
            throw Error({teacherName}, phrase("cli", "The target file has no clauses."),
                        phrase("cli", "Write the concept in it as a Prolog rule."));
        return std::make_unique<TargetTeacher>(
            SimulatedTeacher(std::move(target.clauses), lesson.generalisation(), {.trust = console.trust()}), console);
    }

    void report(const Session &session, RevisionId id, const Lesson &lesson, Teacher &teacher, Console &console) const
    {
        const bool finished = lesson.isOver();
        if (!finished)
            teacher.tell(session.path().empty() ? tr("The lesson is not finished. With --session it could go on later.")
                                                : tr("The lesson is not finished. The same command goes on with it."));
        else if (teacherName == "ask" && std::ranges::any_of(lesson.ways(), mayLackAConstraint))
            teacher.tell(session.path().empty() ? tr("With --thorough I ask until nothing is undecided.")
                                                : tr("The same command with --thorough asks the remaining questions."));
        const Concept &taught = *session.state().library.withId(session.state().lesson(id)->conceptId);
        const QString clause = toQString(taught.clauseText());
        QJsonObject json{{"name", toQString(taught.name)},
                         {"clause", clause},
                         {"sentence", sentenceFor(taught)},
                         {"questions", lesson.questionsAnswered()},
                         {"score", lesson.score().total()},
                         {"finished", finished},
                         {"revision", toJson(storedRevision(session))}};
        if (teacherName != "stdio") {
            const QString heading = (teacherName == "ask" ? tr("%1  (questions answered: %2)")
                                                          : tr("%1  (questions to the simulated teacher: %2)"))
                                        .arg(toQString(taught.name), QString::number(lesson.questionsAnswered()));
            console.result(json, u"%1\n    %2\n    %3"_qs.arg(heading, sentenceFor(taught), clause));
        } else if (finished) {
            json[u"type"] = u"done"_qs;
            console.print(json);
        }
    }
};

} // namespace

void declareTeach(Arguments &program)
{
    const auto teach = std::make_shared<Teach>();
    Arguments arguments = program.command("teach", Teach::tr("Learn a concept from one example and a few answers"),
                                          "meno-cli teach ell.pl --out theory.pl --session work.meno",
                                          [teach](Console &console) { teach->run(console); });
    arguments.text("EXAMPLE", teach->examplePath, "FILE",
                   Teach::tr("A line such as example(ell(s)). and the facts that describe it"));
    arguments.text("--name", teach->name, "NAME", Teach::tr("What the concept is called, if the file does not say"));
    teach->marks.declareIn(arguments);
    teach->parse.declareIn(arguments);
    arguments.text(
        "--concept", teach->conceptName, "NAME",
        Teach::tr("Teach more about this concept of the session or library; EXAMPLE is a scene that has it"));
    arguments.number("--instance", teach->instance, 1, INT32_MAX,
                     Teach::tr("Which of its instances there is the example; the first unless given"));
    arguments.text("--teacher", teach->teacherName, "ask|stdio|TARGET.pl",
                   Teach::tr("You at the terminal (the default), a program speaking JSON, or a simulated teacher"));
    arguments.texts("--library", teach->libraries, Teach::tr("Concepts that the example's parts may be"));
    teach->plans.declareIn(arguments);
    arguments.text("--out", teach->out, "FILE.pl", Teach::tr("Write the theory as Prolog"));
    arguments.number("--max-questions", teach->settings.maxQuestions, 0, 100000,
                     Teach::tr("End the lesson after this many questions"));
    arguments.flag("--strict", teach->settings.strict,
                   Teach::tr("Keep advice only if it lowers the score, as the paper does"));
    arguments.flag("--thorough", teach->settings.thorough,
                   Teach::tr("Ask until no constraint is undecided, however unlikely"));
    arguments.text("--constraints", teach->constraintsPath, "FILE.pl",
                   Teach::tr("More kinds of constraint to offer, each a Prolog rule"));
    arguments.text("--write", teach->written, "GOALS", Teach::tr("State a constraint first, such as 'H2 = H1 - 1'"));
    arguments.text("--strike", teach->struck, "PARTS",
                   Teach::tr("Strike out parts or literals that do not matter first, such as 'C, shiny(S)'"));
    arguments.text("--wrong", teach->wrong, "VALUES",
                   Teach::tr("Say first that the example with these values is no instance, such as 'H1 = 9'"));
    arguments.number("--change", teach->changed, 1, INT32_MAX,
                     Teach::tr("Give this answer of the session's lesson again"));
    arguments.flag("--again", teach->again, Teach::tr("Start afresh, though the session has a lesson on this example"));
}

} // namespace meno::cli
