#include "widgets/discover/relation_list.h"

#include "core/explain/translation.h"
#include "sessions/steering_commands.h"
#include "widgets/common/elements.h"

namespace meno {

RelationList::RelationList(Workbench &workbench, QWidget *parent) : QListWidget(parent), m_workbench(workbench)
{
    setObjectName("relations");
    setAccessibleName(tr("Relations that take part"));
    setToolTip(plainTip(tr("Untick a relation to keep it out of the concepts that are found from now on.")));
    setSelectionMode(NoSelection);
    setFixedHeight(6 * fontMetrics().height());
    connect(this, &QListWidget::itemChanged, this, &RelationList::commit);
    connect(&workbench, &Workbench::changed, this, &RelationList::refresh);
}

void RelationList::showEvent(QShowEvent *event)
{
    refresh();
    QListWidget::showEvent(event);
}

/// Rows are kept where they can be, since this runs while one of them is being ticked.
void RelationList::refresh()
{
    if (!isVisible())
        return;
    const meno::State &state = m_workbench.state();
    const QSignalBlocker quiet(this);
    int row = 0;
    for (const std::string &relation : relationsIn(state)) {
        QListWidgetItem *each = row < count() ? item(row) : new QListWidgetItem(this);
        each->setText(toQString(relation));
        each->setCheckState(state.leftOut.contains(relation) ? Qt::Unchecked : Qt::Checked);
        ++row;
    }
    model()->removeRows(row, count() - row);
}

void RelationList::commit(const QListWidgetItem *item)
{
    std::set<std::string> leftOut = m_workbench.state().leftOut;
    if (const std::string relation = item->text().toStdString(); leftOut.erase(relation) == 0)
        leftOut.insert(relation);
    if (!m_workbench.apply([&](const meno::State &) { return leaveOut(leftOut); }))
        refresh();
}

} // namespace meno
