#include "tests/widgets/driver.h"
#include "widgets/graph/graph_view.h"
#include "widgets/rules/mark_dialog.h"

#include <QComboBox>
#include <QDockWidget>
#include <QDropEvent>
#include <QFileDialog>
#include <QLineEdit>
#include <QMimeData>
#include <QPlainTextEdit>
#include <QTextBrowser>
#include <QTimer>

using namespace meno;
using namespace meno::test;

class RulesPageTest : public QObject
{
    Q_OBJECT

    static QStringList columnOf(const Driver &window, const char *view, int column)
    {
        const QAbstractItemModel *model = window.find<QAbstractItemView>(view)->model();
        QStringList cells;
        for (int row = 0; row < model->rowCount(); ++row)
            cells << model->index(row, column).data().toString();
        return cells;
    }

    static void choose(Driver &window, const char *name, qsizetype row)
    {
        auto *view = window.find<QAbstractItemView>(name);
        window.click(view, view->model()->index(static_cast<int>(row), 0));
    }

    static QString proofOf(Driver &window, const QString &example)
    {
        choose(window, "examples", columnOf(window, "examples", 0).indexOf(example));
        return window.find<QTextBrowser>("proof")->toPlainText().simplified();
    }

    static QStringList matrixOf(const Driver &window)
    {
        QStringList counts;
        for (const char *cell : {"found", "missed", "falseAlarms", "leftOut"})
            counts << window.find<QAbstractButton>(cell)->text().section('\n', 0, 0);
        return counts;
    }

    static void learnParcels(Driver &window)
    {
        window.click("parcels.pl");
        window.click("learnRules");
    }

    static std::string taskText(const std::string &declarations, const std::string &background,
                                const std::string &positives, const std::string &negatives)
    {
        return declarations + "\n:- begin_bg.\n" + background + "\n:- end_bg.\n:- begin_in_pos.\n" + positives +
               "\n:- end_in_pos.\n:- begin_in_neg.\n" + negatives + "\n:- end_in_neg.\n";
    }

    static QString ask(Driver &window, const QString &question)
    {
        auto *transcript = window.find<QPlainTextEdit>("transcript");
        transcript->clear();
        window.find<QLineEdit>("question")->setText(question);
        QTest::keyClick(window.find<QLineEdit>("question"), Qt::Key_Return);
        window.settle();
        return transcript->toPlainText().section('\n', 1);
    }

    const QString m_brittle = "A parcel is risky if the parcel contains an item that is brittle and loose.";
    const QString m_heavy = "A parcel is risky if the parcel has a weight that is at least 18.";

private Q_SLOTS:
    void theExampleIsLearnedInTwoClicks()
    {
        Driver window;
        window.photograph("start");
        window.click("parcels.pl");
        QCOMPARE(window.page(), MainWindow::Page::Rules);
        QVERIFY(window.textOf("advice").contains("10 examples, 10 counter-examples"));
        window.photograph("task");
        window.click("learnRules");
        const QStringList sentences = columnOf(window, "rules", 1);
        QVERIFY2(sentences.contains(m_brittle) && sentences.contains(m_heavy), qPrintable(sentences.join('\n')));
        QCOMPARE(matrixOf(window), QStringList({"10", "0", "0", "10"}));
        QVERIFY(window.textOf("sentence").contains(m_heavy)); // In the library.
        QCOMPARE(window.messages(), "");
    }

    void aRuleShowsWhatItCoversAndMissesAndWhy()
    {
        Driver window;
        learnParcels(window);
        choose(window, "rules", columnOf(window, "rules", 1).indexOf(m_brittle));
        QCOMPARE(matrixOf(window), QStringList({"5", "5", "0", "10"}));
        window.click("found");
        QCOMPARE(columnOf(window, "examples", 0),
                 QStringList({"parcel1", "parcel4", "parcel8", "parcel12", "parcel16"}));
        const QString why = proofOf(window, "parcel4");
        for (const char *part : {"parcel4 is risky", "✓ parcel4 contains teapot fact", "✓ teapot is loose inferred"})
            QVERIFY2(why.contains(part), qPrintable(why));

        window.click("missed");
        QVERIFY(window.find<QTextBrowser>("proof")->toPlainText().isEmpty());
        QVERIFY(proofOf(window, "parcel2").contains("✗ anvil is"));
        window.click("missed");
        QCOMPARE(columnOf(window, "examples", 0).size(), 20);
        window.find<QLineEdit>("searchExamples")->setText("cel2");
        QCOMPARE(columnOf(window, "examples", 0), QStringList({"parcel2", "parcel20"}));
    }

