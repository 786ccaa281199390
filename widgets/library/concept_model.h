#pragma once

#include "widgets/workbench/selection.h"

#include <QStandardItemModel>

namespace meno {

/// The library as a tree: each concept, and under it the subgraphs of its group and any damaged copies in the scene.
/// Rows are updated in place, so the views keep their selection and their open branches as the library grows.
class ConceptModel : public QStandardItemModel
{
    Q_OBJECT

public:
    enum Column : std::uint8_t { NameColumn, InstancesColumn, BitsColumn, VerdictColumn, ColumnCount };
    enum Role : std::uint16_t { ConceptIdRole = Qt::UserRole + 1, PartsRole, SearchRole, SortRole, RejectedRole };

    ConceptModel(const Workbench &workbench, const Selection &selection, QObject *parent = nullptr);

    /// For any index of this model, or of a proxy for it.
    static Selection::Subject subjectAt(const QModelIndex &index);
    QModelIndex indexOf(const Selection::Subject &subject) const;

private:
    void refresh();
    void refreshCounts();
    void describe(int row, const Concept &entry);
    void describeDamagedCopies(QStandardItem *group, const Concept &entry);
    int rowsUnder(const Concept &entry) const;

    const Workbench &m_workbench;
    const Selection &m_selection;
    std::vector<Concept> m_shown;
};

} // namespace meno
