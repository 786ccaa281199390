#pragma once

#include "widgets/workbench/workbench.h"

#include <QTreeView>

namespace meno {

/// Activating a revision moves the session there.
class HistoryView : public QTreeView
{
    Q_OBJECT

public:
    explicit HistoryView(Workbench &workbench, QWidget *parent = nullptr);
};

} // namespace meno
