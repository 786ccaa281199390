#pragma once

#include "widgets/workbench/selection.h"

#include <QStackedWidget>
#include <QTimer>

class QCheckBox;
class QComboBox;
class QLabel;
class QPushButton;
class QToolBar;

namespace meno {

class ExamplePanel;
class LearnerForm;
class ProofView;
class RuleList;
class RunTable;

/// A task's runs, and from left to right the rules of one, the examples that they cover, and why.
class RulesPage : public QStackedWidget
{
    Q_OBJECT

public:
    RulesPage(Workbench &workbench, Selection &selection, QWidget *parent = nullptr);

Q_SIGNALS:
    void openRequested();

private:
    QWidget *makeEmptyState();
    QToolBar *makeBar();
    QWidget *makeViews();
    QPushButton *makeMarkButton(const char *name);

    void learn(const std::vector<Method> &methods);
    void exportRules();

    void loadTask();
    void followSession();
    void followSearch();
    void showProspect(const Prospect &prospect);
    void showRules();
    void showExamples();
    void showProof();
    void refreshControls();

    /// Null if there is none, and while a search is on show in its place.
    const TaskRecord::Run *run() const;
    const std::vector<LearnedRule> &rules() const;

    Workbench &m_workbench;
    Selection &m_selection;
    RevisionId m_run = 0;
    RevisionId m_newestRun = 0;
    bool m_watching = false; ///< The search under way is for the task on show.
    QTimer m_pace;           ///< Rules can come faster than they can be shown.

    QComboBox *m_tasks = nullptr;
    QComboBox *m_learner = nullptr;
    QCheckBox *m_crossValidate = nullptr;
    QPushButton *m_learn = nullptr;
    QPushButton *m_compare = nullptr;
    QPushButton *m_export = nullptr;
    QList<QPushButton *> m_markButtons;
    LearnerForm *m_form = nullptr;
    QLabel *m_outOfDate = nullptr;
    RunTable *m_runs = nullptr;
    QLabel *m_rulesHeading = nullptr;
    QLabel *m_advice = nullptr;
    RuleList *m_rules = nullptr;
    QLabel *m_prospect = nullptr;
    ExamplePanel *m_examples = nullptr;
    ProofView *m_proof = nullptr;
};

} // namespace meno
