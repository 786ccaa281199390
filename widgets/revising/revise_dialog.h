#pragma once

#include "sessions/revise_commands.h"
#include "widgets/workbench/selection.h"

#include <QDialog>

class QButtonGroup;
class QCheckBox;
class QComboBox;
class QFormLayout;
class QLabel;
class QLineEdit;
class QListWidget;
class QStackedWidget;

namespace meno {

class ComparisonView;
class StepView;
struct LibraryComparison;

/// Shows what an operation would do to a concept or to the library, asks for the names of what it invents, and makes
/// it a revision. It deletes itself when it is closed.
class ReviseDialog : public QDialog
{
    Q_OBJECT

public:
    /// With no concept, it starts on the whole library.
    ReviseDialog(Workbench &workbench, Selection &selection, int conceptId, QWidget *parent);

    void accept() override;

private:
    QWidget *makeChoices();
    QLayout *makeResult();
    Operation operation() const;
    ReviseRequest request() const;
    void offerConcepts();
    void propose();
    void present(Proposal proposal, const LibraryComparison &comparison);
    void askForNames(const LibraryComparison &comparison);
    void tell(const QString &text, const char *role);

    Workbench &m_workbench;
    Selection &m_selection;
    State m_state; ///< What the proposal is for.
    JobRunner *m_job;
    std::optional<Proposal> m_proposal;
    QString m_effect; ///< What the proposal would do, in words.

    QComboBox *m_concept;
    QComboBox *m_rival;
    QListWidget *m_operations;
    QLabel *m_purpose;
    QCheckBox *m_stopsByMdl;
    QButtonGroup *m_tabs;
    QStackedWidget *m_views;
    ComparisonView *m_comparison;
    StepView *m_steps;
    QFormLayout *m_naming;
    QWidget *m_namingArea;
    std::vector<QLineEdit *> m_names;
    QLabel *m_outcome;
    QPushButton *m_stop;
    QPushButton *m_apply;
};

} // namespace meno
