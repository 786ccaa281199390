#include "sessions/state.h"

#include "sessions/leg.h"
#include "sessions/weighing.h"

#include <algorithm>

namespace meno {
namespace {

auto *recordWith(auto &records, RevisionId id)
{
    const auto found = std::ranges::find_if(records, [&](const auto &record) { return record.id == id; });
    return found == records.end() ? nullptr : &*found;
}

/// A change with no subject begins a record.
template <typename Record>
Record &recordFor(std::vector<Record> &records, RevisionId id, const Change &change)
{
    return change.subject == 0 ? records.emplace_back(Record{id}) : *recordWith(records, change.subject);
}

double measure(const Change &change, const std::string &name)
{
    const auto found = change.measures.find(name);
    return found == change.measures.end() ? 0 : found->second;
}

double setting(const Change &change, const std::string &name, double otherwise)
{
    const auto found = change.settings.find(name);
    return found == change.settings.end() ? otherwise : found->second;
}

bool isRemoved(const Concept &entry)
{
    return entry.definitions.empty();
}

bool rearranges(const Change &change)
{
    return change.kind == Change::Kind::Regrouping || change.kind == Change::Kind::Operation;
}

/// A lesson that adds to a clause cannot go on once that clause has been induced again.
bool ends(const Change &change, const LessonRecord &lesson, const Library &library)
{
    const auto changed = std::ranges::find(change.concepts, lesson.conceptId, &Concept::id);
    if (changed == change.concepts.end())
        return false;
    const bool induces = change.kind == Change::Kind::Discovery || rearranges(change) ||
                         change.kind == Change::Kind::Learning || change.kind == Change::Kind::Library;
    return isRemoved(*changed) ||
           (induces && lesson.refines() && changed->definitions != library.withId(lesson.conceptId)->definitions);
}

/// A merged group may be built on younger concepts, and discovery folds the library's concepts in order.
Library regrouped(const Library &library)
{
    Library kept;
    std::set<int> seen;
    const std::function<void(const Concept *)> keep = [&](const Concept *each) {
        if (isRemoved(*each) || !seen.insert(each->id).second)
            return;
        std::ranges::for_each(library.partsOf(*each), keep);
        kept.put(*each);
    };
    for (const Concept &each : library.concepts())
        keep(&each);
    return kept;
}

void enter(const Mark &mark, std::vector<Mark> &marks)
{
    std::erase_if(marks, [&](const Mark &earlier) {
        return earlier.conceptId == mark.conceptId && earlier.where == mark.where && earlier.example == mark.example;
    });
    if (mark.belongs)
        marks.push_back(mark);
}

bool fits(const Learning &learning, const Task &task)
{
    const std::vector<int> covered = learning.covered();
    return covered.empty() || (covered.front() >= 0 && covered.back() < std::ssize(task.examples));
}

bool follows(const Change &change, const SceneRecord *run)
{
    if (!change.input || !change.leg)
        return false;
    return change.subject == 0 ? change.leg->site && !change.leg->poses.empty() : run && !run->legs.empty();
}

} // namespace

const SceneRecord *State::scene(RevisionId id) const
{
    return recordWith(scenes, id);
}

const LessonRecord *State::lesson(RevisionId id) const
{
    return recordWith(lessons, id);
}

const TaskRecord *State::task(RevisionId id) const
{
    return recordWith(tasks, id);
}

const ModelRecord *State::model(RevisionId id) const
{
    return recordWith(models, id);
}

bool State::isCurrent(const LessonRecord &lesson) const
{
    return std::ranges::none_of(lessons, [&](const LessonRecord &other) {
        return other.conceptId == lesson.conceptId && other.id > lesson.id;
    });
}

bool State::admits(const Change &change) const
{
    const auto isPlaced = [this](const Mark &mark) { return scene(mark.where) || task(mark.where); };
    if ((!rearranges(change) && std::ranges::any_of(change.concepts, isRemoved)) ||
        !std::ranges::all_of(change.marks, isPlaced))
        return false;
    switch (change.kind) {
    case Change::Kind::Scene:
        return change.input != nullptr && (change.subject == 0 || scene(change.subject));
    case Change::Kind::Exploration:
        return follows(change, scene(change.subject));
    case Change::Kind::Lesson:
        return change.input != nullptr && change.concepts.size() == 1 &&
               (change.subject == 0 || lesson(change.subject));
    case Change::Kind::Discovery:
    case Change::Kind::Mining:
    case Change::Kind::Recognition:
        return scene(change.subject) != nullptr;
    case Change::Kind::Answer:
        return lesson(change.subject) != nullptr && change.answer.has_value() &&
               setting(change, "replaces", -1) < static_cast<double>(lesson(change.subject)->answers.size());
    case Change::Kind::Task:
        return change.task != nullptr;
    case Change::Kind::Learning:
        return task(change.subject) && change.learning && fits(*change.learning, task(change.subject)->input->task);
    case Change::Kind::Weighing:
        return change.weighing &&
               (change.subject == 0 ? change.weighing->hasKnowledge() : model(change.subject) != nullptr);
    case Change::Kind::Labels:
        return change.labelling != nullptr && scene(change.subject);
    default:
        return true;
    }
}

void State::apply(RevisionId id, const Change &change)
{
    if (change.kind == Change::Kind::Scene && change.subject == 0)
        scenes.push_back({id, change.input});
    else if (change.kind == Change::Kind::Scene)
        *recordWith(scenes, change.subject) = {change.subject, change.input};
    if (change.kind == Change::Kind::Exploration) {
        SceneRecord &record = recordFor(scenes, id, change);
        record.input = change.input;
        record.legs.push_back(change.leg);
    }
    if (change.kind == Change::Kind::Discovery) {
        SceneRecord &record = *recordWith(scenes, change.subject);
        record.settings = change.settings;
        if (record.bits.empty())
            record.bits.push_back({revision, measure(change, "bits_before")});
        record.bits.push_back({id, measure(change, "bits")});
    }
    if (change.kind == Change::Kind::Lesson) {
        lessons.push_back(
            {id, change.input, change.concepts[0].id, change.settings, std::make_shared<Library>(library)});
        lessons.back().scores.push_back({id, measure(change, "score")});
        if (const LessonRecord *earlier = lesson(change.subject)) {
            lessons.back().answers = earlier->answers;
            lessons.back().background = earlier->background;
        }
    }
    if (change.kind == Change::Kind::Answer) {
        LessonRecord &record = *recordWith(lessons, change.subject);
        const double replaced = setting(change, "replaces", -1);
        Answer &answer =
            replaced < 0 ? record.answers.emplace_back() : record.answers[static_cast<std::size_t>(replaced)];
        answer = *change.answer;
        answer.way = static_cast<int>(std::clamp(setting(change, "way", 0), 0.0, double{INT32_MAX}));
        record.scores.push_back({id, measure(change, "score")});
    }
    if (change.kind == Change::Kind::Task)
        tasks.push_back({id, change.task});
    if (change.kind == Change::Kind::Learning) {
        const int theory = change.concepts.empty() ? 0 : change.concepts[0].id;
        TaskRecord &record = *recordWith(tasks, change.subject);
        record.runs.push_back({id, change.learning, std::make_shared<Library>(library), theory});
    }
    if (change.kind == Change::Kind::Weighing)
        recordFor(models, id, change).steps.push_back({id, change.weighing});
    if (change.kind == Change::Kind::Labels)
        labellings.push_back(change.labelling);
    if (change.kind == Change::Kind::Relations)
        leftOut = leftOutIn(change.settings);
    std::erase_if(lessons, [&](const LessonRecord &each) { return ends(change, each, library); });
    for (const Concept &each : change.concepts)
        library.put(each);
    if (rearranges(change)) {
        library = regrouped(library);
        // A later concept may be given the id of one that has left.
        std::erase_if(marks, [this](const Mark &mark) { return !library.withId(mark.conceptId); });
    }
    for (const Mark &mark : change.marks)
        enter(mark, marks);
    revision = id;
}

} // namespace meno
