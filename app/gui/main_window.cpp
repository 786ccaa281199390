#include "app/gui/main_window.h"

#include "app/gui/full_screen_mode.h"
#include "app/gui/menus.h"
#include "app/gui/status_bar.h"
#include "core/base/ranges.h"
#include "core/blocks/block_scene.h"
#include "core/explain/translation.h"
#include "core/formats/text_file.h"
#include "sessions/batch_files.h"
#include "sessions/classroom/shelf.h"
#include "widgets/blocks/blocks_page.h"
#include "widgets/charts/revision_chart.h"
#include "widgets/classroom/classroom_page.h"
#include "widgets/common/elements.h"
#include "widgets/common/message_bar.h"
#include "widgets/common/theme.h"
#include "widgets/console/console_panel.h"
#include "widgets/discover/discover_page.h"
#include "widgets/editor/marking_bar.h"
#include "widgets/history/history_view.h"
#include "widgets/lattice/lattice_page.h"
#include "widgets/library/library_panel.h"
#include "widgets/plans/plan_dialog.h"
#include "widgets/repair/mark_checker.h"
#include "widgets/robot/robot_page.h"
#include "widgets/rules/rules_page.h"
#include "widgets/start/start_page.h"
#include "widgets/teaching/teach_page.h"
#include "widgets/traces/trace_dialog.h"
#include "widgets/weigh/weigh_page.h"
#include "widgets/workbench/table_dialog.h"

#include <QActionGroup>
#include <QDockWidget>
#include <QDropEvent>
#include <QFileInfo>
#include <QMessageBox>
#include <QMimeData>
#include <QSettings>
#include <QToolBar>

