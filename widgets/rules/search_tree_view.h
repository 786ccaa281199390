#pragma once

#include "core/induction/learning.h"

#include <QWidget>

class QCheckBox;
class QLabel;
class QStandardItem;
class QStandardItemModel;
class QTreeView;

namespace meno {

/// The hypotheses of a run, each under the one that it refines, with its counts and what became of it.
class SearchTreeView : public QWidget
{
    Q_OBJECT

public:
    explicit SearchTreeView(QWidget *parent = nullptr);

    /// Null if there is no run.
    void load(std::shared_ptr<const Learning> learning);

protected:
    void showEvent(QShowEvent *event) override;

private:
    enum Column : std::uint8_t { Step, Positives, Negatives, Uncovered, Predicted, Outcome };

    void fill();
    void explain(const QModelIndex &index);
    QList<QStandardItem *> rowFor(int index) const;
    static QString nameOf(SearchOutcome outcome);

    std::shared_ptr<const Learning> m_learning;
    bool m_isFilled = false;
    QLabel *m_summary;
    QCheckBox *m_onlyRules;
    QStandardItemModel *m_model;
    QTreeView *m_tree;
    QLabel *m_reason;
    QLabel *m_counts;
    QLabel *m_clause;
};

} // namespace meno
