#pragma once

#include "widgets/weigh/weigh_dialogs.h"

#include <QStackedWidget>

#include <deque>

class QComboBox;
class QToolBar;

namespace meno {

class AnswerView;
class FormulaTree;
class StrategyView;

/// A model in Markov logic: its formulas after any step, the answers to its latest question, and how each strategy
/// would have done.
class WeighPage : public QStackedWidget
{
    Q_OBJECT

public:
    WeighPage(Workbench &workbench, Selection &selection, QWidget *parent = nullptr);

    /// Offers a file as the next batch of the model on show; a model file, as a new model.
    void offer(const QString &path);
    /// Runs it off the UI thread, after any that are waiting, and shows what it makes.
    void run(const WeighCommand &command);

Q_SIGNALS:
    void openRequested();

private:
    QWidget *makeEmptyState();
    QToolBar *makeBar();
    QWidget *makeViews();

    const ModelRecord *model() const;
    bool isConcept() const;
    template <typename Dialog, typename Subject>
    Dialog *openDialog(const Subject &subject);
    void ask();
    void askAgain();
    void tryExample();
    void exportModel();
    void runNext();

    void followSession();
    void showModel();
    void showStep();
    void refreshControls();

    Workbench &m_workbench;
    Selection &m_selection;
    JobRunner *m_runner;
    std::deque<WeighCommand> m_waiting;
    RevisionId m_model = 0;
    RevisionId m_lastStep = 0; ///< Of the model on show, when it was last drawn.

    QComboBox *m_models = nullptr;
    QComboBox *m_steps = nullptr;
    QPushButton *m_addBatch = nullptr;
    QList<QPushButton *> m_commands;
    QList<QPushButton *> m_weighConcept;
    FormulaTree *m_formulas = nullptr;
    AnswerView *m_answers = nullptr;
    StrategyView *m_strategies = nullptr;
};

} // namespace meno
