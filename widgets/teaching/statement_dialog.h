#pragma once

#include "widgets/teaching/lesson_view.h"

#include <QDialog>

class QLabel;
class QLineEdit;
class QListWidget;
class QPushButton;

namespace meno {

/// Lets the teacher state a constraint. Words narrow down the statements that hold in the examples; a formula is
/// checked against them as it is typed.
class StatementDialog : public QDialog
{
    Q_OBJECT

public:
    StatementDialog(std::shared_ptr<const LessonView> view, QWidget *parent);

Q_SIGNALS:
    void stated(const meno::Answer &answer);

private:
    const Generalisation &example() const { return m_view->inquiry().generalisation(); }
    QWidget *makeNames();
    void read();
    void narrow(const QString &typed);
    void readFormula(const QString &typed);
    void setStatement(Terms goals, const QString &verdict, bool isMistake = false);

    std::shared_ptr<const LessonView> m_view;
    Constraints m_statable;
    Terms m_goals;
    QLineEdit *m_typed;
    QListWidget *m_list;
    QLabel *m_verdict;
    QPushButton *m_state;
};

} // namespace meno