    void theLearnersStandSideBySide()
    {
        Driver window;
        window.click("parcels.pl");
        window.click("crossValidate");
        window.click("compareLearners");
        QCOMPARE(columnOf(window, "runs", 0), QStringList({"GOLEM", "FOIL", "Progol"}));
        QCOMPARE(columnOf(window, "runs", 3).filter("±").size(), 3);
        choose(window, "runs", 2);
        QCOMPARE(window.textOf("rulesHeading"), "RULES BY PROGOL");
        QVERIFY(proofOf(window, "parcel4").contains("holds"));
        window.photograph("rules");
    }

    void settingsReachTheLearnerAndDateItsRules()
    {
        Driver window;
        learnParcels(window);
        QVERIFY(!window.find<QLabel>("rulesOutOfDate")->isVisible());
        window.find<QLineEdit>("clauselength")->setText("many");
        window.click("learnRules");
        QVERIFY(window.messages().contains("clauselength cannot be many"));
        window.find<QLineEdit>("clauselength")->setText("3");
        QVERIFY(window.find<QLabel>("rulesOutOfDate")->isVisible());
        window.click("learnRules");
        QVERIFY(!window.find<QLabel>("rulesOutOfDate")->isVisible() && !window.messages().contains("many"));
        QCOMPARE(columnOf(window, "runs", 6), QStringList({"Longest rule: 3", "–"}));
        QVERIFY(!columnOf(window, "rules", 1).contains(m_brittle));
    }

    void runsFollowUndoAndSurviveReopening()
    {
        QString path;
        {
            Driver window;
            learnParcels(window);
            window.find<QAction>("undo")->trigger();
            QVERIFY(columnOf(window, "runs", 0).isEmpty() && columnOf(window, "rules", 0).isEmpty());
            window.find<QAction>("undo")->trigger();
            QVERIFY(window.find<QAbstractButton>("tryTask")->isVisible());
            window.photograph("no_task");
            window.find<QAction>("redo")->trigger();
            window.find<QAction>("redo")->trigger();
            QCOMPARE(columnOf(window, "runs", 0), QStringList({"Progol"}));
            path = window.sessionPath();
        }
        Driver window;
        window.open(path);
        QCOMPARE(window.page(), MainWindow::Page::Rules);
        QVERIFY(columnOf(window, "rules", 1).contains(m_heavy));
        QVERIFY(proofOf(window, "parcel2").contains("21 is at least 18"));
    }

    void theRulesAreExported()
    {
        const Folder folder;
        Driver window;
        learnParcels(window);
        QTimer::singleShot(0, &window, [&] {
            window.find<QFileDialog>()->selectFile(folder.filePath("theory"));
            QMetaObject::invokeMethod(window.find<QFileDialog>(), "accept");
        });
        window.click("exportRules");
        QCOMPARE(contentOf(folder.filePath("theory.pl")).count("\nrisky(A) :-"), 2);
    }

    void aDroppedTaskOpensAndItsNamesStayPlain()
    {
        const Folder folder;
        folder.write("t.f", "good('<b>a'). good(b).");
        folder.write("t.n", "good(c).");
        const QString path = folder.write("t.b", ":- modeh(1, good(+thing)). :- modeb(1, '<i>x'(+thing)).\n"
                                                 ":- determination(good/1, '<i>x'/1). :- set(colour, blue).\n"
                                                 "'<i>x'('<b>a'). '<i>x'(b).");
        Driver window;
        QMimeData data;
        data.setUrls({QUrl::fromLocalFile(path)});
        QDragEnterEvent enter({9, 9}, Qt::CopyAction, &data, Qt::LeftButton, {});
        QDropEvent drop({9, 9}, Qt::CopyAction, &data, Qt::LeftButton, {});
        QApplication::sendEvent(&window, &enter);
        QApplication::sendEvent(&window, &drop);
        window.settle();
        QVERIFY(window.messages().contains("colour is unknown"));
        window.click("learnRules");
        QVERIFY(proofOf(window, "<b>a").contains("✓ <b>a is <i>x"));
    }

