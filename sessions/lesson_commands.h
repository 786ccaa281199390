#pragma once

#include "core/teaching/lesson.h"
#include "sessions/state.h"

namespace meno {

/// Generalises the example and puts the first theory into the library, in place of a taught concept of that name.
/// Unless the settings have habits, it takes those that the answers in the session show.
Change startLesson(const State &state, const std::shared_ptr<const Input> &example, const LessonSettings &settings,
                   const Work &work = {});

/// Begins a lesson that adds constraints to a concept, with one of its instances in a scene as the example. Once it
/// gains one, the concept counts as accepted, so that discovery leaves its clause alone.
Change teachMore(const State &state, int conceptId, const Scene &scene, const Terms &instance,
                 const LessonSettings &settings, const Work &work = {});
/// The same with the first instance in the session's scenes, or else in the examples that it was taught from.
Change teachMore(const State &state, int conceptId, const LessonSettings &settings, const Work &work = {});

/// Begins a lesson again with other examples, another planning domain or other settings. Its answers stand.
Change continueLesson(const State &state, RevisionId lessonId, const std::shared_ptr<const Input> &example,
                      const LessonSettings &settings, const Work &work = {});

/// The latest lesson on a concept, if there is one.
const LessonRecord *lessonOn(const State &state, int conceptId);
/// The same, if it has a question left.
const LessonRecord *unfinishedLessonOn(const State &state, int conceptId);
/// The lesson on this same example, unless a later one has replaced its concept.
const LessonRecord *lessonOn(const State &state, const Scene &example);

/// The lesson as its stored answers leave it: at its open question.
Lesson resumeLesson(const LessonRecord &record, const Work &work = {});

struct LessonStep
{
    Change change;
    std::optional<Message> note; ///< For the teacher.
};

/// Gives `lesson` the answer, and revises the concept in the library to match.
LessonStep answerLesson(const State &state, RevisionId lessonId, Lesson &lesson, const Answer &answer);

/// Puts `answer` in place of an earlier one, counted from 0, and replays the lesson: the later answers stand. To take
/// one back without another, give `Answer::Kind::Withdrawn`. Throws `Error` if there is no such answer.
LessonStep changeAnswer(const State &state, RevisionId lessonId, Lesson &lesson, int place, const Answer &answer);
/// The lesson as it stood when that answer was given.
Lesson lessonBefore(LessonRecord record, int place);

/// Whether the head is an answer in this lesson, so that an undo asks that question again.
bool canTakeBackAnswer(const State &state, RevisionId lessonId);

} // namespace meno
