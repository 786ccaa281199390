#include "sessions/rule_commands.h"

#include "core/base/ranges.h"
#include "core/formats/task_reader.h"
#include "core/formats/theory_export.h"
#include "core/induction/premises.h"
#include "core/logic/writer.h"

#include <QString>

namespace meno {
namespace {

/// Aleph's one-file form, so that a session keeps it as it keeps any task.
std::string textOfMarks(const Scene &scene, const std::string &name, const Terms &examples,
                        const Terms &counterExamples)
{
    std::string program;
    const auto section = [&](const std::string &title, const Terms &facts) {
        program.append(":- begin_").append(title).append(".\n");
        for (const Term &fact : facts)
            program += listing({fact, {}});
        program.append(":- end_").append(title).append(".\n");
    };
    const auto labelled = [&](const Term &object) { return compound(name, {object}); };
    section("bg", scene.closedFacts());
    section("in_pos", mapped(examples, labelled));
    section("in_neg", mapped(counterExamples, labelled));
    return program;
}

/// A theory of the same target would give the answers away.
Library backgroundFor(const Task &task, const State &state, const Library &library)
{
    std::set<int> rivals;
    for (const TaskRecord &record : state.tasks) {
        for (const TaskRecord::Run &run : record.runs) {
            if (record.input->task.target == task.target)
                rivals.insert(run.conceptId);
        }
    }
    return conceptsBeside(task, library, rivals);
}

/// A task that is learned again, perhaps with other examples, replaces its theory under whatever name that has now.
std::string nameForTheory(const Task &task, const State &state)
{
    const Concept *earlier = nullptr;
    for (const TaskRecord &record : state.tasks) {
        const Task &other = record.input->task;
        for (const TaskRecord::Run &run : record.runs) {
            const Concept *theory = state.library.withId(run.conceptId);
            if (theory && theory->origin == Origin::Learned && other.name == task.name && other.target == task.target)
                earlier = theory;
        }
    }
    if (earlier)
        return earlier->name;
    std::string name = task.target.name;
    for (int number = 2; state.library.named(name); ++number)
        name = task.target.name + "_" + std::to_string(number);
    return name;
}

} // namespace

std::shared_ptr<const TaskInput> readTaskInput(const std::string &path, const Work &work)
{
    TaskFiles files(work.onWarning);
    Task task = readTask(mainFileOfTask(path), files, work);
    return std::make_shared<TaskInput>(TaskInput{std::move(task), files.take()});
}

bool looksLikeTask(const std::string &path)
{
    return isTaskPath(path);
}

std::shared_ptr<const TaskInput> taskFromMarks(const State &state, RevisionId scene, const std::string &name,
                                               const Terms &examples, const Terms &counterExamples)
{
    const Scene &facts = state.scene(scene)->input->scene;
    const std::string tidy = QString::fromStdString(name).simplified().toStdString();
    const Concept *namesake = state.library.named(tidy);
    const Message remedy = phrase("sessions", "Choose another name.");
    if (tidy.empty())
        throw Error({}, phrase("sessions", "A concept's name cannot be empty."), remedy);
    if (namesake && namesake->origin != Origin::Learned)
        throw Error({}, phrase("sessions", "There is already a concept called %1.").arg(tidy), remedy);
    if (std::ranges::find(facts.facts, tidy, &Term::name) != facts.facts.end())
        throw Error({}, phrase("sessions", "The facts already use the name %1 for something else.").arg(tidy), remedy);
    if (isMenosOwn({tidy, 1}) || tidy == ":-" || tidy == "?-")
        throw Error({}, phrase("sessions", "The name %1 is kept for Meno's own use.").arg(tidy), remedy);
    if (examples.empty())
        throw Error({}, phrase("sessions", "No object is marked as an example."),
                    phrase("sessions", "Mark at least one, and some counter-examples."));

    const std::string file = "marks.pl";
    TaskFiles files(std::vector<prolog::Source>{{file, textOfMarks(facts, tidy, examples, counterExamples)}});
    Task task = readTask(file, files);
    task.name = tidy;
    return std::make_shared<TaskInput>(TaskInput{std::move(task), files.take()});
}

Change openingOf(const std::shared_ptr<const TaskInput> &input)
{
    return {.kind = Change::Kind::Task,
            .summary = phrase("sessions", "Opened the task %1").arg(input->task.name),
            .task = input};
}

RevisionId addTask(Session &session, const std::shared_ptr<const TaskInput> &input)
{
    for (const TaskRecord &known : session.state().tasks) {
        if (known.input->task.name == input->task.name &&
            std::ranges::equal(known.input->files, input->files, {}, &prolog::Source::text, &prolog::Source::text))
            return known.id;
    }
    return session.commit(openingOf(input));
}

Task taskWithLibrary(const State &state, RevisionId task, prolog::Trust trust, const Work &work)
{
    Task result = state.task(task)->input->task;
    result.trust = trust;
    addPremises(result, backgroundFor(result, state, state.library), work);
    return result;
}

Change learnIn(const State &state, RevisionId task, const LearningRequest &request, prolog::Trust trust,
               const Work &work, const Watcher &watcher)
{
    const Task &plain = state.task(task)->input->task;
    const Library background = backgroundFor(plain, state, state.library);
    // Copying a large task can take as long as learning it.
    const bool isReady = background.concepts().empty() && trust == plain.trust;
    const auto learning =
        std::make_shared<Learning>(isReady ? learn(plain, request, work, watcher)
                                           : learn(taskWithLibrary(state, task, trust, work), request, work, watcher));

    Change change{.kind = Change::Kind::Learning,
                  .summary = phrase("sessions", "Learned %1 with %2 (rules: %3)")
                                 .arg(text(plain.target))
                                 .arg(titleOf(request.method))
                                 .arg(learning->rules.size()),
                  .subject = task,
                  .learning = learning};
    if (!learning->rules.empty()) {
        const std::string name = nameForTheory(plain, state);
        change.concepts = {
            state.library.draft(name, Origin::Learned, definitionsOf(learning->rules, name, background))};
    }
    return change;
}

std::string exportTheory(const State &state, RevisionId task, const Learning &learning)
{
    // The rules call the concepts by the names that those had at the time.
    const TaskRecord &record = *state.task(task);
    const auto run = std::ranges::find_if(record.runs, [&](const auto &each) { return *each.learning == learning; });
    const Library &library = run == record.runs.end() ? state.library : *run->background;
    return theoryText(record.input->task, learning, backgroundFor(record.input->task, state, library));
}

} // namespace meno
