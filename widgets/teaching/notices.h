#pragma once

#include "widgets/teaching/lesson_view.h"

#include <QWidget>

namespace meno {

/// What the learner has to say above the question: contradictions, with the answers to change, and a passing note.
class Notices : public QWidget
{
    Q_OBJECT

public:
    explicit Notices(QWidget *parent = nullptr);

    void present(const LessonView &view, const QString &note);

Q_SIGNALS:
    void changeRequested(int place);
};

} // namespace meno
