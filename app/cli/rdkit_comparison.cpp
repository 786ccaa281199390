#include "app/cli/rdkit_comparison.h"

#include "core/explain/translation.h"

namespace meno::cli {

RdkitComparison::RdkitComparison(const QString &tableTitle, const QString &chartTitle,
                                 const std::vector<Column> &ownColumns)
    : m_scores{"groups",
               tableTitle,
               {{"group", tr("Group")},
                {"smarts", tr("SMARTS")},
                {"precision", tr("Precision"), 3},
                {"recall", tr("Recall"), 3},
                {"right", tr("Right")},
                {"found", tr("Found")},
                {"present", tr("Present")}}},
      m_chart{chartTitle, {tr("Precision"), tr("Recall")}}
{
    m_scores.columns.insert(m_scores.columns.begin() + 1, ownColumns.begin(), ownColumns.end());
}

void RdkitComparison::declareOptions(Arguments &arguments)
{
    arguments.texts("INPUT", inputs, tr("SMILES, SDF or facts about atoms, taken one after another"));
}

void RdkitComparison::addScore(const Group &group, const Agreement &sum, const QStringList &ownCells)
{
    QJsonArray row = QJsonArray::fromStringList(QStringList(toQString(group.name)) + ownCells);
    for (const auto &cell :
         QJsonArray{toQString(group.smarts), sum.precision(), sum.recall(), sum.right, sum.found, sum.present})
        row.append(cell);
    m_scores.rows.push_back(row);
    m_chart.groups.push_back({group.title, {sum.precision(), sum.recall()}});
}

} // namespace meno::cli
