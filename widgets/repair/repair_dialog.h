#pragma once

#include "sessions/comparison.h"
#include "sessions/repair_commands.h"
#include "widgets/workbench/workbench.h"

#include <QDialog>

class QLabel;
class QPushButton;
class QStackedWidget;

namespace meno {

class ComparisonView;
class PartView;

/// Asks about the parts of a mistake until the clause at fault is found, and offers its repair. Each answer is a mark
/// in the session at once, so the dialog may be closed and opened again.
class RepairDialog : public QDialog
{
    Q_OBJECT

public:
    /// Makes the mark off the UI thread. Without one, it repairs what the marks so far show to be wrong.
    static void begin(Workbench &workbench, QWidget *parent, const std::function<Mark(const State &)> &mistake = {});

    void accept() override;

private:
    /// An answer that was given here. One that is "I don't know" has no revision.
    struct Given
    {
        repair::Claim subject;
        RevisionId revision;
    };

    RepairDialog(Workbench &workbench, QWidget *parent);

    QWidget *makeQuestionPage();
    QWidget *makeResultPage();
    void mark(const std::function<Mark(const State &)> &mistake);
    void answer(std::optional<bool> belongs);
    void goBack();
    void think();
    void ask(const repair::Question &question);
    void conclude(const LibraryComparison &comparison);
    void showPage(QWidget *page);

    Workbench &m_workbench;
    JobRunner *m_job;
    std::optional<repair::Repair> m_repair;
    std::optional<repair::Question> m_question;
    std::vector<Given> m_given;

    QLabel *m_title;
    QLabel *m_reason;
    QLabel *m_waiting;
    QLabel *m_sentence;
    QLabel *m_meaning;
    PartView *m_part;
    QLabel *m_fault;
    ComparisonView *m_comparison;
    QStackedWidget *m_pages;
    QWidget *m_questionPage = nullptr;
    QWidget *m_resultPage = nullptr;
    QList<QPushButton *> m_answers;
    QPushButton *m_back;
    QPushButton *m_stop;
    QPushButton *m_apply;
};

} // namespace meno