    void aTaskOpensFromTheFileMenuByAnyOfItsFiles()
    {
        const Folder folder;
        folder.write("t.b", "big(a). big(b).");
        folder.write("t.f", "good(a). good(b).");
        folder.write("t.n", "good(c).");
        for (const char *name : {"t.b", "t.f", "t.n"}) {
            Driver window;
            QTimer::singleShot(0, &window, [&] {
                window.find<QFileDialog>()->selectFile(folder.filePath(name));
                QMetaObject::invokeMethod(window.find<QFileDialog>(), "accept");
            });
            for (QAction *action : window.findChildren<QAction *>()) {
                if (action->text() == "&Open…")
                    action->trigger();
            }
            window.settle();
            QCOMPARE(window.page(), MainWindow::Page::Rules);
            window.click("learnRules");
            QCOMPARE(matrixOf(window), QStringList({"2", "0", "0", "1"}));
        }
        // As the program's argument, a task may also be its folder or its stem.
        for (const char *name : {"", "t"}) {
            Driver window;
            window.open(folder.filePath(name));
            QCOMPARE(window.page(), MainWindow::Page::Rules);
        }
    }

    void aRefusalNamesTheCallAndOffersTrust()
    {
        const Folder folder;
        const std::string log = folder.filePath("log").toStdString();
        const QString path = folder.write(
            "t.pl",
            taskText(":- modeh(1, good(+thing)). :- modeb(1, noted(+thing)). :- determination(good/1, noted/1).",
                     "big(a). big(b). noted(X) :- big(X), open('" + log + "', write, S), close(S).",
                     "good(a). good(b).", "good(c)."));
        Driver window;
        window.open(path);
        window.click("learnRules");
        QVERIFY(window.messages().contains("open/3") && !QFile::exists(folder.filePath("log")));
        window.photograph("refusal");
        window.click("offer");
        QCOMPARE(matrixOf(window), QStringList({"2", "0", "0", "1"}));
        QVERIFY(QFile::exists(folder.filePath("log")));

        // Trust is not saved.
        const QString session = window.sessionPath();
        window.workbench().newSession();
        window.open(session);
        QCOMPARE(proofOf(window, "a"), "");
        window.click("offer");
        QVERIFY(window.find<QTextBrowser>("proof")->toPlainText().contains("a is noted"));
    }

    void aRecursiveProofIsFollowedDown()
    {
        const Folder folder;
        Driver window;
        window.open(folder.write(
            "t.pl",
            taskText(":- modeh(1, leads_to(+town, +town)). :- modeb(*, adjoins(+town, -town)).\n"
                     ":- modeb(1, leads_to(+town, +town)).\n"
                     ":- determination(leads_to/2, adjoins/2). :- determination(leads_to/2, leads_to/2).",
                     "adjoins(a,b). adjoins(b,c). adjoins(c,d). adjoins(d,e).",
                     "leads_to(a,b). leads_to(b,c). leads_to(c,d). leads_to(d,e). leads_to(a,c). leads_to(b,d). "
                     "leads_to(c,e). leads_to(a,d). leads_to(b,e). leads_to(a,e).",
                     "leads_to(b,a). leads_to(c,a). leads_to(c,b). leads_to(d,b). leads_to(a,a). leads_to(e,c).")));
        window.click("learnRules");
        const QString why = proofOf(window, "a, e");
        QVERIFY2(why.contains("c leads to e because") && why.contains("✓ d adjoins e"), qPrintable(why));
        window.photograph("recursion");
    }

