#pragma once

#include "core/induction/learning.h"

#include <QListView>

class QStandardItemModel;

namespace meno {

/// A theory as sentences, each with what it covers and its clause. The first row stands for all the rules together.
class RuleList : public QListView
{
    Q_OBJECT

public:
    static constexpr int wholeTheory = -1;

    explicit RuleList(QWidget *parent = nullptr);

    void list(const std::vector<LearnedRule> &rules, const Examples &examples);
    int chosenRule() const { return std::max(currentIndex().row(), 0) - 1; }
    bool isEmpty() const { return m_covers.empty(); }
    /// The examples that the chosen row covers.
    const std::vector<int> &chosenCover() const { return m_covers[chosenRule() + 1]; }

    /// "5 examples, no counter-example".
    static QString coverText(int positives, int negatives);

Q_SIGNALS:
    void ruleChosen();

private:
    void addRow(const QString &title, const QString &sentence, const Confusion &confusion, const QString &clause);

    QStandardItemModel *m_model;
    std::vector<std::vector<int>> m_covers; ///< By row.
};

} // namespace meno
