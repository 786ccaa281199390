#include "sessions/state.h"

#include <algorithm>

namespace meno {
namespace {

auto *recordWith(auto &records, RevisionId id)
{
    const auto found = std::ranges::find_if(records, [&](const auto &record) { return record.id == id; });
    return found == records.end() ? nullptr : &*found;
}

double measure(const Change &change, const std::string &name)
{
    const auto found = change.measures.find(name);
    return found == change.measures.end() ? 0 : found->second;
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

bool State::isCurrent(const LessonRecord &lesson) const
{
    return std::ranges::none_of(lessons, [&](const LessonRecord &other) {
        return other.conceptId == lesson.conceptId && other.id > lesson.id;
    });
}

bool State::admits(const Change &change) const
{
    if (std::ranges::any_of(change.concepts, [](const Concept &each) { return each.definitions.empty(); }))
        return false;
    switch (change.kind) {
    case Change::Kind::Scene:
        return change.input != nullptr;
    case Change::Kind::Lesson:
        return change.input != nullptr && change.concepts.size() == 1;
    case Change::Kind::Discovery:
    case Change::Kind::Mining:
    case Change::Kind::Recognition:
        return scene(change.subject) != nullptr;
    case Change::Kind::Answer:
        return lesson(change.subject) != nullptr && change.answer.has_value();
    default:
        return true;
    }
}

void State::apply(RevisionId id, const Change &change)
{
    if (change.kind == Change::Kind::Scene)
        scenes.push_back({id, change.input});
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
    }
    if (change.kind == Change::Kind::Answer) {
        LessonRecord &record = *recordWith(lessons, change.subject);
        record.answers.push_back(*change.answer);
        record.scores.push_back({id, measure(change, "score")});
    }
    for (const Concept &each : change.concepts)
        library.put(each);
    revision = id;
}

} // namespace meno