    void aSearchIsWatchedAndStopped()
    {
        // Each example is told apart only by a slow test, so the search is long and finds rules as it goes.
        const Folder folder;
        Driver window;
        window.open(folder.write(
            "t.pl",
            taskText(":- modeh(1, good(+thing)). :- modeb(1, slow(+thing, #n)). :- determination(good/1, slow/2).",
                     "slow(X, N) :- \\+ (between(1, 20000, I), I < 0), code(X, N).\n" +
                         repeated("code(p#, #). code(q#, #). ", 3000),
                     repeated("good(p#). good(q#). ", 3000), "good(z).")));
        QTest::mouseClick(window.find<QAbstractButton>("compareLearners"), Qt::LeftButton);
        QCOMPARE(window.textOf("rulesHeading"), "RULES SO FAR, BY PROGOL");
        QTRY_VERIFY_WITH_TIMEOUT(columnOf(window, "rules", 0).size() > 1, 120'000);
        QVERIFY(window.textOf("prospect").contains("A thing is good if"));
        QTRY_VERIFY(window.find<QAbstractButton>("stop")->isVisible());
        window.click("stop");
        QCOMPARE(columnOf(window, "runs", 0), QStringList({"Progol, stopped"}));
        QVERIFY(columnOf(window, "rules", 0).size() > 1);
    }

    void markedObjectsMakeATask()
    {
        const Folder folder;
        Driver window;
        window.workbench().setDiscoversOnOpening(false);
        window.open(folder.write("desk.pl", repeated("cup(c#). ", 5) + repeated("saucer(s#). on(c#, s#). ", 2) +
                                                "tray(t). on(c3, t). on(c4, t). on(c5, t)."));
        window.showPage(MainWindow::Page::Rules);
        window.click("markFirst");
        auto *dialog = window.find<MarkDialog>();
        auto *graph = dialog->findChild<GraphView *>();
        QTest::mouseClick(graph, Qt::LeftButton, {}, graph->screenPosition(atom("c1")).toPoint());
        choose(window, "objects", 1);
        window.click(dialog->findChild<QAbstractButton *>("markExample"));
        window.click("markRest");
        QVERIFY(window.textOf("markStatus").startsWith("2 examples, 3 counter-examples"));
        window.find<QLineEdit>("taskName")->setText("cup");
        window.click("makeTask");
        QVERIFY(window.textOf("markStatus").contains("already use the name cup"));
        window.find<QLineEdit>("taskName")->setText("served");
        window.photograph("marks", dialog);
        window.click("makeTask");
        window.click("learnRules");
        QCOMPARE(matrixOf(window), QStringList({"2", "0", "0", "3"}));
        QVERIFY(columnOf(window, "rules", 1).last().contains("saucer"));
        window.photograph("marked");
    }

    void aConceptOfTheLibraryIsToldFromAFact()
    {
        const Folder folder;
        Driver window;
        window.open(folder.write("bar.pl", repeated("cup(k#). ", 8) +
                                               repeated("saucer(s#). on(k#, s#). spoon(p#). in(p#, k#). ", 6)));
        const Terms served = goals("k1, k2, k3, k4, k5, k6");
        Workbench &workbench = window.workbench();
        workbench.enterTask(
            taskFromMarks(workbench.state(), window.selection().scene()->id, "served", served, goals("k7, k8")));
        window.find<QLineEdit>("clauselength")->setText("2");
        window.find<QLineEdit>("newvars")->setText("0");
        window.click("learnRules");
        const QString why = proofOf(window, "k1");
        QVERIFY2(why.contains("✓ k1 is “c1” concept"), qPrintable(why));
    }

    void theConsoleAnswersAndRemembers()
    {
        Driver window;
        learnParcels(window);
        QVERIFY(!window.find<QDockWidget>("console")->isVisible());
        QTest::keyClick(&window, Qt::Key_K, Qt::ControlModifier);
        auto *question = window.find<QLineEdit>("question");
        QVERIFY(question->hasFocus());
        QCOMPARE(ask(window, "risky(parcel3)"), "No.");
        QCOMPARE(ask(window, "write(x)"), "The console may not call write/1.");
        QVERIFY(ask(window, "weigth(P, W)").contains("Nothing is known of weigth/2"));
        QCOMPARE(ask(window, "weight(P, W), W < 5, risky(P)"), "P = parcel1, W = 4");
        window.photograph("console");
        QTest::keyClick(question, Qt::Key_Up);
        QTest::keyClick(question, Qt::Key_Up);
        QCOMPARE(question->text(), "weigth(P, W)");

        question->setText("between(1, inf, X), X < 0");
        QTest::keyClick(question, Qt::Key_Return);
        window.workbench().stop();
        window.settle();
        QVERIFY(window.find<QPlainTextEdit>("transcript")->toPlainText().endsWith("Stopped."));
    }
};

MENO_TEST(RulesPageTest)
#include "rules_page_test.moc"
