#pragma once

#include "core/markov/inference.h"

#include <QAbstractTableModel>

namespace meno {

/// Answers as a table of objects by what is asked of them. The likelier, the stronger the colour.
class HeatMapModel : public QAbstractTableModel
{
    Q_OBJECT

public:
    using QAbstractTableModel::QAbstractTableModel;

    void load(std::vector<markov::Marginal> marginals);
    /// Null where the evidence gave the answer.
    const markov::Marginal *marginalAt(const QModelIndex &index) const;
    QModelIndex likeliest() const;

    int rowCount(const QModelIndex &parent = {}) const override;
    int columnCount(const QModelIndex &parent = {}) const override;
    QVariant data(const QModelIndex &index, int role) const override;
    QVariant headerData(int section, Qt::Orientation orientation, int role) const override;

    /// Rounding never makes it look certain.
    static QString percent(double probability);

private:
    std::vector<markov::Marginal> m_marginals;
    QStringList m_subjects;
    QStringList m_properties;
    std::map<std::pair<int, int>, int> m_cells;
};

} // namespace meno
