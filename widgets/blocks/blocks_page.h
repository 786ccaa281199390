#pragma once

#include "widgets/workbench/selection.h"

#include <QStackedWidget>

class QComboBox;
class QPushButton;
class QToolBar;

namespace meno {

class BlockCanvas;
class ParsePanel;

/// Builds the session's scenes of blocks, each edit a revision, and teaches what was built.
class BlocksPage : public QStackedWidget
{
    Q_OBJECT

public:
    BlocksPage(Workbench &workbench, Selection &selection, QWidget *parent = nullptr);

    /// Opens an empty board as a new scene.
    static void startBuilding(Workbench &workbench);

Q_SIGNALS:
    void openRequested();

protected:
    void showEvent(QShowEvent *event) override;

private:
    QToolBar *makeBar();
    void addTools(QToolBar *bar);
    void addColours(QToolBar *bar);
    void bindKey(QAction *action, const QKeySequence &key);
    void refresh();
    void save();

    Workbench &m_workbench;
    Selection &m_selection;
    QComboBox *m_scenes;
    BlockCanvas *m_canvas;
    ParsePanel *m_parses;
    QPushButton *m_buildKnown;
    SceneRecord m_scene{};
    Library m_library; ///< As it was when the scene was parsed.
};

} // namespace meno
