#include "widgets/discover/fact_model.h"

#include "widgets/common/elements.h"

namespace meno {

void FactModel::setDiagram(std::shared_ptr<const Diagram> diagram)
{
    beginResetModel();
    m_diagram = std::move(diagram);
    m_shown = 0;
    endResetModel();
}

void FactModel::showSteps(int count)
{
    if (count < m_shown)
        setDiagram(m_diagram);
    if (count > m_shown) {
        beginInsertRows({}, m_shown, count - 1);
        m_shown = count;
        endInsertRows();
    }
}

QVariant FactModel::data(const QModelIndex &index, int role) const
{
    if (!index.isValid() || (role != Qt::DisplayRole && role != Qt::ToolTipRole))
        return {};
    const QString &phrase = m_diagram->steps[index.row()].phrase;
    return role == Qt::DisplayRole ? phrase : plainTip(phrase);
}

QVariant FactModel::headerData(int /*section*/, Qt::Orientation orientation, int role) const
{
    return orientation == Qt::Horizontal && role == Qt::DisplayRole ? tr("Fact") : QVariant();
}

} // namespace meno
