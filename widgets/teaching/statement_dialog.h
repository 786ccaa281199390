#pragma once

#include "widgets/teaching/lesson_view.h"

#include <QDialog>

class QListWidget;

namespace meno {

/// Lets the teacher state a constraint in words. What they type narrows down the statements that hold in the example,
/// so they cannot write one that contradicts it.
class StatementDialog : public QDialog
{
    Q_OBJECT

public:
    StatementDialog(const LessonView &view, QWidget *parent);

Q_SIGNALS:
    void stated(const meno::Answer &answer);

private:
    void narrow(const QString &typed);

    Constraints m_statable;
    QListWidget *m_list;
};

} // namespace meno
