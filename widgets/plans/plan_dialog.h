#pragma once

#include "sessions/plan_commands.h"

#include <QDialog>

class QLabel;
class QLineEdit;

namespace meno {

class Timeline;
class Workbench;

/// Shows a plan, and starts a lesson on the steps that the person picks. It deletes itself when closed.
class PlanDialog : public QDialog
{
    Q_OBJECT

public:
    PlanDialog(const std::shared_ptr<const Demonstration> &shown, Workbench &workbench, QWidget *parent = nullptr);

private:
    void refresh();

    Timeline *m_timeline;
    QLabel *m_summary;
    QLineEdit *m_name;
    QPushButton *m_teach;
};

} // namespace meno
