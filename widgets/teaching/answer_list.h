#pragma once

#include "widgets/teaching/lesson_view.h"

#include <QScrollArea>

namespace meno {

/// What the teacher has said so far, each with a button to change it. Answers in a contradiction stand out.
class AnswerList : public QScrollArea
{
    Q_OBJECT

public:
    explicit AnswerList(QWidget *parent = nullptr);

    void present(const LessonView &view);

Q_SIGNALS:
    void changeRequested(int place);

private:
    QWidget *rowFor(const LessonView &view, int place);
};

} // namespace meno
