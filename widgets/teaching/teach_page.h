#pragma once

#include "widgets/workbench/selection.h"

#include <QStackedWidget>
#include <QTimer>

class QLabel;

namespace meno {

class AnswerList;
class Gallery;
class LessonBar;
class Notices;
class OutcomeCard;
class QuestionCard;
class Tutor;
struct LessonView;

/// A lesson: its open question or its outcome, beside what the learner believes and what the teacher has said.
class TeachPage : public QStackedWidget
{
    Q_OBJECT

public:
    TeachPage(Workbench &workbench, Selection &selection, QWidget *parent = nullptr);

Q_SIGNALS:
    void openRequested();
    /// The teacher wants to mark an example in the scene on show.
    void markingRequested();

protected:
    void showEvent(QShowEvent *event) override;

private:
    QWidget *makeEmptyState();
    QWidget *makeLesson();
    void connectParts();

    void present();
    void refresh();
    void takeFocus();
    static QString standingOf(const LessonRecord &record, const LessonView &view);

    Workbench &m_workbench;
    Selection &m_selection;
    Tutor *m_tutor;
    LessonBar *m_bar;
    Notices *m_notices;
    QuestionCard *m_card;
    OutcomeCard *m_outcome;
    QLabel *m_galleryCaption;
    Gallery *m_gallery;
    AnswerList *m_answers;
    QLabel *m_standing;
    QStackedWidget *m_body;
    QWidget *m_lesson = nullptr;
    QWidget *m_paused = nullptr;
    QTimer m_patience; ///< A quick answer does not make the page flicker; a slow one greys it.
};

} // namespace meno
