#include "app/cli/dialogue.h"

#include "core/explain/translation.h"

namespace meno::cli {

std::optional<RevisionId> storedRevision(const Session &session)
{
    return session.path().empty() ? std::nullopt : std::optional(session.state().revision);
}

Dialogue::Dialogue(Session &session, RevisionId lessonId, Teacher &teacher)
    : m_session(session), m_id(lessonId), m_teacher(teacher), m_lesson(resumeLesson(record()))
{}

void Dialogue::hold(const Console &console)
{
    while (!m_gone && !console.stopped()) {
        if (const std::optional<Answer> unasked = m_teacher.volunteer(m_lesson))
            give(*unasked);
        else if (const std::optional<Question> question = m_lesson.nextQuestion())
            follow(m_teacher.ask(*question, m_lesson, storedRevision(m_session)));
        else
            break;
    }
}

void Dialogue::follow(const Teacher::Reply &reply)
{
    using Kind = Teacher::Reply::Kind;
    if (reply.kind == Kind::Gone) {
        m_gone = true;
    } else if (reply.kind == Kind::Answer) {
        give(reply.answer);
    } else if (reply.kind == Kind::Back && canTakeBackAnswer(m_session.state(), m_id)) {
        m_session.undo();
        m_lesson = resumeLesson(record());
    } else if (reply.kind == Kind::Back) {
        m_teacher.tell(tr("There is no answer to go back to."));
    } else if (reply.place < 0 || reply.place >= std::ssize(m_lesson.answers())) {
        m_teacher.tell(tr("There is no such answer. Answers so far: %1.").arg(m_lesson.answers().size()));
    } else if (reply.kind == Kind::Change) {
        change(reply.place);
    } else {
        replace(reply.place, {Answer::Kind::Withdrawn});
    }
}

void Dialogue::give(const Answer &answer)
{
    commit(answerLesson(m_session.state(), m_id, m_lesson, answer));
}

void Dialogue::change(int place)
{
    const Lesson then = lessonBefore(record(), place);
    const std::optional<Question> question = m_lesson.questionAt(place);
    if (!question) {
        replace(place, {Answer::Kind::Withdrawn});
        m_teacher.tell(tr("Answer %1 is withdrawn.").arg(place + 1));
        return;
    }
    const Teacher::Reply reply = m_teacher.ask(*question, then, storedRevision(m_session));
    if (reply.kind == Teacher::Reply::Kind::Answer && reply.answer.wasAsked())
        replace(place, reply.answer);
    else if (reply.kind != Teacher::Reply::Kind::Back)
        follow(reply);
}

void Dialogue::replace(int place, const Answer &answer)
{
    commit(changeAnswer(m_session.state(), m_id, m_lesson, place, answer));
}

void Dialogue::commit(LessonStep step)
{
    m_session.commit(std::move(step.change));
    if (step.note)
        m_teacher.tell(translated(*step.note));
}

} // namespace meno::cli
