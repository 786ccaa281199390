#pragma once

#include "widgets/graph/diagram.h"

#include <QAbstractTableModel>

namespace meno {

/// The facts that have been played in so far, in words.
class FactModel : public QAbstractTableModel
{
    Q_OBJECT

public:
    using QAbstractTableModel::QAbstractTableModel;

    void setDiagram(std::shared_ptr<const Diagram> diagram);
    void showSteps(int count);

    int rowCount(const QModelIndex &parent = {}) const override { return parent.isValid() ? 0 : m_shown; }
    int columnCount(const QModelIndex &parent = {}) const override { return parent.isValid() ? 0 : 1; }
    QVariant data(const QModelIndex &index, int role) const override;
    QVariant headerData(int section, Qt::Orientation orientation, int role) const override;

private:
    std::shared_ptr<const Diagram> m_diagram;
    int m_shown = 0;
};

} // namespace meno
