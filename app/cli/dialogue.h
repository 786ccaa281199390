#pragma once

#include "app/cli/teacher.h"
#include "sessions/lesson_commands.h"
#include "sessions/session.h"

namespace meno::cli {

/// The last revision that is safely in a file, if there is a file.
std::optional<RevisionId> storedRevision(const Session &session);

/// Puts a lesson's questions to a teacher, and each reply into the session.
class Dialogue
{
    Q_DECLARE_TR_FUNCTIONS(Dialogue)

public:
    Dialogue(Session &session, RevisionId lessonId, Teacher &teacher);

    const Lesson &lesson() const { return m_lesson; }

    /// Until the lesson is over, the teacher is gone, or the program is stopped.
    void hold(const Console &console);
    void give(const Answer &answer);
    /// Asks an earlier question again, or withdraws an answer that was not asked for. Throws `Error` if there is none.
    void change(int place);

private:
    const LessonRecord &record() const { return *m_session.state().lesson(m_id); }
    void follow(const Teacher::Reply &reply);
    void replace(int place, const Answer &answer);
    void commit(LessonStep step);

    Session &m_session;
    RevisionId m_id;
    Teacher &m_teacher;
    Lesson m_lesson;
    bool m_gone = false;
};

} // namespace meno::cli
