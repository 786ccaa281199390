#pragma once

#include "widgets/teaching/lesson_view.h"

#include <QFrame>

class QLabel;
class QPushButton;

namespace meno {

class IllustrationView;
class OptionButton;

/// The open question of a lesson, or an earlier one whose answer is being changed.
class QuestionCard : public QFrame
{
    Q_OBJECT

public:
    explicit QuestionCard(QWidget *parent = nullptr);

    /// The view must have a question.
    void present(std::shared_ptr<const LessonView> view);
    /// The concept may be renamed during the lesson.
    void setConceptName(const QString &name);

Q_SIGNALS:
    void answered(const meno::Answer &answer);
    void backRequested();
    /// The teacher leaves the earlier answer as it is.
    void revisitEnded();

private:
    QWidget *makeOptions();
    QLayout *makeButtons();
    QPushButton *answering(const QString &text, const char *name, const QKeySequence &key,
                           std::function<Answer(const Question &)> answer);
    std::vector<int> chosen() const;
    void refreshButtons();
    QString progress() const;
    void showWithout(int option);

    std::shared_ptr<const LessonView> m_view;
    QLabel *m_title;
    QLabel *m_progress;
    QLabel *m_hint;
    IllustrationView *m_example;
    IllustrationView *m_admitted;
    IllustrationView *m_inQuestion;
    QWidget *m_optionPane = nullptr;
    std::vector<OptionButton *> m_options;
    QPushButton *m_choose = nullptr;
    QPushButton *m_none = nullptr;
    QPushButton *m_yes = nullptr;
    QPushButton *m_no = nullptr;
    QPushButton *m_back = nullptr;
    QPushButton *m_finish = nullptr;
    QPushButton *m_keep = nullptr;
};

} // namespace meno
