#include "sessions/lesson_commands.h"

#include "core/base/ranges.h"
#include "core/formats/prolog_file.h"

namespace meno {
namespace {

Numbers measuresOf(const Lesson &lesson)
{
    return {{"score", lesson.score().total()}, {"distance", lesson.score().distance}};
}

LessonSettings settingsOf(Numbers numbers)
{
    const auto within = [&](const std::string &name, double most) { return std::clamp(numbers[name], 0.0, most); };
    return {static_cast<std::uint64_t>(within("seed", UINT32_MAX)),
            static_cast<int>(within("max_questions", INT32_MAX)), numbers["strict"] != 0};
}

Message summaryOf(const Answer &answer, const std::string &name, int number)
{
    switch (answer.kind) {
    case Answer::Kind::Chose:
        if (answer.chosen.empty())
            return phrase("sessions", "Question %2 on %1: none of them").arg(name).arg(number);
        return phrase("sessions", "Question %2 on %1: chose %3 of %4")
            .arg(name)
            .arg(number)
            .arg(answer.chosen.size())
            .arg(answer.offered.size());
    case Answer::Kind::Accepted:
        return phrase("sessions", "Question %2 on %1: yes, that is one").arg(name).arg(number);
    case Answer::Kind::Refused:
        return phrase("sessions", "Question %2 on %1: no, that is not one").arg(name).arg(number);
    case Answer::Kind::Skipped:
    case Answer::Kind::Unsure:
        return phrase("sessions", "Question %2 on %1: not known").arg(name).arg(number);
    case Answer::Kind::Wrote:
        return phrase("sessions", "Stated a constraint on %1").arg(name);
    case Answer::Kind::Finished:
        break;
    }
    return phrase("sessions", "Ended the lesson on %1").arg(name);
}

} // namespace

Change startLesson(const State &state, const std::shared_ptr<const Input> &example, const LessonSettings &settings,
                   const Work &work)
{
    const Lesson lesson(generalise(example->scene, state.library, work), settings);
    const Predicate taught = lesson.theory().clause.head.predicate();
    const Concept *namesake = state.library.named(taught.name);
    if (isMenosOwn(taught) || (namesake && namesake->origin != Origin::Taught))
        throw Error({example->scene.name},
                    phrase("sessions", "The name %1 is in use for something else.").arg(taught.name),
                    phrase("sessions", "Give the example's concept another name."));
    if (namesake)
        work.warn({{example->scene.name},
                   phrase("sessions", "This lesson replaces the earlier concept %1, which stays in the history.")
                       .arg(taught.name)});
    return {.kind = Change::Kind::Lesson,
            .summary = phrase("sessions", "Began teaching %1 from %2").arg(taught.name).arg(example->scene.name),
            .input = example,
            .concepts = {state.library.draft(taught.name, Origin::Taught, {lesson.theory()})},
            .settings = {{"seed", static_cast<double>(settings.seed)},
                         {"max_questions", settings.maxQuestions},
                         {"strict", settings.strict ? 1 : 0}},
            .measures = measuresOf(lesson)};
}

const LessonRecord *lessonOn(const State &state, const Scene &example)
{
    for (const LessonRecord &record : state.lessons) {
        if (record.input->scene.facts == example.facts && state.isCurrent(record))
            return &record;
    }
    return nullptr;
}

Lesson resumeLesson(const LessonRecord &record, const Work &work)
{
    Lesson lesson(generalise(record.input->scene, *record.background, work), settingsOf(record.settings));
    for (const Answer &answer : record.answers) {
        if (!work.stopped())
            lesson.answer(answer);
    }
    return lesson;
}

LessonStep answerLesson(const State &state, RevisionId lessonId, Lesson &lesson, const Answer &answer)
{
    std::optional<Message> note = lesson.answer(answer);

    // Only the constraints are the lesson's to change: the concept or its parts may have been renamed since it began.
    Concept revised = *state.library.withId(state.lesson(lessonId)->conceptId);
    Terms &body = revised.definitions.front().clause.body;
    std::erase_if(body, isTest);
    append(body, mapped(lesson.constraints(), &Constraint::goal));
    body = linkedOrder(body);

    return {{.kind = Change::Kind::Answer,
             .summary = summaryOf(answer, revised.name, lesson.questionsAnswered()),
             .subject = lessonId,
             .concepts = {revised},
             .answer = answer,
             .measures = measuresOf(lesson)},
            std::move(note)};
}

bool canTakeBackAnswer(const State &state, RevisionId lessonId)
{
    const LessonRecord *record = state.lesson(lessonId);
    return record && !record->answers.empty() && record->scores.back().revision == state.revision;
}

} // namespace meno
