#include "widgets/weigh/heat_map.h"

#include "core/base/ranges.h"
#include "core/explain/formula_sentence.h"
#include "widgets/common/elements.h"
#include "widgets/common/theme.h"

#include <cmath>

namespace meno {

void HeatMapModel::load(std::vector<markov::Marginal> marginals)
{
    beginResetModel();
    m_marginals = std::move(marginals);
    m_subjects.clear();
    m_properties.clear();
    m_cells.clear();
    const bool isOfOnePredicate = std::ranges::all_of(
        m_marginals, [this](const auto &each) { return each.atom.name == m_marginals[0].atom.name; });
    const auto placeOf = [](const QString &name, QStringList &names, QHash<QString, int> &places) {
        if (!places.contains(name)) {
            places[name] = static_cast<int>(names.size());
            names << name;
        }
        return places[name];
    };
    QHash<QString, int> rows;
    QHash<QString, int> columns;
    for (const int index : indices(m_marginals.size())) {
        const Term &atom = m_marginals[index].atom;
        auto [subject, property] = markov::subjectAndProperty(atom);
        if (!isOfOnePredicate && atom.arity() > 1)
            property = tr("%1: %2").arg(markov::wordsFor(atom.name), property);
        m_cells[{placeOf(subject, m_subjects, rows), placeOf(property, m_properties, columns)}] = index;
    }
    endResetModel();
}

const markov::Marginal *HeatMapModel::marginalAt(const QModelIndex &index) const
{
    const auto cell = m_cells.find({index.row(), index.column()});
    return cell == m_cells.end() ? nullptr : &m_marginals[cell->second];
}

QModelIndex HeatMapModel::likeliest() const
{
    const auto best = std::ranges::max_element(
        m_cells, {}, [this](const auto &cell) { return m_marginals[cell.second].probability; });
    return best == m_cells.end() ? QModelIndex() : index(best->first.first, best->first.second);
}

int HeatMapModel::rowCount(const QModelIndex &parent) const
{
    return parent.isValid() ? 0 : static_cast<int>(m_subjects.size());
}

int HeatMapModel::columnCount(const QModelIndex &parent) const
{
    return parent.isValid() ? 0 : static_cast<int>(m_properties.size());
}

QVariant HeatMapModel::data(const QModelIndex &index, int role) const
{
    const markov::Marginal *marginal = marginalAt(index);
    if (!marginal)
        return role == Qt::ToolTipRole && index.isValid() ? tr("Given as evidence, or not asked") : QVariant();
    const Theme theme = Theme::current();
    const QColor ground = mixed(theme.paper, theme.accent, marginal->probability);
    switch (role) {
    case Qt::DisplayRole:
        return percent(marginal->probability);
    case Qt::TextAlignmentRole:
        return static_cast<int>(Qt::AlignCenter);
    case Qt::BackgroundRole:
        return ground;
    case Qt::ForegroundRole:
        return marginal->probability > 0.65 ? theme.paper : theme.ink;
    default:
        return {};
    }
}

QVariant HeatMapModel::headerData(int section, Qt::Orientation orientation, int role) const
{
    const QString name = (orientation == Qt::Vertical ? m_subjects : m_properties).value(section);
    if (role == Qt::ToolTipRole)
        return plainTip(name);
    return role == Qt::DisplayRole ? name : QVariant();
}

QString HeatMapModel::percent(double probability)
{
    if (probability > 0.99 && probability < 1)
        return tr(">99%");
    return probability < 0.01 && probability > 0 ? tr("<1%") : tr("%L1%").arg(std::round(100 * probability));
}

} // namespace meno
