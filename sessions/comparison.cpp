#include "sessions/comparison.h"

#include "core/base/ranges.h"
#include "core/concepts/recogniser.h"
#include "core/induction/premises.h"
#include "core/logic/writer.h"

namespace meno {
namespace {

using Entry = LibraryComparison::Entry;

std::optional<Concept> versionIn(const Library &library, int id)
{
    const Concept *known = library.withId(id);
    return known ? std::optional(*known) : std::nullopt;
}

/// The concepts that were rewritten, and all that are built on them.
std::vector<Entry> entriesFor(const Library &before, const Library &after)
{
    std::vector<int> ids = mapped(after.concepts(), &Concept::id);
    append(ids, filtered(mapped(before.concepts(), &Concept::id), [&](int id) { return !after.withId(id); }));
    const auto entryFor = [&](int id) { return Entry{versionIn(before, id), versionIn(after, id)}; };
    std::vector<int> concerned = filtered(ids, [&](int id) { return entryFor(id).isRewritten(); });
    for (std::size_t i = 0; i < concerned.size(); ++i) {
        for (const Concept &whole : after.concepts()) {
            if (!contains(concerned, whole.id) && contains(after.partsOf(whole), after.withId(concerned[i])))
                concerned.push_back(whole.id);
        }
    }
    return mapped(concerned, entryFor);
}

std::vector<Terms> instancesIn(Recogniser &recogniser, const std::optional<Concept> &known)
{
    if (!known)
        return {};
    return known->isPlainProlog() ? mapped(recogniser.matchesOf(*known).heads, &Term::args)
                                  : recogniser.instancesOf(*known);
}

std::vector<Terms> examplesCovered(Task task, const Library &library, const std::optional<Concept> &theory,
                                   const Work &work)
{
    if (!theory)
        return {};
    Library concepts = conceptsBeside(task, library, {});
    concepts.put(*theory);
    addPremises(task, concepts, work);
    const Term head = theory->definitions.front().clause.head;
    prolog::Program program(prolog::reachableFrom({head}, task.background), task.trust);
    std::vector<Terms> covered;
    for (const LabelledAtom &example : task.examples) {
        constexpr std::int64_t inferences = 1'000'000;
        const Term goal = compound(theory->name, example.atom.args);
        if (!work.stopped() && !program.ask(goal, goal, {1, inferences}, work.stop).found.empty())
            covered.push_back(goal.args);
    }
    return covered;
}

using Labels = std::map<Terms, bool>;

Labels marksOn(const Entry &entry, RevisionId where, const State &state)
{
    Labels labels;
    const Concept &known = entry.after ? *entry.after : *entry.before;
    for (const Mark &mark : state.marks) {
        if (mark.conceptId == known.id && mark.where == where)
            labels[known.isPlainProlog() ? mark.example.args : elementsOf(mark.example)] = mark.belongs == true;
    }
    return labels;
}

void tally(Entry &entry, const std::string &place, std::vector<Terms> before, std::vector<Terms> after,
           const Labels &labels)
{
    sortUnique(before);
    sortUnique(after);
    const auto onlyIn = [&](const std::vector<Terms> &these, const std::vector<Terms> &others) {
        std::vector<Terms> only;
        std::ranges::set_difference(these, others, std::back_inserter(only));
        return mapped(only, [&](const Terms &objects) {
            const auto label = labels.find(objects);
            return LibraryComparison::Instance{place, objects,
                                               label == labels.end() ? std::nullopt : std::optional(label->second)};
        });
    };
    const auto gained = onlyIn(after, before);
    append(entry.gained, gained);
    append(entry.lost, onlyIn(before, after));
    entry.kept += static_cast<int>(after.size() - gained.size());
}

void tallyTask(Entry &entry, const TaskRecord &record, const State &before, const State &after, const Work &work)
{
    const Task &task = record.input->task;
    const int id = entry.after ? entry.after->id : entry.before->id;
    if (!contains(mapped(record.runs, &TaskRecord::Run::conceptId), id))
        return;
    Labels labels = marksOn(entry, record.id, after);
    for (const LabelledAtom &example : task.examples)
        labels.emplace(example.atom.args, example.positive);
    try {
        tally(entry, task.name, examplesCovered(task, before.library, entry.before, work),
              examplesCovered(task, after.library, entry.after, work), labels);
    } catch (const prolog::Refusal &refusal) {
        work.warn({refusal.diagnostic().place, refusal.diagnostic().cause,
                   phrase("sessions", "The examples of the task %1 were not compared.").arg(task.name)});
    }
}

} // namespace

Message LibraryComparison::Instance::description() const
{
    const Message words = !belongs   ? phrase("sessions", "%1 in %2")
                          : *belongs ? phrase("sessions", "%1 in %2, which is one")
                                     : phrase("sessions", "%1 in %2, which is not one");
    return words.arg(joined(mapped(objects, plainText), ", ")).arg(place);
}

Message Entry::balance() const
{
    if (gained.empty() && lost.empty())
        return kept == 0 ? phrase("sessions", "No instances in this session")
                         : phrase("sessions", "The same instances: %1").arg(kept);
    if (!before)
        return phrase("sessions", "Instances: %1").arg(gained.size());
    return phrase("sessions", "Instances gained: %1, lost: %2, kept: %3").arg(gained.size()).arg(lost.size()).arg(kept);
}

bool LibraryComparison::changesInstances() const
{
    return std::ranges::any_of(
        concepts, [](const Entry &entry) { return entry.before && (!entry.gained.empty() || !entry.lost.empty()); });
}

LibraryComparison compared(const State &before, const State &after, const Work &work)
{
    std::vector<Entry> entries = entriesFor(before.library, after.library);
    // A helper that only other rules call cannot be listed, and that is no news here.
    const Work quiet{work.stop};
    for (const int index : indices(entries.empty() ? 0 : after.scenes.size())) {
        const SceneRecord &record = after.scenes[index];
        const Scene &scene = record.input->scene;
        work.progress(phrase("sessions", "Comparing the instances in %1").arg(scene.name),
                      index / static_cast<double>(after.scenes.size()));
        Recogniser then(scene, before.library, quiet);
        Recogniser now(scene, after.library, quiet);
        for (Entry &entry : entries)
            tally(entry, scene.name, instancesIn(then, entry.before), instancesIn(now, entry.after),
                  marksOn(entry, record.id, after));
    }
    for (const TaskRecord &record : after.tasks) {
        for (Entry &entry : entries)
            tallyTask(entry, record, before, after, work);
    }
    std::erase_if(
        entries, [](const Entry &entry) { return !entry.isRewritten() && entry.gained.empty() && entry.lost.empty(); });
    return {std::move(entries)};
}

State stateAfter(State state, const Change &change)
{
    state.apply(state.revision, change);
    return state;
}

} // namespace meno
