#include "sessions/lesson_commands.h"

#include "core/base/ranges.h"
#include "core/concepts/recogniser.h"
#include "core/formats/prolog_file.h"
#include "core/logic/writer.h"
#include "core/teaching/refinement.h"
#include "sessions/lesson_numbers.h"
#include "sessions/plan_commands.h"

namespace meno {
namespace {

Numbers measuresOf(const Lesson &lesson)
{
    return {{"score", lesson.score().total()}, {"distance", lesson.score().distance}};
}

/// Each lesson starts from the habits that the one before it ended with.
LessonSettings withHabits(LessonSettings settings, const State &state)
{
    if (state.lessons.empty() || settings.habits != Habits())
        return settings;
    LessonRecord latest = state.lessons.back();
    if (latest.settings["strict"] == 0)
        latest.settings["unscored"] = 1;
    settings.habits = resumeLesson(latest).habits();
    return settings;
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
    return {refinement.generalisation(), settings, refinement.given()};
}

Lesson lessonFor(const Input &example, const Library &library, const LessonSettings &settings, const Work &work)
{
    Generalisation generalisation = generalise(example.scene, library, work);
    const Terms given = planInDomain(generalisation, example);
    return {std::move(generalisation), settings, given};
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
    case Answer::Kind::Struck:
        return phrase("sessions", "Struck out what does not matter to %1").arg(name);
    case Answer::Kind::Marked:
        return phrase("sessions", "Marked an instance of %1 as wrong").arg(name);
    case Answer::Kind::Withdrawn:
        return phrase("sessions", "Withdrew an answer on %1").arg(name);
    case Answer::Kind::Finished:
        break;
    }
    return phrase("sessions", "Ended the lesson on %1").arg(name);
}

/// The concept and its parts may have been renamed since the lesson began.
std::vector<Definition> inTodaysNames(std::vector<Definition> definitions, const LessonRecord &record,
                                      const Library &library)
{
    for (Definition &definition : definitions) {
        definition.clause.head.name = library.withId(record.conceptId)->name;
        for (Term &literal : definition.clause.body) {
            const Concept *then = record.background->named(literal.name);
            if (then && then->predicate() == literal.predicate() && library.withId(then->id))
                literal.name = library.withId(then->id)->name;
        }
    }
    return definitions;
}

void checkHasAnswer(const LessonRecord &record, int place)
{
    if (place < 0 || place >= std::ssize(record.answers))
        throw Error({}, phrase("sessions", "This lesson has no answer %1.").arg(place + 1),
                    phrase("sessions", "Answers so far: %1.").arg(record.answers.size()));
}

Terms goalsOf(const Lesson &lesson)
{
    return mapped(lesson.constraints(), &Constraint::goal);
}

/// `before` are the constraints that the lesson had before the answer.
Concept revisedBy(const Lesson &lesson, const Terms &before, const LessonRecord &record, const State &state)
{
    Concept revised = *state.library.withId(record.conceptId);
    if (record.refines()) {
        revised = refinementOf(record).revised(std::move(revised), before, goalsOf(lesson));
        revised.verdict = goalsOf(lesson) == before ? revised.verdict : Verdict::Accepted;
    } else {
        revised.definitions = inTodaysNames(lesson.definitions(), record, state.library);
        revised.level = state.library.draft(revised.name, revised.origin, revised.definitions).level;
    }
    return revised;
}

Change changeFor(const State &state, const LessonRecord &record, const Terms &before, const Lesson &lesson,
                 const Answer &answer)
{
    const Concept revised = revisedBy(lesson, before, record, state);
    return {.kind = Change::Kind::Answer,
            .summary = summaryOf(answer, revised.name, lesson.questionsAnswered()),
            .subject = record.id,
            .concepts = {revised},
            .answer = answer,
            .settings = answer.way == 0 ? Numbers() : Numbers{{"way", answer.way}},
            .measures = measuresOf(lesson)};
}

} // namespace

