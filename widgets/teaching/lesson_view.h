#pragma once

#include "core/explain/drawing.h"
#include "core/teaching/lesson.h"
#include "sessions/state.h"

namespace meno {

/// All that the Teach page shows of a lesson at one revision. A job prepares it; widgets only present it.
struct LessonView
{
    static constexpr int gallerySize = 3;

    /// Reuses the `drawing` of an earlier view of the same lesson, so that the picture keeps still.
    static LessonView of(const LessonRecord &record, const std::optional<Drawing> &drawing, const Work &work);

    const Substitution &example() const { return lesson.generalisation().examples.front(); }
    QString sentenceFor(const Constraint &constraint) const;

    RevisionId lessonId;
    RevisionId lastStep; ///< The revision of its latest answer.
    Lesson lesson;
    Drawing drawing;
    std::optional<Question> question{};
    std::vector<std::optional<Substitution>> withoutOption{}; ///< By option: what would be let in without it.
    std::vector<Substitution> gallery{};
};

} // namespace meno
