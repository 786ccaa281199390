#include "widgets/teaching/lesson_view.h"

#include "core/base/ranges.h"
#include "core/explain/sentence.h"
#include "core/logic/writer.h"
#include "core/planning/demonstration.h"
#include "sessions/lesson_commands.h"
#include "sessions/specimens.h"

namespace meno {
namespace {

/// `then` is the clause as it stood when the question was asked.
std::vector<LessonView::Option> optionsOf(const Question &question, const Inquiry &then, const Terms &chosen,
                                          const LessonRecord &record, Illustrator &illustrator, const Work &work)
{
    const Generalisation &about = then.generalisation();
    const std::string &domain = record.input->scene.domain;
    const Specimens specimens(then, domain, *record.background, work);
    return mapped(question.options, [&](const Constraint &each) {
        LessonView::Option option{.sentence = sentenceFor(each, about.definition),
                                  .inExample =
                                      domain == plansDomain ? QString() : illustrationOf(each, about.examples.front()),
                                  .wasChosen = contains(chosen, each.goal())};
        if (const auto values = work.stopped() ? std::nullopt : specimens.admittedWithout(each)) {
            option.admitted = illustrator.of(*values);
            option.breach = option.admitted.isGraph ? illustrator.breach(each, *values) : option.admitted.painting;
        }
        return option;
    });
}

/// Each way of making the concept has its share.
std::vector<LessonView::Belief> galleryOf(const Lesson &lesson, const LessonRecord &record, const Work &work)
{
    std::vector<LessonView::Belief> gallery;
    const int ways = std::min(static_cast<int>(lesson.ways().size()), LessonView::gallerySize);
    for (const int way : indices(ways)) {
        const Generalisation &about = lesson.ways()[way].generalisation();
        Illustrator illustrator(about, record.input->scene.domain, *record.background, work);
        const Specimens specimens(lesson.ways()[way], record.input->scene.domain, *record.background, work);
        for (const Substitution &values : specimens.gallery(LessonView::gallerySize / ways, lesson.answers())) {
            const bool isExample = std::ranges::all_of(
                about.slots, [&](const Slot &slot) { return values.at(slot.variable) == slot.value; });
            if (!work.stopped())
                gallery.push_back({illustrator.of(values), isExample && !about.partial
                                                               ? std::nullopt
                                                               : std::optional(Answer::markingWrong(values, way))});
        }
    }
    return gallery;
}

Contradiction inWords(Contradiction contradiction, const Lesson &lesson)
{
    for (const int place : contradiction.answers) {
        const Question &subject = lesson.subjectOf(place);
        for (const Constraint &each : subject.options) {
            const QString sentence = sentenceFor(each, subject.about->definition).chopped(1);
            std::ranges::replace(contradiction.text.arguments, text(each.goal()),
                                 QObject::tr("“%1”").arg(sentence).toStdString());
        }
    }
    return contradiction;
}

} // namespace

LessonView LessonView::of(const LessonRecord &record, int revisited, const Work &work)
{
    LessonView view{record.id, record.scores.back().revision, revisited, resumeLesson(record, work),
                    record.input->scene.domain};
    if (work.stopped())
        return view;
    const Lesson &lesson = view.lesson;
    const Lesson then = revisited < 0 ? lesson : lessonBefore(record, revisited);
    view.question = revisited < 0 ? lesson.nextQuestion() : lesson.questionAt(revisited);
    view.way = view.question ? view.question->way : lesson.way();

    const Inquiry &inquiry = then.ways()[std::min<std::size_t>(view.way, then.ways().size() - 1)];
    Illustrator illustrator(inquiry.generalisation(), view.domain, *record.background, work);
    view.example = illustrator.of(inquiry.generalisation().examples.front());
    if (view.question && view.question->kind == Question::Kind::Instance)
        view.inQuestion = illustrator.of(view.question->values);
    else if (view.question)
        view.options = optionsOf(*view.question, inquiry, revisited < 0 ? Terms() : record.answers[revisited].chosen,
                                 record, illustrator, work);
    view.gallery = galleryOf(lesson, record, work);
    view.contradictions = mapped(lesson.contradictions(), [&](const auto &each) { return inWords(each, lesson); });
    return view;
}

} // namespace meno
