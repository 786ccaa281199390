#pragma once

#include "widgets/workbench/workbench.h"

#include <QDialog>

class QLabel;
class QListWidget;
class QPushButton;

namespace meno {

/// The session's marks, with those that the concepts get wrong picked out. They can be taken back, or repaired by.
class MarkList : public QDialog
{
    Q_OBJECT

public:
    MarkList(Workbench &workbench, QWidget *parent);

private:
    void refresh();
    void showWrong(const std::vector<Mark> &wrong);
    void takeBack();

    Workbench &m_workbench;
    JobRunner *m_job;
    std::vector<Mark> m_marks;
    QLabel *m_summary;
    QListWidget *m_list;
    QPushButton *m_takeBack;
    QPushButton *m_repair;
};

} // namespace meno
