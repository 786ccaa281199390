#pragma once

#include "widgets/teaching/lesson_view.h"

#include <QFrame>

class QLabel;
class QPushButton;

namespace meno {

class OptionButton;
class PictureView;

/// The open question of a lesson, or what was learned once there is none.
class QuestionCard : public QFrame
{
    Q_OBJECT

public:
    explicit QuestionCard(QWidget *parent = nullptr);

    void present(std::shared_ptr<const LessonView> view);
    /// The concept may be renamed during the lesson.
    void describe(const Concept &taught);
    void setCanGoBack(bool can);

Q_SIGNALS:
    void answered(const meno::Answer &answer);
    void backRequested();
    void writingRequested();

private:
    QLayout *makeOptions();
    QLayout *makeButtons();
    QPushButton *answering(const QString &text, const char *name, const char *role,
                           std::function<Answer(const Question &)> answer);
    std::vector<int> chosen() const;
    void showWithout(int option);

    std::shared_ptr<const LessonView> m_view;
    QLabel *m_title;
    QLabel *m_progress;
    QLabel *m_hint;
    QLabel *m_otherCaption;
    PictureView *m_example;
    PictureView *m_other;
    QWidget *m_otherPane = nullptr;
    std::vector<OptionButton *> m_options;
    QPushButton *m_choose = nullptr;
    QPushButton *m_none = nullptr;
    QPushButton *m_yes = nullptr;
    QPushButton *m_no = nullptr;
    QPushButton *m_skip = nullptr;
    QPushButton *m_back = nullptr;
    QPushButton *m_finish = nullptr;
};

} // namespace meno
