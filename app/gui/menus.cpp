#include "app/gui/menus.h"

#include "core/base/version.h"
#include "core/explain/translation.h"
#include "sessions/leg.h"
#include "widgets/blocks/blocks_page.h"
#include "widgets/common/elements.h"
#include "widgets/common/exporting.h"
#include "widgets/editor/new_scene_dialog.h"
#include "widgets/realising/realise_dialog.h"
#include "widgets/repair/mark_list.h"
#include "widgets/revising/revise_dialog.h"
#include "widgets/traces/trace_dialog.h"
#include "widgets/vessels/vessels_dialog.h"
#include "widgets/workbench/recent_sessions.h"

#include <QFileDialog>
#include <QMessageBox>

namespace meno {

Menus::Menus(Workbench &workbench, Selection &selection, QWidget *parent)
    : QMenuBar(parent), m_workbench(workbench), m_selection(selection)
{
    addFileMenu();
    addEditMenu();
    m_view = addMenu(tr("&View"));
    addRunMenu();
    addHelpMenu();
    for (const auto signal : {&Workbench::changed, &Workbench::activityChanged})
        connect(&workbench, signal, this, &Menus::refresh);
    refresh();
}

void Menus::askForFiles()
{
    const QString graphs = u"*.g *.json *.gspan *.lg *_A.txt *.graphml *.dot *.gv *.csv *.tsv *.gz"_qs;
    const QString filters =
        tr("All that Meno opens (*.pl *.b *.f *.n *.meno *.xml *.data *.md *.mln *.db %1 %2 %3 %4);;"
           "Facts and examples (*.pl *.pl.gz);;Aleph and Popper tasks (*.b *.f *.n *.pl);;"
           "Graphs (%1);;Molecules (%2 *.csv *.tsv);;Plans and their problems (%3);;"
           "Maps and laser logs (%4);;Sonar readings (*.data);;Markov logic (*.mln *.db);;"
           "Minecraft blocks (*.xml);;Lessons (*.md);;Sessions (*.meno);;All files (*)")
            .arg(graphs, u"*.smi *.smiles *.sdf *.sd *.mol"_qs, u"*.plan *.soln *.pddl *.hddl"_qs,
                 u"*.yaml *.yml *.png *.pgm *.jpg *.jpeg *.bmp *.log *.clf *.log.gz"_qs);
    for (const QString &path : QFileDialog::getOpenFileNames(window(), tr("Open"), {}, filters))
        m_workbench.open(path);
}

void Menus::addFileMenu()
{
    QMenu *menu = addMenu(tr("&File"));
    menu->addAction(tr("&New Session"), QKeySequence::New, &m_workbench, &Workbench::newSession);
    menu->addAction(tr("New &Scene…"), tr("Ctrl+Shift+N"), this,
                    [this] { (new NewSceneDialog(m_workbench, window()))->open(); })
        ->setObjectName("newScene");
    menu->addAction(tr("&Build with Blocks"), tr("Ctrl+B"), this, [this] { BlocksPage::startBuilding(m_workbench); });
    menu->addAction(tr("&Open…"), QKeySequence::Open, this, &Menus::askForFiles);
    menu->addAction(tr("Open Sonar &Traces…"), this, [this] { (new TraceDialog(m_workbench, {}, window()))->open(); })
        ->setObjectName("openSonar");
    menu->addAction(tr("Try the &Doorway"), this, [this] { TraceDialog::tryDoorway(m_workbench); })
        ->setObjectName("doorway");
    menu->addAction(tr("Trace &Vessels…"), this, [this] { (new VesselsDialog(m_workbench, window()))->open(); })
        ->setObjectName("traceVessels");
    QMenu *recent = menu->addMenu(tr("Open &Recent"));
    connect(menu, &QMenu::aboutToShow, this, [this, recent] {
        recent->clear();
        for (const QString &path : recentSessions())
            recent->addAction(withoutMnemonics(QFileInfo(path).fileName()), this,
                              [this, path] { m_workbench.open(path); });
        recent->setEnabled(!recent->isEmpty());
    });
    m_saveAs = menu->addAction(tr("Save Session &As…"), tr("Ctrl+Shift+S"), this, [this] {
        const QString name = QFileInfo(toQString(m_workbench.session().path())).fileName();
        if (const QString path =
                Exporting::askWhereToSave(window(), tr("Save Session As"), tr("Meno sessions (*.meno)"), name);
            !path.isEmpty())
            m_workbench.saveAs(path);
    });
    menu->addSeparator();
    menu->addAction(tr("Add &Concepts from a File…"), this, [this] {
        for (const QString &path :
             QFileDialog::getOpenFileNames(window(), tr("Add Concepts"), {}, tr("Prolog (*.pl);;All files (*)")))
            m_workbench.open(path, Workbench::Reading::AsConcepts);
    });
    m_export = menu->addAction(tr("&Export Concepts as Prolog…"), tr("Ctrl+E"), this, [this] {
        if (const QString path =
                Exporting::askWhereToSave(window(), tr("Export Concepts"), tr("Prolog (*.pl)"), u"concepts.pl"_qs);
            !path.isEmpty())
            m_workbench.exportConcepts(path);
    });
    m_exportScene = menu->addAction(tr("Export Scene as &Prolog…"), this, [this] {
        const std::shared_ptr<const Input> input = m_selection.scene()->input;
        const QString name = QFileInfo(toQString(input->scene.name)).baseName() + u".pl"_qs;
        if (const QString path = Exporting::askWhereToSave(window(), tr("Export Scene"), tr("Prolog (*.pl)"), name);
            !path.isEmpty())
            m_workbench.exportScene(input->scene, path);
    });
    m_exportGraph = menu->addAction(tr("Export &Graph…"), this, &Menus::exportGraph);
    m_exportGraph->setObjectName("exportGraph");
    menu->addSeparator();
    menu->addAction(tr("&Quit"), tr("Ctrl+Q"), this, [this] { window()->close(); });
}

void Menus::exportGraph()
{
    const std::shared_ptr<const Input> input = m_selection.scene()->input;
    const QString filters = tr("GraphML (*.graphml);;Subdue (*.g);;Graphviz (*.dot)");
    const QString name = QFileInfo(toQString(input->scene.name)).baseName();
    QFileDialog dialog(window(), tr("Export Graph"), {}, filters);
    dialog.setAcceptMode(QFileDialog::AcceptSave);
    dialog.setDefaultSuffix(u"graphml"_qs);
    dialog.selectFile(name);
    connect(&dialog, &QFileDialog::filterSelected, this,
            [&](const QString &filter) { dialog.setDefaultSuffix(filter.section(u'.', -1).chopped(1)); });
    if (dialog.exec() == QDialog::Accepted)
        m_workbench.exportGraph(input->scene, dialog.selectedFiles().first());
}

void Menus::addEditMenu()
{
    QMenu *menu = addMenu(tr("&Edit"));
    m_undo = menu->addAction({}, QKeySequence::Undo, &m_workbench, &Workbench::undo);
    m_redo = menu->addAction({}, &m_workbench, &Workbench::redo);
    m_redo->setShortcuts(QKeySequence::Redo);
    m_undo->setObjectName("undo");
    m_redo->setObjectName("redo");
}

void Menus::addRunMenu()
{
    QMenu *menu = addMenu(tr("&Run"));
    m_explore = menu->addAction(tr("&Explore with the Robot"), this, [this] {
        const SceneRecord &scene = *m_selection.scene();
        const auto earlier = scene.legs.empty() ? nullptr : scene.legs.front()->site;
        m_workbench.explore([earlier, input = scene.input](const Work &) {
            return earlier ? earlier : std::make_shared<Site>(siteOfPlan(input->scene));
        });
    });
    m_explore->setObjectName("explore");
    m_find = menu->addAction(tr("&Find Concepts"), tr("Ctrl+R"), this,
                             [this] { m_workbench.discover(m_selection.scene()->id); });
    m_mine = menu->addAction(tr("&Mine Patterns"), tr("Ctrl+M"), this,
                             [this] { m_workbench.mine(m_selection.scene()->id); });
    m_realise = menu->addAction(tr("Make a &New One…"), this, [this] {
        (new RealiseDialog(m_workbench, m_selection.subject().conceptId, window()))->open();
    });
    m_realise->setObjectName("realise");
    m_simplify = menu->addAction(tr("Simplify or &Revise the Library…"), tr("Ctrl+Shift+R"), this,
                                 [this] { (new ReviseDialog(m_workbench, m_selection, 0, window()))->open(); });
    m_simplify->setObjectName("simplify");
    menu->addAction(tr("Mar&ked Examples…"), this, [this] { (new MarkList(m_workbench, window()))->open(); })
        ->setObjectName("markedExamples");
    m_stop = menu->addAction(tr("&Stop"), Qt::Key_Escape, &m_workbench, &Workbench::stop);
}

void Menus::addHelpMenu()
{
    QMenu *menu = addMenu(tr("&Help"));
    menu->addAction(tr("&Keys and Mouse"), QKeySequence::HelpContents, this, [this] {
        QMessageBox::information(
            window(), tr("Keys and Mouse"),
            tr("In the list of concepts: A accepts, R rejects, T teaches more, F2 renames.\n\n"
               "In the graph: the wheel or + and − zoom, dragging or the arrow keys pan, and 0 shows it all. "
               "Click an object to light up the concept around it, and again for the next larger one.\n\n"
               "In a question: 1 to 5 tick an option, and Enter chooses. Y and N say yes and no, ? is I don't know, "
               "and Backspace goes back. W states a rule, S strikes out, and Alt+1 to 4 mark a picture as wrong.\n\n"
               "On the robot's floor: a click sends it there, and the arrow keys drive it. Shift+click adds a stop to "
               "its route, and Ctrl+click lights up the concept around a space.\n\n"
               "On the Rules page: Ctrl+L learns. Press a cell of the matrix to list its examples, and choose one "
               "to see why. Ctrl+K shows the Prolog console.\n\n"
               "In a lesson: the arrow keys step, Ctrl+Enter runs it again, and F5 presents it. There I shows the "
               "inputs, and Escape leaves.\n\n"
               "Right-click a picture, chart or table to copy or export it."));
    });
    menu->addAction(tr("&About Meno"), this, [this] {
        QMessageBox::about(window(), tr("About Meno"),
                           tr("Meno %1\nA workbench for discovering and teaching relational concepts.\n\n"
                              "Meno's own code is under the MIT licence. This program includes Qt Charts, "
                              "and so as a whole is under the GNU GPL, version 3.")
                               .arg(QLatin1String(version)));
    });
    menu->addAction(tr("About &Qt"), this, [this] { QMessageBox::aboutQt(window()); });
}

void Menus::refresh()
{
    const Session &session = m_workbench.session();
    const auto describe = [](QAction *action, const Revision *revision, const QString &plain,
                             const QString &withSummary) {
        action->setEnabled(revision != nullptr);
        action->setText(revision ? withSummary.arg(withoutMnemonics(translated(revision->summary))) : plain);
    };
    describe(m_undo, session.undoable(), tr("&Undo"), tr("&Undo: %1"));
    describe(m_redo, session.redoable(), tr("&Redo"), tr("&Redo: %1"));
    m_saveAs->setEnabled(!session.path().empty());
    for (QAction *each : {m_export, m_simplify})
        each->setEnabled(!session.state().library.concepts().empty());
    for (QAction *each : {m_exportScene, m_exportGraph})
        each->setEnabled(m_selection.scene() != nullptr);
    const SceneRecord *scene = m_selection.scene();
    m_explore->setEnabled(scene && (!scene->legs.empty() || scene->input->scene.domain == floorsDomain().name));
    for (QAction *each : {m_find, m_mine})
        each->setEnabled(m_selection.scene() && !m_workbench.isWorking());
    m_realise->setEnabled(!RealiseDialog::realisable(session.state().library).empty());
    m_stop->setEnabled(m_workbench.activity() != nullptr);
}

} // namespace meno
