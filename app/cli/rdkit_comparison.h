#pragma once

#include "app/cli/experiment.h"
#include "core/experiments/agreement.h"

namespace meno::cli {

/// An experiment on files of molecules, in which groups of atoms are scored against RDKit's substructure matches.
class RdkitComparison : public Experiment
{
    Q_DECLARE_TR_FUNCTIONS(RdkitComparison)

public:
    void declareOptions(Arguments &arguments) override;

protected:
    struct Group
    {
        std::string name;
        QString title;
        std::string smarts;
    };

    /// The table has `ownColumns` between a group's name and its figures.
    RdkitComparison(const QString &tableTitle, const QString &chartTitle, const std::vector<Column> &ownColumns = {});

    void addScore(const Group &group, const Agreement &sum, const QStringList &ownCells = {});
    const Table &scores() const { return m_scores; }
    const BarChart &chart() const { return m_chart; }

private:
    Table m_scores;
    BarChart m_chart;
};

} // namespace meno::cli
