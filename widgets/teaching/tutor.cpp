#include "widgets/teaching/tutor.h"

#include "core/base/ranges.h"
#include "core/explain/translation.h"
#include "sessions/lesson_numbers.h"

namespace meno {

Tutor::Tutor(Workbench &workbench, Selection &selection, QObject *parent)
    : QObject(parent), m_workbench(workbench), m_selection(selection), m_jobs(workbench.addRunner(this))
{
    connect(&workbench, &Workbench::sessionReplaced, this, [this] {
        m_view.reset();
        m_requested = 0;
    });
    connect(&workbench, &Workbench::changed, this, &Tutor::followSession);
    connect(&selection, &Selection::lessonChanged, this, &Tutor::followSession);
    connect(m_jobs, &JobRunner::progressed, this, &Tutor::stateChanged);
}

bool Tutor::isReady() const
{
    return m_view && m_view->lastStep == m_requested && !isBusy();
}

void Tutor::followSession()
{
    const LessonRecord *record = m_selection.lesson();
    if (!record) {
        m_requested = 0;
        m_jobs->cancel();
    } else if (m_requested != record->scores.back().revision) {
        m_note.clear();
        resume();
    }
    Q_EMIT stateChanged();
}

void Tutor::resume()
{
    prepare(-1);
}

void Tutor::prepare(int revisited)
{
    const LessonRecord &record = *m_selection.lesson();
    m_requested = record.scores.back().revision;
    m_jobs->start(tr("Thinking of a question"), [=, this](const Work &work, const JobRunner::Deliver &deliver) {
        const auto view = std::make_shared<const LessonView>(LessonView::of(record, revisited, work));
        if (work.stopped())
            return;
        deliver([this, view] {
            m_view = view;
            Q_EMIT viewChanged();
        });
    });
}

void Tutor::give(const Answer &answer)
{
    if (isReady())
        put(answer, answer.wasAsked() ? m_view->revisited : -1);
}

void Tutor::put(const Answer &answer, int replaced)
{
    run(tr("Revising the concept"), [=, view = m_view](const State &state, const Work &) {
        Lesson lesson = view->lesson;
        LessonStep step = replaced < 0 ? answerLesson(state, view->lessonId, lesson, answer)
                                       : changeAnswer(state, view->lessonId, lesson, replaced, answer);
        if (step.note && contains(mapped(lesson.contradictions(), &Contradiction::text), *step.note))
            step.note.reset();
        return step;
    });
}

void Tutor::change(int place)
{
    if (isReady() && m_view->lesson.questionAt(place))
        prepare(place);
    else if (isReady())
        put({Answer::Kind::Withdrawn}, place);
}

/// The place of the latest answer that was not withdrawn, or -1.
int Tutor::lastStanding() const
{
    const std::vector<Answer> &answers = m_view->lesson.answers();
    int place = static_cast<int>(answers.size()) - 1;
    while (place >= 0 && answers[place].kind == Answer::Kind::Withdrawn)
        --place;
    return place;
}

void Tutor::goBack()
{
    if (isReady() && canTakeBackAnswer(m_workbench.state(), m_view->lessonId))
        m_workbench.undo();
    else if (isReady() && lastStanding() >= 0)
        change(lastStanding());
}

void Tutor::amend(const Amendment &amendment)
{
    if (!isReady())
        return;
    Q_EMIT m_workbench.learningRequested();
    run(tr("Studying the example"), [amendment, id = m_view->lessonId](const State &state, const Work &work) {
        const auto example = std::make_shared<Input>(*state.lesson(id)->input);
        LessonSettings settings = lessonSettingsIn(state.lesson(id)->settings);
        amendment(*example, settings, work);
        return LessonStep{continueLesson(state, id, example, settings, work), {}};
    });
}

void Tutor::askMore()
{
    if (const int last = lastStanding(); last >= 0 && m_view->lesson.answers()[last].kind == Answer::Kind::Finished)
        change(last);
    else
        amend([](Input &, LessonSettings &settings, const Work &) { settings.thorough = true; });
}

void Tutor::run(const QString &stage, const std::function<LessonStep(const State &, const Work &)> &command)
{
    const int taught = m_selection.lesson()->conceptId;
    m_jobs->start(stage,
                  [=, this, snapshot = m_workbench.state()](const Work &work, const JobRunner::Deliver &deliver) {
                      const LessonStep step = command(snapshot, work);
                      if (work.stopped())
                          return;
                      deliver([=, this] {
                          if (*m_workbench.state().library.withId(taught) != *snapshot.library.withId(taught)) {
                              run(stage, command); // It was renamed or judged meanwhile.
                          } else if (m_workbench.apply([&](const State &) { return step.change; })) {
                              m_note = step.note ? translated(*step.note) : QString();
                          }
                      });
                  });
}

} // namespace meno
