#pragma once

#include "widgets/workbench/selection.h"

#include <QStackedWidget>

class QComboBox;
class QLabel;
class QPushButton;
class QToolBar;

namespace meno {

class FloorView;
class GraphView;
class Listener;
class Outing;

/// A robot on its floor, above the graph of what it has perceived. The chosen concept lights up in both.
class RobotPage : public QStackedWidget
{
    Q_OBJECT

public:
    RobotPage(Workbench &workbench, Selection &selection, QWidget *parent = nullptr);

Q_SIGNALS:
    void openRequested();

protected:
    void showEvent(QShowEvent *event) override;

private:
    QWidget *makeEmptyState();
    QToolBar *makeBar();
    QWidget *makeViews();

    void askForScale(const QString &path);
    void layOutGraph();
    void showSubject();
    void refreshRuns();
    void refreshControls();
    void refreshStatus();

    Workbench &m_workbench;
    Selection &m_selection;
    Outing *m_outing;
    Listener *m_listener;
    JobRunner *m_layout;

    QComboBox *m_runs = nullptr;
    QComboBox *m_strategy = nullptr;
    QAction *m_play = nullptr;
    QAction *m_step = nullptr;
    QAction *m_replay = nullptr;
    QPushButton *m_sonar = nullptr;
    QPushButton *m_goToNext = nullptr;
    QLabel *m_figures = nullptr;
    QLabel *m_hint = nullptr;
    FloorView *m_floor = nullptr;
    GraphView *m_graph = nullptr;
};

} // namespace meno
