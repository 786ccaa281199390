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

class ExampleCorrection;
class ExamplePanel;
class FiringView;
class GrammarEditor;
class LearnerForm;
class ProofView;
class RuleList;
class RunTable;
class SearchTreeView;

/// A task's runs, and from left to right the rules of one, the examples that they cover, and why. The grammar
/// and the search tree can take the place of the last two.
class RulesPage : public QStackedWidget
{
    Q_OBJECT

public:
    RulesPage(Workbench &workbench, Selection &selection, QWidget *parent = nullptr);

Q_SIGNALS:
    void openRequested();

private:
    enum View : std::uint8_t { ExampleView, GrammarView, TreeView };

    QWidget *makeEmptyState();
    QToolBar *makeBar();
    QWidget *makeViews();
    QWidget *makeTabs();
    QPushButton *makeMarkButton(const char *name);

    Method method() const;
    /// All but the method, as the controls now stand.
    LearningRequest request() const;
    void followLearner();
    void chooseRun(RevisionId chosen);
    void showView(View view);
    void learn(const std::vector<Method> &methods);
    void exportRules();

    void loadTask();
    void followSession();
    void followSearch();
    void showProspect(const Prospect &prospect);
    void showRules();
    void showExamples();
    void showProof();
    std::vector<int> chosenRules() const;
    void refreshControls();

    /// Null if there is none, and while a search is on show in its place.
    const TaskRecord::Run *run() const;
    const std::vector<LearnedRule> &rules() const;

    Workbench &m_workbench;
    Selection &m_selection;
    RevisionId m_run = 0;
    RevisionId m_newestRun = 0;
    bool m_watching = false; ///< The search under way is for the task on show.
    RevisionId m_loadedTask = 0;
    std::map<RevisionId, GrammarBias> m_drafts; ///< Of the tasks that are not on show.
    QTimer m_pace;                              ///< Rules can come faster than they can be shown.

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
    ExampleCorrection *m_correction = nullptr;
    ProofView *m_proof = nullptr;
    FiringView *m_firings = nullptr;
    QWidget *m_tabs = nullptr;
    QList<QPushButton *> m_tabButtons; ///< By view.
    QStackedWidget *m_views = nullptr;
    GrammarEditor *m_grammar = nullptr;
    SearchTreeView *m_tree = nullptr;
};

} // namespace meno
