#pragma once

#include "widgets/workbench/selection.h"

#include <QStackedWidget>

class QSortFilterProxyModel;
class QTreeView;

namespace meno {

class ConceptDetails;
class ConceptModel;

/// The list of concepts above the details of the chosen one. It can be worked through from the keyboard alone.
class LibraryPanel : public QStackedWidget
{
    Q_OBJECT

public:
    LibraryPanel(Workbench &workbench, Selection &selection, QWidget *parent = nullptr);

private:
    void setUpTree();
    void addKeys();
    void followSelection();

    Selection &m_selection;
    ConceptModel *m_model;
    QSortFilterProxyModel *m_sorted;
    QTreeView *m_tree;
    ConceptDetails *m_details;
    bool m_following = false;
};

} // namespace meno
