#include "core/formats/task_reader.h"

#include "core/base/ranges.h"
#include "core/formats/popper_bias.h"
#include "core/formats/task_loader.h"
#include "core/formats/task_modes.h"
#include "core/logic/writer.h"

#include <filesystem>
#include <unordered_set>

namespace meno {
namespace {

namespace fs = std::filesystem;
using Section = TaskLoader::Section;

void loadPopperFolder(const std::string &file, TaskLoader &loader)
{
    for (const auto &[name, section] : {std::pair("bk.pl", Section::Background), std::pair("exs.pl", Section::Mixed)}) {
        if (!loader.load(pathBeside(file, name), section))
            throw Error({pathBeside(file, name)}, phrase("formats", "There is no such file."),
                        phrase("formats", "A Popper folder has its background in bk.pl and its examples in exs.pl."));
    }
}

TaskDraft loadFiles(const std::string &mainFile, TaskFiles &files, const Work &work)
{
    TaskLoader loader(files, work);
    const auto sibling = [&](const char *extension) {
        return fs::path(mainFile).replace_extension(extension).string();
    };
    const bool isStem = mainFile.ends_with(".b") && files.open(sibling(".f"));
    if (isPopperFile(mainFile))
        loadPopperFolder(mainFile, loader);
    else
        loader.load(mainFile, isStem ? Section::Background : Section::Mixed);

    if (!loader.loadFilesOf("train_pos", Section::Positives) && isStem)
        loader.load(sibling(".f"), Section::Positives);
    if (!loader.loadFilesOf("train_neg", Section::Negatives) && mainFile.ends_with(".b"))
        loader.load(sibling(".n"), Section::Negatives);
    loader.loadFilesOf("test_pos", Section::PositiveTests);
    loader.loadFilesOf("test_neg", Section::NegativeTests);
    // A file of Aleph's modes may stand in for the bias of a Popper folder.
    if (!loader.hasExamples() && !isStem && files.open(pathBeside(mainFile, "exs.pl")))
        loadPopperFolder(mainFile, loader);

    TaskDraft draft = loader.finish();
    draft.mainFile = mainFile;
    draft.isForAleph = draft.isForAleph || isStem;
    return draft;
}

std::string nameOfTask(const std::string &mainFile)
{
    std::error_code ignored;
    return isPopperFile(mainFile) ? fs::absolute(mainFile, ignored).lexically_normal().parent_path().filename()
                                  : fs::path(mainFile).stem();
}

/// That of the first positive example which has a head mode, or else of the first of all.
Predicate targetOf(const TaskDraft &draft)
{
    const Term *first = nullptr;
    for (const TaskDraft::Example &example : draft.examples) {
        const auto &[atom, positive] = example.labelled;
        const auto isHead = [&head = atom](const Mode &mode) {
            return head.is(mode.pattern.name, mode.pattern.arity());
        };
        if (positive && (draft.task.headModes.empty() || std::ranges::any_of(draft.task.headModes, isHead)))
            return atom.predicate();
        first = first || !positive ? first : &atom;
    }
    if (!first)
        throw Error({draft.mainFile}, phrase("formats", "The task has no positive example."),
                    phrase("formats", "List them in NAME.f beside NAME.b, or write each as pos(eastbound(train1))."));
    return first->predicate();
}

void warnOfContradictions(const std::vector<TaskDraft::Example> &examples, const Work &work)
{
    const auto hash = [](const Term *atom) { return TermHash()(*atom); };
    const auto equal = [](const Term *a, const Term *b) { return *a == *b; };
    std::unordered_set<const Term *, decltype(hash), decltype(equal)> positives;
    for (const TaskDraft::Example &example : examples) {
        if (example.labelled.positive)
            positives.insert(&example.labelled.atom);
    }
    CappedWarnings warnings(work);
    for (const TaskDraft::Example &example : examples) {
        if (!example.labelled.positive && positives.erase(&example.labelled.atom) > 0)
            warnings.add(
                {example.place(),
                 phrase("formats", "%1 is both a positive and a negative example.").arg(text(example.labelled.atom)),
                 phrase("formats", "Remove one of the two, or let rules cover negatives by setting noise.")});
    }
}

Examples takeExamplesOf(const Predicate &target, std::vector<TaskDraft::Example> &examples, const Work &work)
{
    Examples taken;
    taken.reserve(examples.size());
    std::set<Predicate> others;
    CappedWarnings warnings(work);
    for (TaskDraft::Example &example : examples) {
        const Term &atom = example.labelled.atom;
        if (atom.is(target.name, target.arity))
            taken.push_back(std::move(example.labelled));
        else if (others.insert(atom.predicate()).second)
            warnings.add({example.place(),
                          phrase("formats", "Examples of %1 were left out: the target is %2.")
                              .arg(text(atom.predicate()))
                              .arg(text(target)),
                          phrase("formats", "Check the spelling; a task learns one predicate.")});
    }
    return taken;
}

void removeClausesOfTarget(Task &task, const std::string &mainFile, const Work &work)
{
    const auto isTarget = [&](const Term &head) { return head.is(task.target.name, task.target.arity); };
    Place place{mainFile};
    std::size_t count = std::erase_if(task.background.facts, isTarget);
    count += std::erase_if(task.background.rules, [&](const prolog::Rule &rule) {
        place = isTarget(rule.clause.head) && place.line == 0 ? rule.place : place;
        return isTarget(rule.clause.head);
    });
    if (count > 0)
        work.warn({place,
                   phrase("formats", "The background's clauses of %1, the target, were left out (%2 in all).")
                       .arg(text(task.target))
                       .arg(count),
                   phrase("formats", "To let rules build on them, give them a name and a mode of their own.")});
}

/// In `eq(X, X)` and `first([X|_], X)` the variables are meant. In `parent(Ann, Bob)` they are not.
bool hasStrayVariable(const Term &fact)
{
    return std::ranges::any_of(indices(fact.args.size()), [&](int position) {
        const Term &arg = fact.args[position];
        Terms others = fact.args;
        others.erase(others.begin() + position);
        return arg.isVariable() && !arg.name.starts_with('_') && !contains(variablesOf(others), arg.name);
    });
}

void warnOfOddClauses(const std::vector<prolog::Rule> &rules, const Work &work)
{
    std::set<Predicate> programs;
    for (const auto &[clause, place] : rules) {
        const bool isNew = !clause.body.empty() && programs.insert(clause.head.predicate()).second;
        if (isNew && (clause.head.is("refine", 2) || clause.head.is("cost", 3)))
            work.warn({place, phrase("formats", "Aleph's hook %1 is not used: Meno keeps its own search and scores.")
                                  .arg(text(clause.head.predicate()))});
    }
    CappedWarnings capitals(work);
    for (const auto &[clause, place] : rules) {
        if (!programs.contains(clause.head.predicate()) && hasStrayVariable(clause.head))
            capitals.add({place,
                          phrase("formats", "%1 holds of anything: a name that starts with a capital is a variable.")
                              .arg(text(clause.head)),
                          phrase("formats", "Write the name in small letters, or put it in 'quotes'.")});
    }
}

} // namespace

Task readTask(const std::string &mainFile, TaskFiles &files, const Work &work)
{
    const prolog::Source *main = files.open(mainFile);
    if (!main)
        throw Error({mainFile}, phrase("formats", "There is no such file."),
                    phrase("formats", "Name Aleph's NAME.b, a Popper folder, or a file with facts and examples."));
    TaskDraft draft = loadFiles(mainFile, files, work);
    Task &task = draft.task;
    task.name = nameOfTask(mainFile);
    task.target = targetOf(draft);
    warnOfContradictions(draft.examples, work);
    task.examples = takeExamplesOf(task.target, draft.examples, work);
    task.tests = takeExamplesOf(task.target, draft.tests, work);
    removeClausesOfTarget(task, mainFile, work);
    warnOfOddClauses(task.background.rules, work);

    if (mainFile.ends_with("bias.pl"))
        applyPopperBias(*main, task, work);
    settleModes(draft, work);
    checkModes(draft, work);
    return std::move(task);
}

} // namespace meno