Change startLesson(const State &state, const std::shared_ptr<const Input> &example, const LessonSettings &settings,
                   const Work &work)
{
    const Lesson lesson = lessonFor(*example, state.library, settings, work);
    const Predicate taught = lesson.theory().clause.head.predicate();
    const Concept *namesake = state.library.named(taught.name);
    if (isMenosOwn(taught) || (namesake && namesake->origin != Origin::Taught))
        throw Error({example->scene.name},
                    phrase("sessions", "The name %1 is in use for something else.").arg(taught.name),
                    phrase("sessions", "Give the example's concept another name."));
    if (const std::optional<Message> note = lesson.openingNote())
        work.warn({{example->scene.name}, *note, {}});
    if (namesake)
        work.warn({{example->scene.name},
                   phrase("sessions", "This lesson replaces the earlier concept %1, which stays in the history.")
                       .arg(taught.name)});
    return {.kind = Change::Kind::Lesson,
            .summary = phrase("sessions", "Began teaching %1 from %2").arg(taught.name).arg(example->scene.name),
            .input = example,
            .concepts = {state.library.draft(taught.name, Origin::Taught, lesson.definitions())},
            .settings = numbersOf(withHabits(settings, state)),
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
    Numbers numbers = numbersOf(withHabits(settings, state));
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

Change continueLesson(const State &state, RevisionId lessonId, const std::shared_ptr<const Input> &example,
                      const LessonSettings &settings, const Work &work)
{
    const LessonRecord &earlier = *state.lesson(lessonId);
    LessonRecord record = earlier;
    record.input = example;
    record.settings = numbersOf(settings);
    if (earlier.refines())
        record.settings["definition"] = earlier.settings.at("definition");
    const Terms before = earlier.refines() ? goalsOf(resumeLesson(earlier, work)) : Terms();
    const Lesson lesson = resumeLesson(record, work);
    const Concept revised = revisedBy(lesson, before, record, state);
    const Message summary = example->scene != earlier.input->scene ? phrase("sessions", "Added an example of %1")
                            : *example != *earlier.input ? phrase("sessions", "Changed the planning domain for %1")
                                                         : phrase("sessions", "Changed what is asked about %1");
    return {.kind = Change::Kind::Lesson,
            .summary = summary.arg(revised.name),
            .subject = lessonId,
            .input = example,
            .concepts = {revised},
            .settings = record.settings,
            .measures = measuresOf(lesson)};
}

const LessonRecord *unfinishedLessonOn(const State &state, int conceptId)
{
    const LessonRecord *latest = lessonOn(state, conceptId);
    return latest && !resumeLesson(*latest).isOver() ? latest : nullptr;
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
    const LessonSettings settings = lessonSettingsIn(record.settings);
    Lesson lesson = record.refines() ? lessonFor(refinementOf(record), settings)
                                     : lessonFor(*record.input, *record.background, settings, work);
    for (const Answer &answer : record.answers) {
        if (!work.stopped())
            lesson.answer(answer);
    }
    return lesson;
}

LessonStep answerLesson(const State &state, RevisionId lessonId, Lesson &lesson, const Answer &answer)
{
    const Terms before = goalsOf(lesson);
    std::optional<Message> note = lesson.answer(answer);
    return {changeFor(state, *state.lesson(lessonId), before, lesson, answer), std::move(note)};
}

LessonStep changeAnswer(const State &state, RevisionId lessonId, Lesson &lesson, int place, const Answer &answer)
{
    LessonRecord record = *state.lesson(lessonId);
    checkHasAnswer(record, place);
    const Terms before = goalsOf(lesson);
    record.answers[place] = answer;
    lesson = resumeLesson(record);

    Change change = changeFor(state, record, before, lesson, answer);
    change.settings["replaces"] = place;
    if (answer.kind != Answer::Kind::Withdrawn)
        change.summary = phrase("sessions", "Changed answer %2 on %1").arg(change.concepts[0].name).arg(place + 1);
    const std::vector<Contradiction> contradictions = lesson.contradictions();
    return {std::move(change), contradictions.empty() ? std::nullopt : std::optional(contradictions.back().text)};
}

Lesson lessonBefore(LessonRecord record, int place)
{
    checkHasAnswer(record, place);
    record.answers.resize(place);
    return resumeLesson(record);
}

bool canTakeBackAnswer(const State &state, RevisionId lessonId)
{
    const LessonRecord *record = state.lesson(lessonId);
    return record && record->scores.size() > 1 && record->scores.back().revision == state.revision;
}

} // namespace meno
