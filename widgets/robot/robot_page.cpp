#include "widgets/robot/robot_page.h"

#include "core/base/ranges.h"
#include "core/explain/translation.h"
#include "core/formats/map_file.h"
#include "sessions/robot_commands.h"
#include "widgets/common/elements.h"
#include "widgets/graph/graph_view.h"
#include "widgets/robot/floor_view.h"
#include "widgets/robot/listener.h"
#include "widgets/robot/outing.h"
#include "widgets/robot/robot_form.h"
#include "widgets/vessels/vessels_dialog.h"

#include <QComboBox>
#include <QFileInfo>
#include <QInputDialog>
#include <QSlider>
#include <QSplitter>
#include <QToolBar>

namespace meno {

RobotPage::RobotPage(Workbench &workbench, Selection &selection, QWidget *parent)
    : QStackedWidget(parent), m_workbench(workbench), m_selection(selection),
      m_outing(new Outing(workbench, selection, this)), m_listener(new Listener(workbench, *m_outing, this)),
      m_layout(workbench.addRunner(this))
{
    addWidget(makeEmptyState());
    addWidget(framed(column({makeBar(), {makeViews(), 1}}, 0)));

    connect(&workbench, &Workbench::handedOver, this, [this](const QString &path) {
        if (isPicturePath(path.toStdString()))
            askForScale(path);
    });
    connect(&workbench, &Workbench::changed, this, &RobotPage::refreshRuns);
    connect(m_outing, &Outing::replaced, this, &RobotPage::refreshRuns);
    connect(m_outing, &Outing::statusChanged, this, &RobotPage::refreshControls);
    connect(m_outing, &Outing::moved, this, &RobotPage::refreshStatus);
    connect(m_outing, &Outing::surveyed, this, &RobotPage::layOutGraph);
    for (const auto signal : {&Selection::subjectChanged, &Selection::instancesChanged})
        connect(&selection, signal, this, &RobotPage::showSubject);
    refreshRuns();
}

QWidget *RobotPage::makeEmptyState()
{
    QPushButton *open = button(tr("Open a Map or a Log…"), "openMap", "primary");
    QPushButton *example = button(tr("Try the Office"), "tryOffice");
    connect(open, &QPushButton::clicked, this, &RobotPage::openRequested);
    connect(example, &QPushButton::clicked, this, [this] { m_workbench.open(u":/examples/office.yaml"_qs); });
    return emptyState(tr("Let a robot explore"),
                      tr("Open a floor plan, a ROS map or a laser log. The robot finds walls, doorways and spaces, and "
                         "Meno proposes a concept for each kind of place that repeats. For a plan that you have drawn, "
                         "choose Run › Explore with the Robot."),
                      {open, example});
}

QToolBar *RobotPage::makeBar()
{
    QToolBar *bar = pageBar();
    m_runs = chooser("runs", tr("Run"));
    connect(m_runs, &QComboBox::activated, this, [this] { m_selection.showScene(m_runs->currentData().toInt()); });
    bar->addWidget(m_runs);

    m_play = bar->addAction(QString(), this, [this] { m_outing->isPlaying() ? m_outing->pause() : m_outing->play(); });
    m_step = bar->addAction(icon("step"), tr("Make one scan"), m_outing, &Outing::step);
    m_replay = bar->addAction(icon("turn_left"), tr("Replay the run from its start"), this,
                              [this](bool replays) { replays ? m_outing->replay() : m_outing->endReplay(); });
    m_replay->setCheckable(true);
    m_play->setObjectName("playRobot");
    m_step->setObjectName("stepRobot");
    m_replay->setObjectName("replayRobot");

    auto *speed = new QSlider(Qt::Horizontal);
    speed->setObjectName("robotSpeed");
    speed->setFixedWidth(80);
    speed->setAccessibleName(tr("Speed"));
    speed->setToolTip(tr("Speed: from that of a real robot to 200 times as fast. By default 20 times."));
    connect(speed, &QSlider::valueChanged, this,
            [this](int value) { m_outing->setSpeed(std::pow(200, value / 99.0)); });
    speed->setValue(56);
    bar->addWidget(speed);

    m_strategy = new QComboBox;
    m_strategy->setObjectName("strategy");
    m_strategy->setAccessibleName(tr("Where to drive"));
    m_strategy->addItems({tr("Nearest unknown"), tr("Curiosity"), tr("My route")});
    m_strategy->setToolTip(tr("Where to drive. Curiosity prefers places that the concepts do not explain."));
    connect(m_strategy, &QComboBox::activated, this, [this](int index) {
        Orders orders = m_outing->orders();
        orders.strategy = Orders::Strategy(index);
        m_outing->setOrders(orders);
    });
    bar->addWidget(m_strategy);

    m_goToNext = button({}, "goToNext", "primary");
    m_goToNext->setToolTip(tr("Drive to the nearest other instance of the concept that is chosen in the list"));
    connect(m_goToNext, &QPushButton::clicked, this, [this] { m_outing->goToNext(m_selection.subject().conceptId); });
    bar->addWidget(m_goToNext);
    bar->addWidget(settingsButton("robotSettings", tr("Goals, routes and perception"),
                                  new RobotForm(m_workbench, *m_outing, this)));
    bar->addWidget(barGap());
    m_sonar = button(tr("Sonar"), "sonar", "tab");
    m_sonar->setCheckable(true);
    m_sonar->setToolTip(
        tr("Show the ring of sonars, and mark where the rules that were learned from sonar traces fire"));
    connect(m_sonar, &QPushButton::toggled, m_listener, &Listener::setOn);
    bar->addWidget(m_sonar);
    bar->addAction(icon("fit"), tr("Show the whole floor"), this, [this] {
        m_floor->fit();
        m_graph->fit();
    });
    return bar;
}

QWidget *RobotPage::makeViews()
{
    m_floor = new FloorView(m_workbench, *m_outing, *m_listener);
    m_graph = new GraphView;
    m_graph->setObjectName("perceivedGraph");
    m_graph->setPrefersDrawing(false);
    connect(m_floor, &FloorView::objectPicked, &m_selection, &Selection::chooseAround);
    connect(m_graph, &GraphView::objectPicked, &m_selection, &Selection::chooseAround);
    connect(m_graph, &GraphView::backgroundPicked, this, [this] { m_selection.choose({}); });

    m_figures = label({}, "faint");
    m_figures->setObjectName("robotFigures");
    m_hint = label();
    m_hint->setObjectName("robotHint");
    m_hint->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    auto *views = new QSplitter(Qt::Vertical);
    views->addWidget(framed(column({{m_floor, 1}, row({{m_hint, 1}, m_figures}, 12, 6)}, 0)));
    views->addWidget(m_graph);
    views->setSizes({660, 340});
    return views;
}

void RobotPage::showEvent(QShowEvent * /*event*/)
{
    const auto runs = filtered(m_workbench.state().scenes, [](const SceneRecord &each) { return !each.legs.empty(); });
    if (const SceneRecord *run = m_outing->run(); run || !runs.empty())
        m_selection.showScene(run ? run->id : runs.back().id);
    m_floor->setFocus();
}

void RobotPage::askForScale(const QString &path)
{
    auto *dialog = new QInputDialog(window());
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->setWindowTitle(QFileInfo(path).fileName());
    dialog->setLabelText(tr("A picture has no scale. How many metres wide is one pixel?"));
    dialog->setDoubleDecimals(3);
    dialog->setDoubleRange(0.001, 10);
    dialog->setDoubleStep(0.01);
    dialog->setDoubleValue(0.05);
    connect(dialog, &QInputDialog::doubleValueSelected, this, [this, path](double metres) {
        m_workbench.explore([=](const Work &work) { return readSite(path.toStdString(), metres, work); });
    });
    VesselsDialog::offerIn(dialog, m_workbench, path);
    dialog->open();
}

void RobotPage::layOutGraph()
{
    if (!m_outing->perceived()) {
        m_layout->cancel();
        m_graph->setDiagram(nullptr, tr("The graph of what the robot perceives grows here."));
        return;
    }
    const auto job = [this, input = m_outing->perceived()](const Work &work, const JobRunner::Deliver &deliver) {
        deliver([this, diagram = std::make_shared<const Diagram>(Diagram::of(input->scene, work))] {
            m_graph->replaceDiagram(diagram);
            m_graph->showSteps(static_cast<int>(diagram->steps.size()));
            showSubject();
        });
    };
    m_layout->start(tr("Laying out the graph"), job);
}

void RobotPage::showSubject()
{
    const Concept *chosen = m_selection.chosenConcept();
    const std::vector<Terms> *instances = m_selection.instancesOf(m_selection.subject());
    std::vector<Terms> lit;
    if (chosen && instances && m_selection.scene() == m_outing->run())
        lit = m_selection.instance() < 0 ? *instances : std::vector<Terms>{(*instances)[m_selection.instance()]};
    m_graph->lightUp(lit);
    m_floor->lightUp(lit, chosen ? toQString(chosen->name) : QString());
    refreshControls();
}

void RobotPage::refreshRuns()
{
    setCurrentIndex(m_outing->run() ? 1 : 0);
    m_runs->clear();
    for (const SceneRecord &each : m_workbench.state().scenes) {
        if (!each.legs.empty())
            m_runs->addItem(toQString(each.input->scene.name), each.id);
    }
    m_runs->setCurrentIndex(m_runs->findData(m_outing->run() ? m_outing->run()->id : 0));
    refreshControls();
}

void RobotPage::refreshControls()
{
    const Expedition *expedition = m_outing->expedition();
    const bool canBeSent = expedition && !expedition->robot().site().isLog() && !m_outing->isReplaying();
    for (QAction *each : {m_play, m_step, m_replay})
        each->setEnabled(expedition != nullptr);
    m_play->setIcon(icon(m_outing->isPlaying() ? "pause" : "play"));
    m_play->setText(m_outing->isPlaying() ? tr("Pause") : tr("Play"));
    m_replay->setChecked(m_outing->isReplaying());
    m_sonar->setEnabled(expedition && !expedition->robot().site().isLog());
    m_strategy->setEnabled(canBeSent);
    m_strategy->setCurrentIndex(static_cast<int>(m_outing->orders().strategy));

    const Concept *chosen = m_selection.chosenConcept();
    constexpr int longestName = 110;
    const QString name =
        chosen ? fontMetrics().elidedText(toQString(chosen->name), Qt::ElideRight, longestName) : QString();
    m_goToNext->setText(chosen ? tr("Go to the Next %1").arg(withoutMnemonics(name)) : tr("Go to the Next…"));
    m_goToNext->setEnabled(canBeSent && chosen);

    QString hint = tr("Click to send the robot, or drive it with the arrow keys.");
    if (!canBeSent)
        hint = m_outing->isReplaying() ? tr("This is a replay.") : QString();
    else if (m_outing->orders().strategy == Orders::Strategy::Route)
        hint = tr("Shift+click adds a stop to the route.");
    m_hint->setText(m_outing->outcome().isEmpty() ? hint : m_outing->outcome());
    refreshStatus();
}

void RobotPage::refreshStatus()
{
    QStringList figures;
    if (const Expedition *expedition = m_outing->expedition()) {
        const Robot &robot = expedition->robot();
        figures << tr("Driven: %L1 m").arg(qRound64(robot.distance()));
        if (const std::optional<double> coverage = robot.coverage())
            figures << tr("Seen: %L1%").arg(qRound(100 * *coverage));
        else
            figures << tr("Scan %L1 of %L2").arg(robot.trail().size()).arg(robot.site().log.size());
    }
    m_figures->setText(figures.join(u"  ·  "_qs));
}

} // namespace meno
