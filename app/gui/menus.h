#pragma once

#include "widgets/workbench/selection.h"

#include <QMenuBar>

namespace meno {

/// The menu bar, and the dialogs that its actions open.
class Menus : public QMenuBar
{
    Q_OBJECT

public:
    Menus(Workbench &workbench, Selection &selection, QWidget *parent = nullptr);

    /// For the window to fill with its pages and docks.
    QMenu *viewMenu() const { return m_view; }

    void askForFiles();

private:
    void addFileMenu();
    void exportGraph();
    void addEditMenu();
    void addRunMenu();
    void addHelpMenu();
    void refresh();

    Workbench &m_workbench;
    Selection &m_selection;
    QMenu *m_view = nullptr;
    QAction *m_undo = nullptr;
    QAction *m_redo = nullptr;
    QAction *m_saveAs = nullptr;
    QAction *m_export = nullptr;
    QAction *m_exportScene = nullptr;
    QAction *m_exportGraph = nullptr;
    QAction *m_explore = nullptr;
    QAction *m_find = nullptr;
    QAction *m_mine = nullptr;
    QAction *m_realise = nullptr;
    QAction *m_simplify = nullptr;
    QAction *m_stop = nullptr;
};

} // namespace meno
