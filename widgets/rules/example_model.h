#pragma once

#include "sessions/change.h"

#include <QAbstractTableModel>

namespace meno {

/// A task's examples and how some rules fare on each. It holds only indexes, since a task can have many thousands.
class ExampleModel : public QAbstractTableModel
{
    Q_OBJECT

public:
    /// The cells of a confusion matrix, row by row.
    enum class Outcome : std::uint8_t { Found, Missed, FalseAlarm, LeftOut };

    using QAbstractTableModel::QAbstractTableModel;

    /// `covered` is absent while there are no rules to judge.
    void load(std::shared_ptr<const TaskInput> input, const std::optional<std::vector<int>> &covered);
    /// Keeps those with the outcome, if one is given, and with the text.
    void narrow(std::optional<Outcome> outcome, const QString &text);

    /// -1 for an example or a row that is not on show.
    int exampleAt(int row) const { return row >= 0 && row < rowCount() ? m_rows[row] : -1; }
    int rowOf(int example) const;

    static QString nameOf(Outcome outcome);

    int rowCount(const QModelIndex &parent = {}) const override;
    int columnCount(const QModelIndex &parent = {}) const override { return parent.isValid() ? 0 : 2; }
    QVariant data(const QModelIndex &index, int role) const override;
    QVariant headerData(int section, Qt::Orientation orientation, int role) const override;

private:
    void chooseRows();
    Outcome outcomeOf(int example) const;
    QString argumentsOf(int example) const;

    std::shared_ptr<const TaskInput> m_input;
    std::optional<std::vector<int>> m_covered;
    std::optional<Outcome> m_outcome;
    QString m_text;
    std::vector<int> m_rows;
};

} // namespace meno
