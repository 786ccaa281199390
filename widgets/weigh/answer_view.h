#pragma once

#include "sessions/weighing.h"

#include <QStackedWidget>

class QLabel;
class QLineEdit;
class QTableView;
class QTreeWidget;

namespace meno {

class HeatMapModel;

/// The answers to a question as a heat map, and the formulas behind the one that is chosen.
class AnswerView : public QStackedWidget
{
    Q_OBJECT

public:
    explicit AnswerView(QWidget *parent = nullptr);

    /// `question` may be null. Throws `Error`.
    void load(const Weighing *question, markov::Model vocabulary, bool isOutOfDate);
    std::string chosenAtom() const;

Q_SIGNALS:
    void atomChosen();
    void askRequested();
    void askAgainRequested();

private:
    void filter();
    void explain();
    static QString summaryOf(const Weighing &question, const std::vector<markov::Marginal> &marginals);

    markov::Model m_vocabulary;
    HeatMapModel *m_answers;
    QTableView *m_table;
    QLineEdit *m_filter;
    QLabel *m_summary;
    QWidget *m_outOfDate;
    QLabel *m_verdict;
    QTreeWidget *m_reasons;
};

} // namespace meno
