#include "sessions/scene_commands.h"
#include "tests/widgets/driver.h"
#include "widgets/editor/piece_canvas.h"
#include "widgets/graph/graph_view.h"

#include <QComboBox>
#include <QDialog>
#include <QPlainTextEdit>
#include <QRadioButton>
#include <QSpinBox>

using namespace meno;
using namespace meno::test;

class SceneEditorTest : public QObject
{
    Q_OBJECT

    static void askForScene(Driver &window, const QString &domain)
    {
        window.find<QAction>("newScene")->trigger();
        auto *domains = window.find<QComboBox>("domain");
        domains->setCurrentIndex(domains->findData(domain));
    }

    static void create(Driver &window)
    {
        window.click("createScene");
        QTRY_VERIFY(!window.find<QDialog>());
        window.activateWindow();
        QVERIFY(QTest::qWaitForWindowActive(&window));
    }

    static void startScene(Driver &window, const QString &domain)
    {
        askForScene(window, domain);
        create(window);
    }

    static const Scene &sceneIn(Driver &window) { return window.selection().scene()->input->scene; }
    static std::string factsIn(Driver &window) { return text(sceneIn(window).facts); }

    /// A hand is never exact.
    static QPoint near(Driver &window, const Spot &spot)
    {
        return window.find<PieceCanvas>()->screenPosition(spot).toPoint() + QPoint(2, -1);
    }

    static void clickAt(Driver &window, const Spot &spot)
    {
        QTest::mouseClick(window.find<PieceCanvas>(), Qt::LeftButton, {}, near(window, spot));
        window.settle();
    }

    static void drag(Driver &window, const Spot &from, const Spot &to, Qt::KeyboardModifiers modifiers = {})
    {
        auto *canvas = window.find<PieceCanvas>();
        QTest::mousePress(canvas, Qt::LeftButton, modifiers, near(window, from));
        QTest::mouseMove(canvas, near(window, to));
        QTest::mouseRelease(canvas, Qt::LeftButton, modifiers, near(window, to));
        window.settle();
    }

    static void press(Driver &window, Qt::Key key, int times = 1, Qt::KeyboardModifiers modifiers = {})
    {
        for (; times > 0; --times)
            QTest::keyClick(window.focusWidget(), key, modifiers);
        window.settle();
    }

    static void retype(Driver &window, const QString &text)
    {
        auto *editor = window.find<QPlainTextEdit>("sceneText");
        editor->selectAll();
        editor->insertPlainText(text);
        window.click("applyText");
    }

private Q_SLOTS:
    void aRoomIsDrawnWithTheMouseAndTheGraphFollows()
    {
        const Folder folder;
        Driver window;
        startScene(window, "floors");
        window.click("findConcepts");
        window.click("minePatterns");
        for (const Spot &corner : Outline{{0, 0}, {4, 0}, {4, 3}, {0, 3}, {0, 0}})
            clickAt(window, corner);
        const std::string room = "wall(wall1), wall(wall2), wall(wall3), wall(wall4), touches(wall1,wall2), "
                                 "touches(wall1,wall4), touches(wall2,wall3), touches(wall3,wall4)";
        QCOMPARE(factsIn(window), room);
        QCOMPARE(window.find<GraphView>()->presentation().stepsShown, 8);
        QVERIFY(!window.find<GraphView>()->showsDrawing());

        window.click("selectTool");
        drag(window, {2, 3}, {2, 5});
        QVERIFY((sceneIn(window).outlines.at(atom("wall3")) == Outline{{4, 5}, {0, 5}}));
        QCOMPARE(sceneIn(window).facts.size(), 6);
        drag(window, {4, 5}, {4, 3});
        QCOMPARE(sceneIn(window).facts.size(), 7);
        QCOMPARE(window.find<QAction>("undo")->text(), "&Undo: Reshaped wall3 in floors.pl");
        press(window, Qt::Key_Z, 2, Qt::ControlModifier);
        QCOMPARE(factsIn(window), room);
        QCOMPARE(window.find<GraphView>()->presentation().stepsShown, 8);

        drag(window, {-0.5, -0.5}, {5, 4}, Qt::ShiftModifier);
        window.click("duplicatePieces");
        QCOMPARE(sceneIn(window).facts.size(), 16);
        QCOMPARE(window.find<GraphView>()->presentation().marked.size(), 4);
        window.click("deletePieces");
        QCOMPARE(factsIn(window), room);
        window.click("editScene");
        QVERIFY(window.find<GraphView>()->showsDrawing());

        const Scene drawn = sceneIn(window);
        window.workbench().exportScene(drawn, folder.filePath("floors.pl"));
        QVERIFY(readInputFile(folder.filePath("floors.pl").toStdString())->scene == drawn);
        const QString session = window.sessionPath();
        window.workbench().newSession();
        window.open(session);
        QCOMPARE(window.workbench().state().scenes.size(), 1);
        QVERIFY(sceneIn(window) == drawn);
    }

