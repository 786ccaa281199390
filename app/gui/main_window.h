#pragma once

#include "widgets/workbench/selection.h"

#include <QMainWindow>

class QActionGroup;
class QLabel;
class QStackedWidget;

namespace meno {

class ClassroomPage;
class WeighPage;
class Menus;
class MessageBar;
class FullScreenMode;
class RevisionChart;

/// Arranges the pages, the docks and the menus around one workbench.
class MainWindow : public QMainWindow
{
    Q_OBJECT

public:
    enum class Page : std::uint8_t { Start, Discover, Teach, Rules, Lattice, Blocks, Robot, Lessons, Weigh };

    MainWindow();
    ~MainWindow() override;

    Workbench &workbench() { return m_workbench; }
    Selection &selection() { return m_selection; }

    Page page() const;
    void showPage(Page page);

protected:
    bool event(QEvent *event) override;
    void closeEvent(QCloseEvent *event) override;
    void dragEnterEvent(QDragEnterEvent *event) override;
    void dropEvent(QDropEvent *event) override;

private:
    void addPages();
    void weigh(const QString &path);
    void addDocks();
    QDockWidget *addDock(const char *name, const QString &title, QLabel *heading, QWidget *content,
                         Qt::DockWidgetArea area);
    void arrangeDocks(Page page);
    void addPresenting();
    void setPresenting(bool isPresenting);
    void connectMessages();
    void takeOver(const QString &path);
    void askAboutNamesake(const QString &name, const std::function<void(bool)> &go);
    void showWhereWorkStopped();
    void refreshTitle();
    void refreshChart();

    Workbench m_workbench;
    Selection m_selection{m_workbench};
    Menus *m_menus;
    MessageBar *m_messages;
    QStackedWidget *m_pages;
    QActionGroup *m_pageActions;
    QLabel *m_chartHeading;
    RevisionChart *m_chart;
    QList<QDockWidget *> m_docks;
    QDockWidget *m_console = nullptr;
    ClassroomPage *m_classroom = nullptr;
    WeighPage *m_weigh = nullptr;
    std::unique_ptr<FullScreenMode> m_presentation;
    QMap<QString, QByteArray> m_dockLayouts; ///< By the key under which each is saved.
};

} // namespace meno
