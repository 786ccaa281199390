#pragma once

#include "widgets/workbench/selection.h"

#include <QStatusBar>
#include <QTimer>

class QLabel;
class QProgressBar;

namespace meno {

/// On the left the work under way, with Stop; on the right what is open and that it is saved.
class StatusBar : public QStatusBar
{
    Q_OBJECT

public:
    StatusBar(Workbench &workbench, const Selection &selection, QWidget *parent = nullptr);

private:
    void showActivity();
    void showState();

    Workbench &m_workbench;
    const Selection &m_selection;
    QLabel *m_stage;
    QProgressBar *m_progress;
    QWidget *m_activity = nullptr;
    QLabel *m_state;
    QTimer m_patience;
};

} // namespace meno
