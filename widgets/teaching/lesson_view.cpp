#include "widgets/teaching/lesson_view.h"

#include "core/explain/sentence.h"
#include "sessions/lesson_commands.h"

namespace meno {

LessonView LessonView::of(const LessonRecord &record, const std::optional<Drawing> &drawing, const Work &work)
{
    LessonView view{record.id, record.scores.back().revision, resumeLesson(record, work), {}};
    const Lesson &lesson = view.lesson;
    view.drawing =
        drawing ? *drawing
                : Drawing::of({Picture::of(lesson.generalisation().definition, view.example())}, work, view.example())
                      .front();
    view.question = lesson.nextQuestion();
    const Constraints options = view.question ? view.question->options : Constraints();
    for (const Constraint &option : options)
        view.withoutOption.push_back(lesson.admittedWithout(option));
    view.gallery = lesson.gallery(gallerySize);
    return view;
}

QString LessonView::sentenceFor(const Constraint &constraint) const
{
    return meno::sentenceFor(constraint, lesson.generalisation().definition);
}

} // namespace meno