namespace meno {
namespace {

constexpr const char *geometryKey = "window/geometry";

/// The start page has no docks, and each of the others needs room of its own.
QString docksKeyOf(MainWindow::Page page)
{
    if (page == MainWindow::Page::Start)
        return {};
    if (page == MainWindow::Page::Lattice)
        return u"window/latticeDocks"_qs;
    if (page == MainWindow::Page::Robot)
        return u"window/robotDocks"_qs;
    if (page == MainWindow::Page::Teach)
        return u"window/lessonDocks"_qs;
    if (page == MainWindow::Page::Lessons)
        return u"window/classroomDocks"_qs;
    if (page == MainWindow::Page::Weigh)
        return u"window/weighDocks"_qs;
    if (page == MainWindow::Page::Blocks)
        return u"window/blockDocks"_qs;
    return page == MainWindow::Page::Rules ? u"window/ruleDocks"_qs : u"window/docks"_qs;
}

MainWindow::Page pageFor(const SceneRecord *scene)
{
    if (scene && !scene->legs.empty())
        return MainWindow::Page::Robot;
    return scene && scene->input->scene.domain == blocks::domain ? MainWindow::Page::Blocks
                                                                 : MainWindow::Page::Discover;
}

} // namespace

MainWindow::MainWindow()
    : m_menus(new Menus(m_workbench, m_selection)), m_messages(new MessageBar), m_pages(new QStackedWidget),
      m_pageActions(new QActionGroup(this)), m_chartHeading(label({}, "heading")), m_chart(new RevisionChart)
{
    setStyleSheet(Theme::current().styleSheet());
    setWindowIcon(icon("meno"));
    setAcceptDrops(true);
    setContextMenuPolicy(Qt::NoContextMenu);
    setMenuBar(m_menus);
    setStatusBar(new StatusBar(m_workbench, m_selection));
    addPages();
    addPresenting();
    addDocks();
    connectMessages();
    new MarkChecker(m_workbench, centralWidget());

    connect(&m_workbench, &Workbench::sessionReplaced, this, &MainWindow::showWhereWorkStopped);
    connect(&m_workbench, &Workbench::sceneOpened, this,
            [this](RevisionId scene) { showPage(pageFor(m_workbench.state().scene(scene))); });
    connect(&m_workbench, &Workbench::lessonOpened, this, [this] { showPage(Page::Teach); });
    connect(&m_workbench, &Workbench::taskOpened, this, [this] { showPage(Page::Rules); });
    connect(&m_workbench, &Workbench::changed, this, [this] {
        refreshTitle();
        refreshChart();
        if (page() == Page::Start && m_workbench.state().revision != 0)
            showWhereWorkStopped();
    });
    for (const auto signal : {&Selection::sceneChanged, &Selection::lessonChanged, &Selection::taskChanged})
        connect(&m_selection, signal, this, &MainWindow::refreshChart);

    resize(1280, 720);
    restoreGeometry(QSettings().value(geometryKey).toByteArray());
    showPage(Page::Start);
    refreshTitle();
}

MainWindow::~MainWindow()
{
    // The views refer to the workbench, which as a member would otherwise go before them.
    m_presentation.reset();
    m_workbench.disconnect();
    m_selection.disconnect();
    qDeleteAll(m_docks);
    delete takeCentralWidget();
}

void MainWindow::addPages()
{
    auto *rail = new QToolBar(tr("Pages"));
    rail->setObjectName("rail");
    rail->setMovable(false);
    rail->setIconSize({24, 24});
    rail->setToolButtonStyle(Qt::ToolButtonTextUnderIcon);
    addToolBar(Qt::LeftToolBarArea, rail);

    const auto addPage = [&]<typename View>(View *view, const char *iconName, const QString &name) {
        const int index = m_pages->addWidget(view);
        connect(view, &View::openRequested, m_menus, &Menus::askForFiles);
        QAction *action = rail->addAction(icon(iconName), name, tr("Ctrl+%1").arg(index + 1), this,
                                          [this, index] { showPage(Page(index)); });
        action->setCheckable(true);
        m_pageActions->addAction(action);
        m_menus->viewMenu()->addAction(action);
    };
    auto *start = new StartPage(m_workbench);
    connect(start, &StartPage::lessonsRequested, this, [this] { showPage(Page::Lessons); });
    addPage(start, "home", tr("Start"));
    auto *discover = new DiscoverPage(m_workbench, m_selection);
    auto *teach = new TeachPage(m_workbench, m_selection);
    connect(teach, &TeachPage::markingRequested, this, [this, discover] {
        showPage(Page::Discover);
        discover->findChild<MarkingBar *>()->setMarking(true);
    });
    addPage(discover, "discover", tr("Discover"));
    addPage(teach, "teach", tr("Teach"));
    addPage(new RulesPage(m_workbench, m_selection), "rules", tr("Rules"));
    addPage(new LatticePage(m_workbench, m_selection), "lattice", tr("Lattice"));
    addPage(new BlocksPage(m_workbench, m_selection), "blocks", tr("Blocks"));
    addPage(new RobotPage(m_workbench, m_selection), "robot", tr("Robot"));
    m_classroom = new ClassroomPage(m_workbench);
    addPage(m_classroom, "lessons", tr("Lessons"));
    m_weigh = new WeighPage(m_workbench, m_selection);
    addPage(m_weigh, "weigh", tr("Weigh"));
    setCentralWidget(framed(column({m_messages, {m_pages, 1}}, 0)));
}

void MainWindow::addPresenting()
{
    QAction *present = m_menus->viewMenu()->addAction(tr("&Present the Lesson"), Qt::Key_F5, this,
                                                      [this] { setPresenting(!m_presentation); });
    addAction(present); // So that its key works while the menus are hidden.
    connect(m_classroom, &ClassroomPage::presentingRequested, this, &MainWindow::setPresenting);
}

void MainWindow::setPresenting(bool isPresenting)
{
    if (isPresenting == (m_presentation != nullptr))
        return;
    // The large type and the docks never show together, or they would widen the window.
    if (isPresenting) {
        showPage(Page::Lessons);
        m_presentation = std::make_unique<FullScreenMode>(*this);
    }
    m_classroom->setPresenting(isPresenting);
    if (!isPresenting)
        m_presentation.reset();
}

void MainWindow::addDocks()
{
    m_menus->viewMenu()->addSeparator();
    setCorner(Qt::BottomRightCorner, Qt::RightDockWidgetArea);
    addDock("library", tr("Concepts"), label(tr("CONCEPTS"), "heading"), new LibraryPanel(m_workbench, m_selection),
            Qt::RightDockWidgetArea);
    addDock("history", tr("History"), label(tr("HISTORY"), "heading"), new HistoryView(m_workbench),
            Qt::BottomDockWidgetArea);
    addDock("chart", tr("Chart"), m_chartHeading, m_chart, Qt::BottomDockWidgetArea);
    m_console = addDock("console", tr("Prolog Console"), label(tr("PROLOG CONSOLE"), "heading"),
                        new ConsolePanel(m_workbench, m_selection), Qt::BottomDockWidgetArea);
    m_console->toggleViewAction()->setShortcut(tr("Ctrl+K"));
    connect(m_console->toggleViewAction(), &QAction::triggered, m_console->widget(), qOverload<>(&QWidget::setFocus));
}

QDockWidget *MainWindow::addDock(const char *name, const QString &title, QLabel *heading, QWidget *content,
                                 Qt::DockWidgetArea area)
{
    auto *dock = new QDockWidget(title);
    dock->setObjectName(QLatin1String(name));
    dock->setTitleBarWidget(heading);
    dock->setWidget(content);
    addDockWidget(area, dock);
    dock->hide();
    m_menus->viewMenu()->addAction(dock->toggleViewAction());
    m_docks << dock;
    return dock;
}

void MainWindow::connectMessages()
{
    for (const auto signal : {&Workbench::sessionReplaced, &Workbench::learningRequested})
        connect(&m_workbench, signal, m_messages, &MessageBar::dismiss);
    connect(&m_workbench, &Workbench::noted, m_messages, &MessageBar::addNote);
    connect(&m_workbench, &Workbench::failed, m_messages, &MessageBar::addError);
    connect(&m_workbench, &Workbench::trustNeeded, this, [this](const QString &path) {
        m_messages->offer(tr("Trust It and Open"),
                          [this, path] { m_workbench.open(path, Workbench::Reading::Trusted); });
    });
    connect(&m_workbench, &Workbench::taskTrustNeeded, this,
            [this](const std::function<void()> &trust) { m_messages->offer(tr("Trust It and Go On"), trust); });
    connect(&m_workbench, &Workbench::planOpened, this, [this](const std::shared_ptr<const Demonstration> &shown) {
        (new PlanDialog(shown, m_workbench, this))->open();
    });
    connect(&m_workbench, &Workbench::namesakeMet, this, &MainWindow::askAboutNamesake);
    connect(&m_workbench, &Workbench::handedOver, this, &MainWindow::takeOver);
    connect(&m_workbench, &Workbench::previewNeeded, this, [this](const QString &path, const std::string &start) {
        auto *dialog = new TableDialog(path, start, this);
        connect(dialog, &TableDialog::chosen, this,
                [this, path](const GraphOptions &options) { m_workbench.openTable(path, options); });
        connect(dialog, &TableDialog::objectsChosen, this, [this, path] { weigh(path); });
        dialog->open();
    });
}

void MainWindow::weigh(const QString &path)
{
    showPage(Page::Weigh);
    m_weigh->offer(path);
}

void MainWindow::takeOver(const QString &path)
{
    if (classroom::isLecturePath(path.toStdString()) && m_classroom->open(path))
        showPage(Page::Lessons);
    else if (isMarkovPath(path.toStdString()))
        weigh(path);
    else if (suffixOf(path.toStdString()) == "data")
        (new TraceDialog(m_workbench, path, this))->open();
}

void MainWindow::askAboutNamesake(const QString &name, const std::function<void(bool)> &go)
{
    auto *box = new QMessageBox(QMessageBox::NoIcon, tr("Teach"), tr("You have taught “%1” before.").arg(name),
                                QMessageBox::Cancel, this);
    box->setTextFormat(Qt::PlainText);
    box->setInformativeText(tr("Is this a further example of it? Your answers so far then stand."));
    box->setAttribute(Qt::WA_DeleteOnClose);
    QPushButton *join = box->addButton(tr("Add It as an Example"), QMessageBox::AcceptRole);
    QPushButton *afresh = box->addButton(tr("Start Afresh"), QMessageBox::DestructiveRole);
    join->setObjectName("joinLesson");
    afresh->setObjectName("startAfresh");
    setRole(join, "primary");
    box->setDefaultButton(join);
    connect(join, &QPushButton::clicked, this, [go] { go(true); });
    connect(afresh, &QPushButton::clicked, this, [go] { go(false); });
    box->open();
}

MainWindow::Page MainWindow::page() const
{
    return Page(m_pages->currentIndex());
}

void MainWindow::showPage(Page page)
{
    if (page != Page::Lessons)
        setPresenting(false);
    const QString before = docksKeyOf(this->page());
    if (!before.isEmpty())
        m_dockLayouts[before] = saveState();
    m_pages->setCurrentIndex(static_cast<int>(page));
    m_pageActions->actions()[static_cast<int>(page)]->setChecked(true);
    refreshChart();
    if (page == Page::Start || docksKeyOf(page) != before)
        arrangeDocks(page);
}

void MainWindow::arrangeDocks(Page page)
{
    for (QDockWidget *dock : m_docks) {
        dock->toggleViewAction()->setEnabled(page != Page::Start);
        dock->setVisible(page == Page::Lattice || page == Page::Robot ? dock == m_docks.first()
                                                                      : page == Page::Discover && dock != m_console);
    }
    const QString key = docksKeyOf(page);
    if (page != Page::Start && !restoreState(m_dockLayouts.value(key, QSettings().value(key).toByteArray()))) {
        resizeDocks(m_docks.first(3), {340, 430, 430}, Qt::Horizontal);
        resizeDocks(m_docks.mid(1, 2), {140, 140}, Qt::Vertical);
    }
}

void MainWindow::showWhereWorkStopped()
{
    const Revision *head = m_workbench.session().undoable();
    const State &state = m_workbench.state();
    if (!head) {
        showPage(m_workbench.session().redoable() ? Page::Discover : Page::Start);
        return;
    }
    if (head->kind == Change::Kind::Weighing) {
        showPage(Page::Weigh);
        return;
    }
    if (head->kind == Change::Kind::Task || head->kind == Change::Kind::Learning ||
        (state.scenes.empty() && state.lessons.empty() && !state.tasks.empty())) {
        showPage(Page::Rules);
        if (head->kind == Change::Kind::Learning)
            m_selection.showTask(head->subject);
        return;
    }
    const SceneRecord *scene = state.scene(head->subject != 0 ? head->subject : head->id);
    if (head->kind == Change::Kind::Scene || (scene && !scene->legs.empty())) {
        showPage(pageFor(scene));
        return;
    }
    const bool inLesson = head->kind == Change::Kind::Lesson || head->kind == Change::Kind::Answer;
    showPage(inLesson || (state.scenes.empty() && !state.lessons.empty()) ? Page::Teach : Page::Discover);
    if (head->kind == Change::Kind::Answer)
        m_selection.showLesson(head->subject);
}

void MainWindow::refreshTitle()
{
    const QString name = QFileInfo(toQString(m_workbench.session().path())).fileName();
    setWindowTitle(name.isEmpty() ? u"Meno"_qs : u"%1 — Meno"_qs.arg(name));
}

void MainWindow::refreshChart()
{
    if (page() == Page::Teach) {
        m_chartHeading->setText(tr("SCORE BY REVISION"));
        m_chart->setToolTip(plainTip(tr("How far what the concept builds is from your example. Lower is better.")));
        m_chart->plot(m_selection.lesson() ? m_selection.lesson()->scores : std::vector<Reading>(),
                      tr("The score appears once a lesson begins."));
    } else if (page() == Page::Rules) {
        const auto accuracyOf = [](const TaskRecord::Run &run) {
            return Reading{run.revision, 100 * run.learning->train.accuracy()};
        };
        m_chartHeading->setText(tr("PER CENT RIGHT, BY REVISION"));
        m_chart->setToolTip(plainTip(tr("How many of the task's examples and counter-examples each run got right.")));
        m_chart->plot(m_selection.task() ? mapped(m_selection.task()->runs, accuracyOf) : std::vector<Reading>(),
                      tr("No rules have been learned yet."));
    } else {
        m_chartHeading->setText(tr("DESCRIPTION LENGTH IN BITS, BY REVISION"));
        m_chart->setToolTip(plainTip(tr("How long the description of this scene is. Each good concept shortens it.")));
        m_chart->plot(m_selection.scene() ? m_selection.scene()->bits : std::vector<Reading>(),
                      tr("No concept has been found in this scene yet."));
    }
    m_chart->setAccessibleName(m_chartHeading->text());
}

bool MainWindow::event(QEvent *event)
{
    if (event->type() == QEvent::ApplicationPaletteChange)
        setStyleSheet(Theme::current().styleSheet());
    return QMainWindow::event(event);
}

void MainWindow::closeEvent(QCloseEvent *event)
{
    setPresenting(false);
    QSettings settings;
    settings.setValue(geometryKey, saveGeometry());
    if (page() != Page::Start)
        m_dockLayouts[docksKeyOf(page())] = saveState();
    for (const QString &key : m_dockLayouts.keys())
        settings.setValue(key, m_dockLayouts[key]);
    QMainWindow::closeEvent(event);
}

void MainWindow::dragEnterEvent(QDragEnterEvent *event)
{
    event->setAccepted(std::ranges::any_of(event->mimeData()->urls(), &QUrl::isLocalFile));
}

void MainWindow::dropEvent(QDropEvent *event)
{
    for (const QUrl &url : event->mimeData()->urls()) {
        if (url.isLocalFile())
            m_workbench.open(url.toLocalFile());
    }
}

} // namespace meno
