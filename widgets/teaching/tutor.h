#pragma once

#include "sessions/lesson_commands.h"
#include "widgets/teaching/lesson_view.h"
#include "widgets/workbench/selection.h"

namespace meno {

/// Carries out what the teacher asks of the lesson on show, off the UI thread, and keeps a view of it up to date.
class Tutor : public QObject
{
    Q_OBJECT

public:
    /// Changes a copy of the lesson's example or settings. It runs on a job's thread, and may throw `Error`.
    using Amendment = std::function<void(Input &, LessonSettings &, const Work &)>;

    Tutor(Workbench &workbench, Selection &selection, QObject *parent);

    /// Null until the first is ready. It may be of an earlier revision, or of another lesson.
    const std::shared_ptr<const LessonView> &view() const { return m_view; }
    /// The view is of the lesson as it stands, and no answer is on its way.
    bool isReady() const;
    bool isBusy() const { return m_jobs->isBusy(); }
    /// What the learner said to the latest answer, besides contradictions.
    const QString &note() const { return m_note; }

    /// An answer to the question on show, or an unasked one.
    void give(const Answer &answer);
    /// Asks an answer's question again, or withdraws an unasked one.
    void change(int place);
    /// Shows the open question.
    void resume();
    void goBack();
    void amend(const Amendment &amendment);
    void askMore();

Q_SIGNALS:
    void viewChanged();
    void stateChanged();

private:
    void followSession();
    void prepare(int revisited);
    void put(const Answer &answer, int replaced);
    int lastStanding() const;
    void run(const QString &stage, const std::function<LessonStep(const State &, const Work &)> &command);

    Workbench &m_workbench;
    Selection &m_selection;
    JobRunner *m_jobs;
    std::shared_ptr<const LessonView> m_view;
    RevisionId m_requested = 0; ///< The lesson's step that is on show or being prepared.
    QString m_note;
};

} // namespace meno
