#pragma once

#include "widgets/teaching/lesson_view.h"

#include <QFrame>

class QLabel;
class QPushButton;

namespace meno {

class IllustrationView;
class Selection;

/// What a lesson has taught, and what can be done with it next.
class OutcomeCard : public QFrame
{
    Q_OBJECT

public:
    explicit OutcomeCard(QWidget *parent = nullptr);

    void present(const LessonView &view, const Concept &taught, const Selection &selection);

Q_SIGNALS:
    void realisingRequested();
    void nextLessonRequested();
    void moreRequested();
    void instancesRequested();

private:
    QLabel *m_title;
    QLabel *m_count;
    IllustrationView *m_example;
    QLabel *m_sentence;
    QLabel *m_clause;
    QLabel *m_hint;
    QPushButton *m_realise;
    QPushButton *m_next;
    QPushButton *m_more;
    QPushButton *m_instances;
};

} // namespace meno
