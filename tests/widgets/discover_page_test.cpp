#include "tests/support/programs.h"
#include "tests/widgets/driver.h"
#include "widgets/charts/revision_chart.h"
#include "widgets/common/exporting.h"
#include "widgets/common/picture_view.h"
#include "widgets/graph/graph_view.h"
#include "widgets/graph/legend.h"
#include "widgets/history/history_view.h"
#include "widgets/library/concept_details.h"

#include <QComboBox>
#include <QLineEdit>
#include <QMenu>
#include <QSpinBox>
#include <QSvgRenderer>
#include <QTabWidget>
#include <QToolButton>

using namespace meno;
using namespace meno::test;

class DiscoverPageTest : public QObject
{
    Q_OBJECT

    static void rename(Driver &window, int row, const QString &name)
    {
        auto *concepts = window.find<QTreeView>("concepts");
        window.click(concepts, concepts->model()->index(row, 0));
        QTest::keyClick(concepts, Qt::Key_F2);
        QTest::keyClicks(window.focusWidget(), name);
        QTest::keyClick(window.focusWidget(), Qt::Key_Return);
        window.settle();
    }

private Q_SLOTS:
    void oneClickOnTheStartPageFindsConcepts()
    {
        Driver window;
        QCOMPARE(window.windowTitle(), "Meno");
        window.photograph("start");
        window.click("reading_room.pl");
        QCOMPARE(window.page(), MainWindow::Page::Discover);
        QVERIFY(window.windowTitle().endsWith(".meno — Meno"));
        QCOMPARE(window.textOf("state"), "Facts: 203  ·  Concepts: 5  ·  Saved, revision 6");
        QCOMPARE(window.messages(), "");

        const QList<QPointF> bits = window.find<RevisionChart>()->points();
        QCOMPARE(bits.size(), 6);
        QVERIFY(std::ranges::is_sorted(bits, std::greater(), &QPointF::y));

        auto *concepts = window.find<QTreeView>("concepts");
        const QModelIndex table = concepts->model()->index(1, 0);
        window.click(concepts, table);
        QCOMPARE(window.textOf("sentence"), "A flat board and four legs. The flat board is on the four legs.");
        QVERIFY(window.textOf("clause").startsWith("c2(A,B,C,D,E) :- flat_board(A)"));
        QVERIFY(!window.find<ConceptDetails>()->findChild<PictureView *>()->isEmpty());
        QCOMPARE(window.find<GraphView>()->presentation().lit.size(), 8);
        QCOMPARE(concepts->model()->index(0, 0, table).data(), "Subgraph 1");
        window.click("next");
        QCOMPARE(window.find<GraphView>()->presentation().lit.size(), 1);
    }

