#pragma once

#include "widgets/workbench/workbench.h"

#include <QListWidget>

namespace meno {

/// The relations of the session's scenes. Discovery uses those that are ticked, and each tick is a revision.
class RelationList : public QListWidget
{
    Q_OBJECT

public:
    explicit RelationList(Workbench &workbench, QWidget *parent = nullptr);

protected:
    void showEvent(QShowEvent *event) override;

private:
    void refresh();
    void commit(const QListWidgetItem *item);

    Workbench &m_workbench;
};

} // namespace meno
