#include "sessions/lesson_commands.h"

#include "core/base/ranges.h"
#include "core/concepts/recogniser.h"
#include "core/formats/prolog_file.h"
#include "core/logic/writer.h"
#include "core/teaching/refinement.h"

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

Numbers numbersOf(const LessonSettings &settings)
{
    return {{"seed", static_cast<double>(settings.seed)},
            {"max_questions", settings.maxQuestions},
            {"strict", settings.strict ? 1 : 0}};
}

Refinement refinementOf(const LessonRecord &record)
{
    const Concept *known = record.background->withId(record.conceptId);
    const double definition = record.settings.at("definition");
    if (!known || definition < 0 || definition >= static_cast<double>(known->definitions.size()))
        throw Error({record.input->scene.name},
                    phrase("sessions", "This lesson is about a clause that the session lacks."),
                    phrase("sessions", "Go back in the history to before the lesson."));
    return {*known, {static_cast<int>(definition), record.input->scene}};
}

Lesson lessonFor(const Refinement &refinement, const LessonSettings &settings)
{
    Lesson lesson(refinement.generalisation(), settings);
    lesson.answer({.kind = Answer::Kind::Wrote, .chosen = refinement.given()});
    return lesson;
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
            .settings = numbersOf(settings),
            .measures = measuresOf(lesson)};
}

Change teachMore(const State &state, int conceptId, const Scene &scene, const Terms &instance,
                 const LessonSettings &settings, const Work &work)
{
    const Concept &known = *state.library.withId(conceptId);
    const std::optional<InstanceExample> example = exampleFrom(scene, state.library, known, instance, work);
    if (!example)
        throw Error({scene.name},
                    phrase("sessions", "There is no instance of %1 here to take as the example.").arg(known.name),
                    phrase("sessions", "Choose a scene that has one."));
    const Lesson lesson = lessonFor(Refinement(known, *example), settings);
    if (lesson.generalisation().slots.empty())
        work.warn(
            {{scene.name},
             phrase("sessions", "A lesson asks about values, and the parts of this %1 have none.").arg(known.name),
             phrase("sessions", "Teach it in a scene with facts such as height(leg1, 45), or merge or split it.")});
    Numbers numbers = numbersOf(settings);
    numbers["definition"] = example->definition;
    const std::string source = joined(mapped(example->scene.facts,
                                             [](const Term &fact) {
                                                 return listing({fact, {}});
                                             }),
                                      "");
    return {.kind = Change::Kind::Lesson,
            .summary = phrase("sessions", "Began teaching more about %1 from %2").arg(known.name).arg(scene.name),
            .input = std::make_shared<Input>(Input{example->scene, source}),
            .concepts = {known},
            .settings = numbers,
            .measures = measuresOf(lesson)};
}

Change teachMore(const State &state, int conceptId, const LessonSettings &settings, const Work &work)
{
    const Concept &known = *state.library.withId(conceptId);
    auto inputs = mapped(state.scenes, &SceneRecord::input);
    append(inputs, mapped(filtered(state.lessons, std::not_fn(&LessonRecord::refines)), &LessonRecord::input));
    for (const auto &input : inputs) {
        const std::vector<Terms> instances = Recogniser(input->scene, state.library, work).instancesOf(known);
        if (!instances.empty())
            return teachMore(state, conceptId, input->scene, instances[0], settings, work);
    }
    throw Error({}, phrase("sessions", "No scene has an instance of %1 to take as the example.").arg(known.name),
                phrase("sessions", "Open a scene that has one."));
}

const LessonRecord *unfinishedLessonOn(const State &state, int conceptId)
{
    const LessonRecord *latest = lessonOn(state, conceptId);
    return latest && resumeLesson(*latest).nextQuestion() ? latest : nullptr;
}

const LessonRecord *lessonOn(const State &state, int conceptId)
{
    const auto latest =
        std::ranges::find(state.lessons.rbegin(), state.lessons.rend(), conceptId, &LessonRecord::conceptId);
    return latest == state.lessons.rend() ? nullptr : &*latest;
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
    const LessonSettings settings = settingsOf(record.settings);
    Lesson lesson = record.refines() ? lessonFor(refinementOf(record), settings)
                                     : Lesson(generalise(record.input->scene, *record.background, work), settings);
    for (const Answer &answer : record.answers) {
        if (!work.stopped())
            lesson.answer(answer);
    }
    return lesson;
}

LessonStep answerLesson(const State &state, RevisionId lessonId, Lesson &lesson, const Answer &answer)
{
    const Terms before = mapped(lesson.constraints(), &Constraint::goal);
    std::optional<Message> note = lesson.answer(answer);
    const Terms after = mapped(lesson.constraints(), &Constraint::goal);

    // Only the constraints are the lesson's to change: the concept or its parts may have been renamed since it began.
    const LessonRecord &record = *state.lesson(lessonId);
    Concept revised = *state.library.withId(record.conceptId);
    if (record.refines()) {
        revised = refinementOf(record).revised(std::move(revised), before, after);
        revised.verdict = after == before ? revised.verdict : Verdict::Accepted;
    } else {
        Terms &body = revised.definitions.front().clause.body;
        std::erase_if(body, isTest);
        append(body, after);
        body = linkedOrder(body);
    }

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
