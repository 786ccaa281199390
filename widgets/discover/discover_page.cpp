#include "widgets/discover/discover_page.h"

#include "core/explain/translation.h"
#include "sessions/scene_commands.h"
#include "widgets/common/elements.h"
#include "widgets/common/exporting.h"
#include "widgets/discover/fact_model.h"
#include "widgets/discover/mining_form.h"
#include "widgets/discover/player.h"
#include "widgets/discover/settings_form.h"
#include "widgets/editor/marking_bar.h"
#include "widgets/editor/scene_pane.h"
#include "widgets/graph/graph_view.h"
#include "widgets/graph/legend.h"

#include <QComboBox>
#include <QLineEdit>
#include <QShortcut>
#include <QSplitter>
#include <QTabWidget>
#include <QToolBar>

namespace meno {

DiscoverPage::DiscoverPage(Workbench &workbench, Selection &selection, QWidget *parent)
    : QStackedWidget(parent), m_workbench(workbench), m_selection(selection), m_layout(workbench.addRunner(this))
{
    m_outOfDate =
        paragraph(tr("Out of date: these concepts were found with other settings. Find Concepts adds to them; "
                     "to start over, go back in the history first."),
                  "note");
    m_outOfDate->setObjectName("outOfDate");
    m_outOfDate->setMargin(6);
    addWidget(makeEmptyState());
    addWidget(framed(column({makeBar(), m_outOfDate, {makeViews(), 1}}, 0)));

    connect(&workbench, &Workbench::sessionReplaced, this, [this] { m_diagrams.clear(); });
    for (const auto signal : {&Workbench::changed, &Workbench::settingsChanged})
        connect(&workbench, signal, this, &DiscoverPage::refreshControls);
    connect(&workbench, &Workbench::activityChanged, this, [this] {
        for (QPushButton *each : {m_find, m_mine})
            each->setEnabled(!m_workbench.isWorking());
    });
    connect(&workbench, &Workbench::changed, this, &DiscoverPage::followEdits);
    connect(&selection, &Selection::sceneChanged, this, &DiscoverPage::loadScene);
    for (const auto signal : {&Selection::subjectChanged, &Selection::instancesChanged})
        connect(&selection, signal, this, &DiscoverPage::showSubject);
    connect(m_player, &Player::moved, this, &DiscoverPage::showSteps);
    refreshControls();
}

QWidget *DiscoverPage::makeEmptyState()
{
    QPushButton *open = button(tr("Open Facts…"), "openFacts", "primary");
    QPushButton *example = button(tr("Try the Reading Room"), "tryScene");
    connect(open, &QPushButton::clicked, this, &DiscoverPage::openRequested);
    connect(example, &QPushButton::clicked, this, [this] { m_workbench.open(u":/examples/reading_room.pl"_qs); });
    return emptyState(tr("Find what repeats"),
                      tr("Open a file of facts, such as “leg(l1). on(top, l1).” Meno draws it as a graph, "
                         "and proposes a concept for each thing that repeats."),
                      {open, example});
}

QToolBar *DiscoverPage::makeBar()
{
    QToolBar *bar = pageBar();
    m_scenes = chooser("scenes", tr("Scene"));
    connect(m_scenes, &QComboBox::activated, this, [this] { m_selection.showScene(m_scenes->currentData().toInt()); });
    bar->addWidget(m_scenes);
    m_player = new Player(bar);

    m_find = button(tr("Find Concepts"), "findConcepts", "primary");
    m_find->setToolTip(tr("Mine this scene for concepts that the library does not have yet"));
    connect(m_find, &QPushButton::clicked, this, [this] { m_workbench.discover(m_selection.scene()->id); });
    bar->addWidget(m_find);
    m_mine = button(tr("Mine Patterns"), "minePatterns");
    m_mine->setToolTip(tr("Add the patterns that compress this scene best, exactly as they are mined"));
    connect(m_mine, &QPushButton::clicked, this, [this] { m_workbench.mine(m_selection.scene()->id); });
    bar->addWidget(m_mine);

    auto *tabs = new QTabWidget(this);
    tabs->setObjectName("settingsTabs");
    tabs->addTab(new SettingsForm(m_workbench), tr("Find Concepts"));
    tabs->addTab(new MiningForm(m_workbench), tr("Mine Patterns"));
    bar->addWidget(settingsButton("settings", tr("Settings for finding concepts and mining patterns"), tabs));
    bar->addWidget(barGap());

    m_search = new QLineEdit;
    m_search->setObjectName("search");
    m_search->setPlaceholderText(tr("Search the scene"));
    m_search->setAccessibleName(m_search->placeholderText());
    m_search->setClearButtonEnabled(true);
    m_search->setMaximumWidth(190);
    m_search->addAction(icon("search"), QLineEdit::LeadingPosition);
    connect(m_search, &QLineEdit::textChanged, this, [this](const QString &text) { m_graph->search(text.trimmed()); });
    connect(new QShortcut(QKeySequence::Find, this), &QShortcut::activated, m_search, qOverload<>(&QWidget::setFocus));
    bar->addWidget(m_search);

    m_fold = bar->addAction(icon("fold"), tr("Fold each instance of the chosen concept into one vertex"), this,
                            &DiscoverPage::showSubject);
    m_fold->setObjectName("fold");
    m_fold->setCheckable(true);
    bar->addAction(icon("fit"), tr("Show the whole scene"), this, [this] {
        for (ZoomView *view : findChildren<ZoomView *>())
            view->fit();
    });
    return bar;
}

QWidget *DiscoverPage::makeViews()
{
    m_graph = new GraphView;
    connect(m_graph, &GraphView::objectPicked, this, [this](const Term &object) {
        if (m_pane->marking()->isMarking())
            return;
        m_selection.chooseAround(object);
        m_graph->mark({object});
    });
    connect(m_graph, &GraphView::backgroundPicked, this, [this] {
        if (m_pane->marking()->isMarking())
            return;
        m_selection.choose({});
        m_graph->mark({});
    });

    m_factModel = new FactModel(this);
    m_factsHeading = label({}, "heading");
    m_facts = new QListView;
    m_facts->setObjectName("facts");
    m_facts->setAccessibleName(tr("Facts"));
    m_facts->setModel(m_factModel);
    m_facts->setUniformItemSizes(true);
    m_facts->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    Exporting::offerTable(m_facts);
    connect(m_facts->selectionModel(), &QItemSelectionModel::currentChanged, this, [this](const QModelIndex &current) {
        const Terms objects = current.isValid() ? m_diagram->steps[current.row()].objects : Terms();
        m_graph->mark(objects);
        m_graph->reveal(objects);
        m_pane->marking()->showMarks();
    });
    connect(m_facts, &QListView::activated, this, [this](const QModelIndex &fact) {
        if (m_pane->marking()->isMarking())
            m_pane->marking()->add(m_diagram->steps[fact.row()].objects);
    });

    m_legend = new Legend;
    connect(m_legend, &Legend::relationHidden, m_graph, &GraphView::setRelationHidden);

    auto *side = new QSplitter(Qt::Vertical);
    QWidget *legend = framed(column({label(tr("LEGEND"), "heading"), m_legend}, 0));
    side->addWidget(legend);
    connect(m_graph, &GraphView::lookChanged, legend, [=, this] {
        legend->setHidden(m_graph->showsStructures());
        m_legend->showRelations(!m_graph->showsDrawing());
    });
    side->addWidget(framed(column({m_factsHeading, m_facts}, 0)));
    side->setSizes({300, 230});
    auto *views = new QSplitter;
    views->addWidget(side);
    m_pane = new ScenePane(m_workbench, m_selection, m_graph);
    connect(m_pane, &ScenePane::editingChanged, side, &QWidget::setHidden);
    connect(m_pane->marking(), &MarkingBar::markingChanged, this, &DiscoverPage::showSubject);
    views->addWidget(m_pane);
    views->setStretchFactor(1, 1);
    views->setSizes({200, 660});
    return views;
}

void DiscoverPage::loadScene()
{
    refreshControls();
    m_layout->cancel();
    const SceneRecord *scene = m_selection.scene();
    m_graph->setDiagram(nullptr, tr("Laying out the graph…"));
    showDiagram(scene && m_versions[scene->id] == scene->input ? m_diagrams[scene->id] : nullptr, false);
    if (scene && !m_diagram)
        layOut(*scene, scene->id == m_workbench.state().revision);
}

void DiscoverPage::followEdits()
{
    if (const SceneRecord *scene = m_selection.scene(); scene && m_versions[scene->id] != scene->input)
        layOut(*scene, false);
}

void DiscoverPage::layOut(const SceneRecord &scene, bool play)
{
    m_versions[scene.id] = scene.input;
    m_diagrams.erase(scene.id);
    const auto job = [this, id = scene.id, input = scene.input, play](const Work &work,
                                                                      const JobRunner::Deliver &deliver) {
        const auto diagram = std::make_shared<const Diagram>(Diagram::of(input->scene, work));
        deliver([=, this, whole = !work.stopped()] {
            m_diagrams[id] = whole ? diagram : nullptr;
            showDiagram(diagram, play);
        });
    };
    m_layout->start(tr("Laying out the graph"), job);
}

void DiscoverPage::showDiagram(const std::shared_ptr<const Diagram> &diagram, bool play)
{
    m_search->clear();
    m_factModel->setDiagram(diagram);
    m_diagram = diagram;
    m_selection.setColours(diagram ? diagram->colours : Colours());
    m_legend->describe(m_selection.colours());
    m_graph->replaceDiagram(diagram);
    m_pane->markChosen();
    m_player->load(diagram ? static_cast<int>(diagram->steps.size()) : 0, play);
    showSubject();
}

void DiscoverPage::showSteps(int count)
{
    const int all = m_diagram ? static_cast<int>(m_diagram->steps.size()) : 0;
    m_graph->showSteps(count);
    m_factModel->showSteps(count);
    m_facts->scrollToBottom();
    m_factsHeading->setText(count == all ? tr("FACTS  %L1").arg(all) : tr("FACTS  %L1 of %L2").arg(count).arg(all));
}

void DiscoverPage::showSubject()
{
    if (m_pane->marking()->isMarking())
        return;
    const std::vector<Terms> *instances = m_selection.instancesOf(m_selection.subject());
    const Concept *chosen = m_selection.chosenConcept();
    if (!instances || !chosen) {
        m_graph->lightUp({});
        return;
    }
    const QString foldedName = m_fold->isChecked() ? toQString(chosen->name) : QString();
    if (m_selection.instance() < 0) {
        m_graph->lightUp(*instances, foldedName);
        return;
    }
    const Terms &singled = (*instances)[m_selection.instance()];
    m_graph->lightUp({singled}, foldedName);
    m_graph->reveal(singled);
}

void DiscoverPage::refreshControls()
{
    const SceneRecord *scene = m_selection.scene();
    setCurrentIndex(scene ? 1 : 0);
    m_scenes->clear();
    for (const SceneRecord &each : m_workbench.state().scenes)
        m_scenes->addItem(toQString(each.input->scene.name), each.id);
    m_scenes->setCurrentIndex(m_scenes->findData(scene ? scene->id : 0));
    m_outOfDate->setVisible(scene && !scene->settings.empty() &&
                            scene->settings != numbersOf(m_workbench.discoverySettings()));
}

} // namespace meno
