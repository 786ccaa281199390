#pragma once

#include "widgets/workbench/workbench.h"

#include <QDialog>

namespace meno {

/// The concepts before and after one revision, on any branch. It deletes itself when it is closed.
class ChangesDialog : public QDialog
{
    Q_OBJECT

public:
    ChangesDialog(Workbench &workbench, const Revision &revision, QWidget *parent);
};

} // namespace meno