    void theKeyboardAloneWillDo()
    {
        Driver window;
        startScene(window, "polygons");
        for (const Qt::Key key : {Qt::Key_Right, Qt::Key_Up}) {
            press(window, Qt::Key_Space);
            press(window, key, 4);
        }
        press(window, Qt::Key_Space);
        press(window, Qt::Key_Escape);
        QCOMPARE(factsIn(window), "line(line1), line(line2), angcx90(line1,line2)");
        press(window, Qt::Key_S);
        press(window, Qt::Key_N, 2);
        press(window, Qt::Key_Left, 4, Qt::ShiftModifier);
        press(window, Qt::Key_T);
        QCOMPARE(factsIn(window), "line(line1), curve(line2), angcx45(line1,line2)");
        press(window, Qt::Key_Up);
        QCOMPARE(factsIn(window), "line(line1), curve(line2)");
        press(window, Qt::Key_Delete);
        QCOMPARE(factsIn(window), "line(line1)");
    }

    void aBoxSnapsToAnotherAndOtherFactsAreKept()
    {
        const Folder folder;
        Driver window;
        window.open(folder.write("stool.pl",
                                 "meno_domain(furniture). leg(l). seat(s). colour(l, red). colour(s, blue).\n"
                                 "meno_outline(l, [[0,0],[10,41.5]]). meno_outline(s, [[0,70],[50,90]])."));
        window.click("editScene");
        drag(window, {25, 80}, {25, 52});
        QCOMPARE(factsIn(window), "leg(l), seat(s), on(s,l), colour(l,red), colour(s,blue)");
        window.click("deletePieces");
        QCOMPARE(factsIn(window), "leg(l), colour(l,red)");

        const RevisionId before = window.workbench().state().revision;
        window.click("drawTool");
        drag(window, {20, 10}, {40, 10});
        QCOMPARE(window.workbench().state().revision, before);
        drag(window, {20, 0}, {30, 40});
        QCOMPARE(sceneIn(window).outlines.size(), 2);
    }

    void aSceneIsGeneratedFromItsSeed()
    {
        Driver window;
        askForScene(window, "furniture");
        window.find<QRadioButton>("generate")->click();
        for (const auto &[name, value] : {std::pair("seed", 7), {"size", 50}, {"noise", 20}})
            window.find<QDialog>()->findChild<QSpinBox *>(name)->setValue(value);
        window.photograph("new_scene", window.find<QDialog>());
        create(window);
        QCOMPARE(factsIn(window), text(generateScene(*domainNamed("furniture"), {7, 50, 0.2}).scene.facts));
        QVERIFY(!window.library().concepts().empty());
        window.click("editScene");
        press(window, Qt::Key_N);
        window.photograph("editor");
    }

    void moleculesAreEditedAsSmiles()
    {
        Driver window;
        startScene(window, "molecules");
        retype(window, "CCO ethanol\nC1CC ring\nOC(=O)c1ccccc1 benzoic acid");
        QVERIFY(window.textOf("textFaults").startsWith("molecules.smi:2: The molecule “ring” was skipped"));
        QCOMPARE(window.find<GraphView>()->presentation().positions.size(), 9 + 15);
        window.photograph("smiles");
        retype(window, "O");
        QCOMPARE(window.find<GraphView>()->presentation().positions.size(), 3);
        window.workbench().undo();
        QVERIFY(window.find<QPlainTextEdit>("sceneText")->toPlainText().startsWith("CCO"));
    }

    void textThatWasNotAppliedWaitsUntilItIsDiscarded()
    {
        const Folder folder;
        Driver window;
        window.open(folder.write("a.pl", "cup(c)."));
        const RevisionId first = window.selection().scene()->id;
        window.click("editScene");
        auto *editor = window.find<QPlainTextEdit>("sceneText");
        editor->insertPlainText("jug(");
        startScene(window, "");
        QCOMPARE(editor->toPlainText(), "");
        window.selection().showScene(first);
        window.click("editScene");
        QCOMPARE(editor->toPlainText(), "jug(cup(c).");
        window.click("discardText");
        QCOMPARE(editor->toPlainText(), "cup(c).");
        window.click("editScene");
        QVERIFY(!editor->isVisible());
    }

    void aGraphIsEditedAsFactsAndAMistakeLosesNothing()
    {
        const Folder folder;
        Driver window;
        window.open(folder.write("pair.g", "v 1 cup\nv 2 saucer\nd 1 2 on\n"));
        window.click("editScene");
        auto *editor = window.find<QPlainTextEdit>("sceneText");
        const QString facts = editor->toPlainText();
        retype(window, facts + "cup(c");
        QVERIFY(window.textOf("textFaults").startsWith("pair.g:"));
        QCOMPARE(sceneIn(window).facts.size(), 3);
        editor->moveCursor(QTextCursor::End);
        editor->insertPlainText("). % Mine.");
        window.click("editScene");
        QCOMPARE(factsIn(window), "cup('1'), saucer('2'), on('1','2'), cup(c)");
        QVERIFY(editor->toPlainText().endsWith("% Mine."));
    }
};

MENO_TEST(SceneEditorTest)
#include "scene_editor_test.moc"
