#pragma once

#include "widgets/workbench/selection.h"

#include <QStackedWidget>

class QComboBox;
class QLabel;
class QLineEdit;
class QListView;
class QPushButton;
class QToolBar;

namespace meno {

struct Diagram;
class FactModel;
class GraphView;
class Legend;
class Player;
class ScenePane;

/// A scene as its facts and as its drawing or its graph, with the chosen concept lit up.
class DiscoverPage : public QStackedWidget
{
    Q_OBJECT

public:
    DiscoverPage(Workbench &workbench, Selection &selection, QWidget *parent = nullptr);

Q_SIGNALS:
    void openRequested();

private:
    QWidget *makeEmptyState();
    QToolBar *makeBar();
    QWidget *makeViews();

    void loadScene();
    void followEdits();
    void layOut(const SceneRecord &scene, bool play);
    void showDiagram(const std::shared_ptr<const Diagram> &diagram, bool play);
    void showSteps(int count);
    void showSubject();
    void refreshControls();

    Workbench &m_workbench;
    Selection &m_selection;
    JobRunner *m_layout;
    std::shared_ptr<const Diagram> m_diagram;
    std::map<RevisionId, std::shared_ptr<const Diagram>> m_diagrams;
    std::map<RevisionId, std::shared_ptr<const Input>> m_versions; ///< What each diagram is of, or will be.

    QComboBox *m_scenes = nullptr;
    Player *m_player = nullptr;
    QPushButton *m_find = nullptr;
    QPushButton *m_mine = nullptr;
    QAction *m_fold = nullptr;
    QLineEdit *m_search = nullptr;
    QLabel *m_outOfDate = nullptr;
    QLabel *m_factsHeading = nullptr;
    QListView *m_facts = nullptr;
    FactModel *m_factModel = nullptr;
    Legend *m_legend = nullptr;
    GraphView *m_graph = nullptr;
    ScenePane *m_pane = nullptr;
};

} // namespace meno
