#pragma once

#include "widgets/workbench/workbench.h"

#include <QAbstractTableModel>

namespace meno {

/// Every revision, newest first. The head is bold, and those that are undone or on another branch are faint.
class HistoryModel : public QAbstractTableModel
{
    Q_OBJECT

public:
    enum Column : std::uint8_t { NumberColumn, SummaryColumn, TimeColumn, ColumnCount };

    explicit HistoryModel(const Workbench &workbench, QObject *parent = nullptr);

    RevisionId revisionAt(int row) const { return m_count - row; }
    int rowOf(RevisionId id) const { return m_count - id; }

    int rowCount(const QModelIndex &parent = {}) const override { return parent.isValid() ? 0 : m_count; }
    int columnCount(const QModelIndex &parent = {}) const override { return parent.isValid() ? 0 : ColumnCount; }
    QVariant data(const QModelIndex &index, int role) const override;
    QVariant headerData(int section, Qt::Orientation orientation, int role) const override;

private:
    void refresh();
    static QVariant textOf(const Revision &revision, int column);

    const Workbench &m_workbench;
    int m_count = 0;
    std::vector<RevisionId> m_inEffect;
};

} // namespace meno
