#pragma once

#include "sessions/trace_study.h"
#include "widgets/workbench/workbench.h"

#include <QDialog>
#include <QTimer>

class QComboBox;
class QDoubleSpinBox;
class QFormLayout;
class QLabel;
class QLineEdit;
class QPushButton;
class QSpinBox;

namespace meno {

class TracePanel;

/// Reads or simulates sonar traces, shows them cut into features, and opens their tasks. It deletes itself when closed.
class TraceDialog : public QDialog
{
    Q_OBJECT

public:
    /// `table` is a file of readings to start with.
    TraceDialog(Workbench &workbench, const QString &table, QWidget *parent = nullptr);

    /// Opens the tasks of the usual simulated traces.
    static void tryDoorway(Workbench &workbench);

private:
    enum Kind : std::uint8_t { Table, Pioneer, Drives, Rooms };

    QLineEdit *addFileRow(const char *name, const QString &title, const QString &filter, Kind kind);
    void addRow(const QString &title, QWidget *field, const std::vector<Kind> &kinds);
    /// Nothing while a file is yet to be named.
    std::optional<TraceOrigin> origin() const;
    void forgetStudy();
    void study();
    void say(const QString &text, const char *role);
    static QString summaryOf(const TraceStudy &study);
    static void enter(Workbench &workbench, const std::function<std::shared_ptr<const TraceStudy>(const Work &)> &make);

    JobRunner *m_job;
    QTimer m_pause;
    std::shared_ptr<const TraceStudy> m_study;
    QFormLayout *m_form;
    std::vector<std::vector<Kind>> m_kindsOfRows;
    QComboBox *m_kind;
    QLineEdit *m_table = nullptr;
    QLineEdit *m_measurements = nullptr;
    QLineEdit *m_poses = nullptr;
    QLineEdit *m_map = nullptr;
    QLineEdit *m_drives = nullptr;
    QDoubleSpinBox *m_step;
    QDoubleSpinBox *m_resolution;
    QSpinBox *m_count;
    QSpinBox *m_seed;
    TracePanel *m_preview;
    QLabel *m_summary;
    QPushButton *m_open;
};

} // namespace meno
