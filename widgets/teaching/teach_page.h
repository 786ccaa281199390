#pragma once

#include "widgets/teaching/lesson_view.h"
#include "widgets/workbench/selection.h"

#include <QStackedWidget>

class QComboBox;
class QLabel;

namespace meno {

class PictureView;
class QuestionCard;

/// A lesson: its open question, and a gallery of what the learner believes so far.
class TeachPage : public QStackedWidget
{
    Q_OBJECT

public:
    TeachPage(Workbench &workbench, Selection &selection, QWidget *parent = nullptr);

Q_SIGNALS:
    void openRequested();

private:
    QWidget *makeEmptyState();
    QWidget *makeBar();
    QLayout *makeGallery();

    void refresh();
    void prepare(const LessonRecord &record);
    void present(const std::shared_ptr<const LessonView> &view);
    void answer(const Answer &answer);
    void goBack();

    Workbench &m_workbench;
    Selection &m_selection;
    JobRunner *m_jobs;
    std::shared_ptr<const LessonView> m_view;
    RevisionId m_requested = 0; ///< The lesson's step that is on show or being prepared.

    QComboBox *m_lessons = nullptr;
    QuestionCard *m_card;
    QLabel *m_galleryCaption;
    std::vector<PictureView *> m_gallery;
};

} // namespace meno
