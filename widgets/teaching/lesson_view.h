#pragma once

#include "core/teaching/lesson.h"
#include "sessions/state.h"
#include "widgets/teaching/illustrator.h"

namespace meno {

/// All that the Teach page shows of a lesson at one revision. A job prepares it; widgets only present it.
struct LessonView
{
    static constexpr int gallerySize = 4;

    struct Option
    {
        QString sentence;
        QString inExample;     ///< "4 = 5 − 1"
        Illustration admitted; ///< What would be let in without it. It has no painting if nothing would.
        Painting breach;
        bool wasChosen = false;
    };

    /// An instance that the learner accepts.
    struct Belief
    {
        Illustration illustration;
        std::optional<Answer> refusal; ///< Nothing if it is the teacher's own example.
    };

    /// With the question of the answer at `revisited`, if that is not -1, in place of the open one.
    static LessonView of(const LessonRecord &record, int revisited, const Work &work);

    /// The clause that the question is about.
    const Inquiry &inquiry() const { return lesson.ways()[way]; }

    RevisionId lessonId;
    RevisionId lastStep; ///< The revision of its latest answer.
    int revisited;
    Lesson lesson;
    std::string domain{};
    int way = 0;
    std::optional<Question> question{};
    Illustration example{};
    Illustration inQuestion{};
    std::vector<Option> options{};
    std::vector<Belief> gallery{};
    std::vector<Contradiction> contradictions{}; ///< With sentences in place of goals.
};

} // namespace meno