    void theGraphGrowsAStepAtATimeAndKeepsStill()
    {
        Driver window;
        window.open(examplePath("cafe.pl"));
        auto *graph = window.find<GraphView>();
        QTRY_VERIFY_WITH_TIMEOUT(window.find<QAction>("play")->text() != "Pause", 60'000);
        const Layout positions = graph->presentation().positions;
        for (const int count : {1, 2, 3}) {
            window.find<QAction>("step")->trigger();
            QCOMPARE(graph->presentation().stepsShown, count);
        }
        QCOMPARE(window.find<QListView>("facts")->model()->index(2, 0).data(), "top1 is on leg1");
        QVERIFY(graph->presentation().positions == positions);

        QTest::mouseClick(graph, Qt::LeftButton, {}, graph->screenPosition(atom("leg1")).toPoint());
        QCOMPARE(graph->presentation().lit.size(), 1);
        QTest::keyClicks(window.find<QLineEdit>("search"), "lamp");
        QCOMPARE(graph->presentation().marked.size(), 2);
        window.find<Legend>()->item(0)->setCheckState(Qt::Unchecked);
        QCOMPARE(graph->presentation().hiddenRelations, QSet{0});
    }

    void conceptsAreNamedAndJudgedFromTheKeyboardAndItLasts()
    {
        QString session;
        {
            Driver window;
            window.open(examplePath("reading_room.pl"));
            const QStringList names{"chair", "table", "lamp", "desk"};
            for (const int row : indices(names.size()))
                rename(window, row, names[row]);
            auto *concepts = window.find<QTreeView>("concepts");
            window.click(concepts, concepts->model()->index(0, 0));
            QTest::keyClicks(concepts, "aaa");
            window.settle();
            QCOMPARE(window.textOf("sentence"), "A chair and a table. The chair is in front of the table.");
            window.click(concepts, concepts->model()->index(0, 0));
            window.photograph("discover");
            window.click(concepts, concepts->model()->index(4, 0));
            window.click("reject");
            QTest::keyClick(concepts, Qt::Key_Z, Qt::ControlModifier);
            session = window.sessionPath();
        }
        Driver window;
        window.open(session);
        QCOMPARE(window.library().named("lamp")->verdict, Verdict::Accepted);
        QCOMPARE(window.library().named("c5")->verdict, Verdict::Open);
        window.find<QAction>("redo")->trigger();
        QCOMPARE(window.library().named("c5")->verdict, Verdict::Rejected);

        auto *history = window.find<HistoryView>();
        window.click(history, history->model()->index(history->model()->rowCount() - 2, 0));
        QTest::keyClick(history, Qt::Key_Return);
        QCOMPARE(window.find<QTreeView>("concepts")->model()->rowCount(), 1);
    }

    void recognisesItsConceptsInASecondScene()
    {
        Driver window;
        window.workbench().open(examplePath("reading_room.pl"));
        window.open(examplePath("cafe.pl"));
        const QAbstractItemModel *concepts = window.find<QTreeView>("concepts")->model();
        QCOMPARE(window.find<QComboBox>("scenes")->currentText(), "cafe.pl");
        QCOMPARE(concepts->index(0, 1).data(), 8);
        QTest::keyClick(window.find<QComboBox>("scenes"), Qt::Key_Up);
        window.settle();
        QCOMPARE(concepts->index(0, 1).data(), 9);

        QVERIFY(!window.find<QLabel>("outOfDate")->isVisible());
        window.workbench().setDiscoverySettings({.beam = 2});
        QVERIFY(window.find<QLabel>("outOfDate")->isVisible());
    }

    void minesPatternsWithSubduesSettings()
    {
        const Folder folder;
        Driver window;
        window.workbench().setDiscoversOnOpening(false);
        window.open(examplePath("reading_room.pl"));
        QMenu *menu = window.find<QToolButton>("settings")->menu();
        menu->popup(window.mapToGlobal(QPoint(600, 60)));
        window.find<QTabWidget>("settingsTabs")->setCurrentIndex(1);
        QTest::keyClick(window.find<QSpinBox>("iterations"), Qt::Key_Up);
        window.find<QSpinBox>("maxsize")->setValue(6);
        QTest::keyClicks(window.find<QLineEdit>("compressed"), folder.filePath("window.g"));
        window.photograph("mining_settings", menu);
        menu->close();
        window.click("minePatterns");

        QCOMPARE(window.messages(), "");
        QVERIFY(window.library().concepts().size() > 3);
        cli({"mine", examplePath("reading_room.pl"), "--iterations", "2", "--maxsize", "6", "--compress",
             folder.filePath("cli.g")});
        QVERIFY(contentOf(folder.filePath("window.g")).contains("SUB_2"));
        QCOMPARE(contentOf(folder.filePath("window.g")), contentOf(folder.filePath("cli.g")));
    }

    void usersTextStaysText()
    {
        const Folder folder;
        Driver window;
        window.open(examplePath("reading_room.pl"));
        rename(window, 0, "=<b>x&y");
        rename(window, 1, "=<b>x&y");
        QVERIFY(window.messages().startsWith("There is already a concept called =<b>x&y."));
        QCOMPARE(window.find<QLineEdit>("conceptName")->text(), "c2");
        QVERIFY(window.find<QAction>("undo")->text().contains("x&&y"));
        for (const QLabel *label : window.findChildren<QLabel *>())
            QVERIFY(!label->text().contains("<b>") || label->textFormat() == Qt::PlainText);
        QVERIFY(Exporting::csvOf(*window.find<QTreeView>("concepts")->model()).contains("\r\n\"'=<b>x&y\",\"9\""));

        for (const char *name : {"graph.svg", "graph.png", "graph.pdf"})
            Exporting::saveImage(window.find<GraphView>(), folder.filePath(name));
        QVERIFY(QSvgRenderer(folder.filePath("graph.svg")).isValid());
        QVERIFY(!QImage(folder.filePath("graph.png")).isNull());
        QVERIFY(contentOf(folder.filePath("graph.pdf")).startsWith("%PDF"));
    }

    void followsADarkPalette()
    {
        const QPalette light = QApplication::palette();
        Driver window;
        window.open(examplePath("reading_room.pl"));
        window.find<QAction>("fold")->trigger();
        QPalette dark(QColor(45, 48, 54));
        dark.setColor(QPalette::Base, QColor(30, 32, 36));
        QApplication::setPalette(dark);
        window.settle();
        window.photograph("dark");
        const QImage shown = window.grab().toImage().scaled(1, 1, Qt::IgnoreAspectRatio, Qt::SmoothTransformation);
        QApplication::setPalette(light);
        QVERIFY(shown.pixelColor(0, 0).lightness() < 70);
    }

    void aBadFileIsExplainedAndChangesNothing()
    {
        const Folder folder;
        Driver window;
        window.open(examplePath("reading_room.pl"));
        window.open(folder.write("bad.pl", "a(b).\non(a b).\n"));
        QVERIFY(window.messages().contains("bad.pl:2: Syntax error"));
        window.open(folder.write("foreign.meno", "not a database"));
        QVERIFY(window.messages().contains("not a Meno session"));
        QCOMPARE(window.workbench().state().revision, 6);
    }

    void asksBeforeItTrustsAFile()
    {
        const Folder folder;
        Driver window;
        window.open(folder.write("rules.pl", "name(a, ab). loud(X, U) :- name(X, N), upcase_atom(N, U)."));
        QVERIFY(window.messages().contains("calls upcase_atom/2"));
        QVERIFY(window.workbench().state().scenes.empty());
        window.click("offer");
        QCOMPARE(window.workbench().state().scenes.at(0).input->scene.facts.size(), 2);
    }

    void stopEndsTheWorkAndKeepsTheSessionSound()
    {
        const Folder folder;
        Driver window;
        window.workbench().open(
            folder.write("endless.pl", "a(b). " + repeated("loop#(X) :- between(1, inf, X), fail.", 5000)));
        QTRY_VERIFY(window.find<QAbstractButton>("stop")->isVisible());
        window.click("stop");
        QVERIFY(window.workbench().state().scenes.empty());
        window.open(examplePath("reading_room.pl"));
        QCOMPARE(window.library().concepts().size(), 5);
    }

    void anEditDuringDiscoveryIsNotOverwritten()
    {
        Driver window;
        connect(
            &window.workbench(), &Workbench::changed, &window,
            [&] {
                if (window.library().named("c1") && window.library().named("c1")->verdict == Verdict::Open)
                    window.find<ConceptDetails>()->judge(Verdict::Accepted);
            },
            Qt::QueuedConnection);
        window.open(examplePath("reading_room.pl"));
        window.settle();
        QCOMPARE(window.library().named("c1")->verdict, Verdict::Accepted);
        QCOMPARE(window.library().concepts().size(), 5);
    }

    void givesWhatTheCommandLineGivesOnRealMolecules()
    {
        SKIP_WITHOUT_DATA();
        const Folder folder;
        Driver window;
        window.open(dataPath("facts/molecules/aromatics.pl"));
        QCOMPARE(window.messages(), "");
        QVERIFY(window.textOf("sentence").startsWith("Six carbons in a ring"));
        window.workbench().exportConcepts(folder.filePath("window.pl"));
        cli({"discover", dataPath("facts/molecules/aromatics.pl"), "--out", folder.filePath("cli.pl")});
        QVERIFY(contentOf(folder.filePath("window.pl")) == contentOf(folder.filePath("cli.pl")));
    }
};

MENO_TEST(DiscoverPageTest)
#include "discover_page_test.moc"
