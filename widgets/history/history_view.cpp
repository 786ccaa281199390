#include "widgets/history/history_view.h"

#include "widgets/common/exporting.h"
#include "widgets/history/history_model.h"
#include "widgets/revising/changes_dialog.h"

#include <QAction>
#include <QHeaderView>

namespace meno {

HistoryView::HistoryView(Workbench &workbench, QWidget *parent) : QTreeView(parent)
{
    auto *history = new HistoryModel(workbench, this);
    setModel(history);
    setAccessibleName(tr("History"));
    setRootIsDecorated(false);
    setUniformRowHeights(true);
    setHeaderHidden(true);
    header()->setStretchLastSection(false);
    header()->setMinimumSectionSize(20);
    header()->setResizeContentsPrecision(0);
    header()->setSectionResizeMode(QHeaderView::ResizeToContents);
    header()->setSectionResizeMode(HistoryModel::SummaryColumn, QHeaderView::Stretch);

    const auto goThere = [this, history, &workbench] {
        if (currentIndex().isValid())
            workbench.moveTo(history->revisionAt(currentIndex().row()));
    };
    connect(this, &QTreeView::activated, this, goThere);
    addAction(tr("Go to This Revision"), this, goThere);
    addAction(tr("Show What Changed…"), this, [this, history, &workbench] {
        if (!currentIndex().isValid())
            return;
        const RevisionId id = history->revisionAt(currentIndex().row());
        (new ChangesDialog(workbench, workbench.session().revisions()[id - 1], window()))->open();
    })->setObjectName("showChanges");
    Exporting::offerTable(this);
    connect(history, &QAbstractItemModel::modelReset, this,
            [this, history, &workbench] { scrollTo(history->index(history->rowOf(workbench.state().revision), 0)); });
}

} // namespace meno
