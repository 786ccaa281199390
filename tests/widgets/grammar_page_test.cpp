#include "core/base/ranges.h"
#include "core/schemata/grammar.h"
#include "tests/widgets/driver.h"
#include "widgets/traces/trace_chart.h"
#include "widgets/traces/trace_dialog.h"

#include <QComboBox>
#include <QFileDialog>
#include <QLineEdit>
#include <QPlainTextEdit>

using namespace meno;
using namespace meno::test;

class GrammarPageTest : public QObject
{
    Q_OBJECT

    static constexpr int patience = 30'000;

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

    static void pick(Driver &window, const char *name, const QString &text)
    {
        auto *box = window.find<QComboBox>(name);
        QVERIFY2(box->findText(text) >= 0, qPrintable(text));
        box->setCurrentText(text);
        Q_EMIT box->activated(box->currentIndex());
        window.settle();
    }

    static void answerFileDialog(Driver &window, const QString &path)
    {
        QTimer::singleShot(0, &window, [&window, path] {
            window.find<QFileDialog>()->selectFile(path);
            QMetaObject::invokeMethod(window.find<QFileDialog>(), "accept");
        });
    }

    static QString textIn(const Driver &window, const char *name)
    {
        return window.find<QPlainTextEdit>(name)->toPlainText();
    }

    static QString readyMade(const std::string &name) { return QString::fromStdString(readyMadeGrammar(name)->text); }

    static void openTask(Driver &window, const Folder &folder, const std::string &background,
                         const std::string &positives, const std::string &negatives)
    {
        folder.write("t.f", positives);
        folder.write("t.n", negatives);
        window.open(folder.write("t.b", background));
    }

    static void openFamily(Driver &window, const Folder &folder)
    {
        openTask(window, folder, "parent(a,b). parent(b,c). parent(c,d). likes(a,d).", "grand(a,c). grand(b,d).",
                 "grand(a,b). grand(a,d).");
        pick(window, "learner", "GRDT");
    }

    /// "from-to" of the marks of one kind that are on show.
    static QStringList marksOf(const Driver &window, TraceMark::Kind kind)
    {
        QStringList spans;
        for (const TraceMark &mark : window.find<TraceChart>()->marks()) {
            if (mark.kind == kind)
                spans << QString("%1-%2").arg(mark.span.from).arg(mark.span.to);
        }
        return spans;
    }

    static std::vector<int> sensorsOn(const QWidget &window)
    {
        return mapped(window.findChild<TraceChart *>()->lanes(), &SensorSeries::sensor);
    }

    static TraceDialog *askForTraces(Driver &window, int kind, const std::map<const char *, QString> &paths)
    {
        window.find<QAction>("openSonar")->trigger();
        window.find<QComboBox>("traceKind")->setCurrentIndex(kind);
        for (const auto &[field, path] : paths)
            window.find<QLineEdit>(field)->setText(path);
        return window.find<TraceDialog>();
    }

    static void awaitTraces(Driver &window, const QString &summary)
    {
        QTRY_VERIFY2_WITH_TIMEOUT(window.textOf("traceSummary").contains(summary),
                                  qPrintable(window.textOf("traceSummary")), patience);
    }

private Q_SLOTS:
    void theDoorwayIsLearnedWithOnePressForEachLevel()
    {
        Driver window;
        window.showPage(MainWindow::Page::Rules);
        window.photograph("no_task");
        window.click("tryDoorway");
        QCOMPARE(window.find<QComboBox>("tasks")->currentText(), "s_jump");
        QCOMPARE(window.textOf("traceHeading"), "SIMULATED SONAR TRACES");
        QCOMPARE(textIn(window, "grammar"), readyMade("single_sensor"));
        QVERIFY(window.messages().startsWith("The traces are simulated"));
        window.photograph("doorway");
        for (const QString level : {"s_jump", "s_line", "sg_line", "sg_jump", "through_door"}) {
            pick(window, "tasks", level);
            window.click("learnRules");
            QCOMPARE(window.messages(), "");
            QCOMPARE(window.textOf("rulesHeading"), "RULES BY GRDT");
            QVERIFY2(!marksOf(window, TraceMark::Kind::Found).isEmpty(), qPrintable(level));
            QVERIFY(columnOf(window, "rules", 1).filter("“,”").isEmpty());
            window.photograph("level_" + level);
        }

        pick(window, "tasks", "sg_jump");
        const qsizetype last = columnOf(window, "examples", 0).size() - 1;
        choose(window, "examples", last);
        const QStringList arguments = columnOf(window, "examples", 0)[last].split(", ");
        QCOMPARE(window.find<QComboBox>("traces")->currentText(), "Trace " + arguments[0]);
        QCOMPARE(window.find<QComboBox>("sensors")->currentText().replace(' ', '_'), arguments[1]);
        QCOMPARE(sensorsOn(window).size(), 3U);

        pick(window, "tasks", "s_jump");
        const QStringList sentences = columnOf(window, "rules", 1);
        choose(
            window, "rules",
            sentences.indexOf(
                sentences.filter(QRegularExpression("parallel .* sensor is stable, then jumps up, then is stable\\."))
                    .value(0)));
        window.click("found");
        choose(window, "examples", 0);
        QCOMPARE(sensorsOn(window), std::vector{columnOf(window, "examples", 0)[0].section(", ", 1, 1).toInt()});
        window.photograph("traces");
        window.click("showTree");
        window.photograph("search_tree");
        window.click("showGrammar");
        QTRY_VERIFY_WITH_TIMEOUT(!textIn(window, "schemata").isEmpty(), patience);
        window.photograph("grammar");

        const QString path = window.sessionPath();
        window.workbench().newSession();
        window.open(path);
        QCOMPARE(window.textOf("traceHeading"), "SIMULATED SONAR TRACES");
        QCOMPARE(textIn(window, "grammar"), readyMade("door"));
    }

    void aRuleIsMarkedWhereItFires()
    {
        using enum TraceMark::Kind;
        const Folder folder;
        Driver window;
        openTask(window, folder,
                 "ranges(r, 7, [1, 1, 2, 2, 3, 3, none, 1]). ranges(q, 2, [1, 1, 2]).\n"
                 "stable(r,0,7,1,2,0). incr_peak(r,0,7,2,3,80). stable(r,0,7,3,4,0). incr_peak(r,0,7,4,5,80).\n"
                 "stable(r,0,7,5,6,0). no_measurement(r,0,7,6,8,0).",
                 "s_jump(r,7,1,4,parallel). s_jump(r,7,6,8,diagonal).", "s_jump(r,7,1,2,parallel).");
        QCOMPARE(window.textOf("traceHeading"), "SONAR TRACES");
        QCOMPARE(marksOf(window, Example), QStringList({"1-4", "6-8"}));
        window.click("learnRules");
        choose(window, "rules",
               columnOf(window, "rules", 1)
                   .indexOf("A sensor hears a jump between walls on a parallel course if over the same period the "
                            "distance at that sensor is stable, then jumps up, then is stable."));
        QCOMPARE(marksOf(window, Found), QStringList({"1-4"}));
        QCOMPARE(marksOf(window, Unlabelled), QStringList({"3-6"}));
        QCOMPARE(marksOf(window, Missed), QStringList({"6-8"}));
        window.click("nextFiring");
        QCOMPARE(window.textOf("firings"), "Place 2 of 2");
        choose(window, "examples", 2);
        QCOMPARE(marksOf(window, LeftOut), QStringList({"1-2"}));

        // This trace has no features among the facts.
        pick(window, "traces", "Trace q");
        QCOMPARE(mapped(window.find<TraceChart>()->lanes()[0].features, &BasicFeature::kind),
                 (std::vector{BasicFeature::Kind::Stable, BasicFeature::Kind::IncreasingPeak}));
    }

    void oddRangesAreDrawnOrLeftOut()
    {
        const Folder folder;
        Driver window;
        openTask(window, folder,
                 "ranges(r, 0, [none, none]). ranges(r, 1, [x, -3, 1.0e30]). ranges(r, 2, [1]). ranges(r, 3, []).\n"
                 "ranges(r, left, [1]). ranges(r, 4, 5). sclass(r, 9, 1, 2, gone). stable(r, 0, 1, 900, 2, 0).",
                 "p(r, 1, 999999, 2). p(r, gone, 1, 2). p(nowhere, 1, 1, 2).", "p(r, 8, a, b).");
        QCOMPARE(window.find<QComboBox>("sensors")->count(), 4);
        for (const int example : indices(4))
            choose(window, "examples", example);
        for (const QString sensor : {"gone", "Sensor 0", "Sensor 1", "Sensor 2"}) {
            pick(window, "sensors", sensor);
            QVERIFY(!window.grab().isNull());
        }
        QCOMPARE(sensorsOn(window), std::vector{2});
    }

    void faultsAndSchemataFollowTheTyping()
    {
        const Folder folder;
        Driver window;
        openFamily(window, folder);
        auto *text = window.find<QPlainTextEdit>("grammar");
        QVERIFY(text->isVisible() && !window.find<TraceChart>()->isVisible());
        text->clear();
        QTest::keyClicks(text, "% Two steps.");
        QTest::keyClick(text, Qt::Key_Return);
        QTest::keyClicks(text, "rule(call(G, X, Z), []) --> [call(P, X, Y)], last(P, Y, Z).");
        QTRY_VERIFY_WITH_TIMEOUT(window.textOf("grammarFaults").startsWith("Line 2: "), patience);
        QVERIFY(window.textOf("grammarFaults").contains("last"));
        QCOMPARE(text->extraSelections().value(0).cursor.blockNumber(), 1);
        window.find<QLineEdit>("acceptIf")->setText("hits > 1");
        QTRY_VERIFY_WITH_TIMEOUT(window.textOf("criterionFaults").contains("hits"), patience);
        window.photograph("faults");
        window.click("showExamples");
        window.click("learnRules");
        QVERIFY(text->isVisible() && columnOf(window, "runs", 0).isEmpty());

        QTest::keyClicks(text, " last(P, Y, Z) --> [call(P, Y, Z)].");
        window.find<QLineEdit>("acceptIf")->setText("pos > 1, neg < 1");
        QTRY_COMPARE_WITH_TIMEOUT(textIn(window, "schemata"), "G(X,Z) :- P(X,Y), P(Y,Z).", patience);
        QVERIFY(text->extraSelections().isEmpty() && !window.find<QLabel>("criterionFaults")->isVisible());
        window.click("learnRules");
        QCOMPARE(window.messages(), "");
        QCOMPARE(columnOf(window, "rules", 3).last(), "grand(A,B) :- parent(A,C), parent(C,B).");
        QCOMPARE(columnOf(window, "runs", 6), QStringList({"Grammar: chain (edited), Accept if: pos > 1, neg < 1"}));
    }

    void theTreeSaysWhatBecameOfEachHypothesis()
    {
        const Folder folder;
        Driver window;
        openFamily(window, folder);
        window.click("learnRules");
        window.click("showTree");
        auto *tree = window.find<QTreeView>("searchTree");
        const QAbstractItemModel *model = tree->model();
        QVERIFY(window.textOf("reason").startsWith("Accepted"));
        QVERIFY(window.textOf("hypothesisCounts").contains("2 examples, no counter-example"));
        const auto rows = [&](const QString &step) {
            return model->match(model->index(0, 0), Qt::DisplayRole, step, -1,
                                Qt::MatchStartsWith | Qt::MatchRecursive);
        };
        tree->setCurrentIndex(rows("+ likes(A,B)").value(0));
        QCOMPARE(tree->currentIndex().siblingAtColumn(1).data().toString(), "0");
        QCOMPARE(tree->currentIndex().siblingAtColumn(2).data().toString(), "1");
        QVERIFY(window.textOf("reason").contains("too few examples"));
        window.click("onlyRules");
        QVERIFY(rows("+ likes").isEmpty() && rows("+ parent").size() == 2);

        window.find<QLineEdit>("pruneIf")->setText("pos < 3");
        window.click("onlyRules");
        window.click("learnRules");
        QVERIFY(window.textOf("advice").contains("search tree"));
        tree->setCurrentIndex(model->index(0, 0));
        QVERIFY(window.textOf("reason").contains("pruning criterion"));
    }

    void aRunBringsItsGrammarBackAndNoTypingIsLost()
    {
        const Folder folder;
        Driver window;
        openFamily(window, folder);
        window.click("learnRules");
        window.find<QAction>("transitive")->trigger();
        QVERIFY(window.find<QLabel>("rulesOutOfDate")->isVisible());
        window.click("compareLearners");
        QCOMPARE(columnOf(window, "runs", 0), QStringList({"GRDT", "GRENDEL", "RDT", "GRDT"}));

        auto *text = window.find<QPlainTextEdit>("grammar");
        QTest::keyClicks(text, "% Mine. ");
        const QString mine = text->toPlainText();
        choose(window, "runs", 3);
        QCOMPARE(text->toPlainText(), readyMade("chain"));
        QVERIFY(!window.find<QLabel>("rulesOutOfDate")->isVisible());
        text->undo();
        QCOMPARE(text->toPlainText(), mine);

        window.open(":/examples/parcels.pl");
        QVERIFY(!window.find<QAbstractButton>("showGrammar")->isVisible());
        pick(window, "tasks", "t");
        QCOMPARE(text->toPlainText(), mine);
        pick(window, "learner", "FOIL");
        window.click("compareLearners");
        QCOMPARE(columnOf(window, "runs", 0).first(3), QStringList({"GOLEM", "FOIL", "Progol"}));
    }

    void eachKindOfLearnerKeepsItsSettings()
    {
        const Folder folder;
        Driver window;
        openFamily(window, folder);
        auto *longest = window.find<QLineEdit>("clauselength");
        QVERIFY(longest->text().isEmpty() && !window.find<QLineEdit>("noise")->isEnabled());
        longest->setText("2");
        pick(window, "learner", "Progol");
        QCOMPARE(longest->text(), "4");
        pick(window, "learner", "RDT");
        window.click("learnRules");
        QCOMPARE(columnOf(window, "runs", 1), QStringList({"0"}));
    }

    void aGrammarIsSavedAndOpened()
    {
        const Folder folder;
        Driver window;
        openFamily(window, folder);
        answerFileDialog(window, folder.filePath("mine"));
        window.click("saveGrammar");
        QCOMPARE(QString(contentOf(folder.filePath("mine.pl"))), readyMade("chain"));
        answerFileDialog(window, folder.write("other.pl", "rule(grand(X, Y), []) --> [likes(X, Y)].\r\n"));
        window.click("openGrammar");
        QCOMPARE(window.textOf("grammarName"), "other.pl");
        QTRY_COMPARE_WITH_TIMEOUT(textIn(window, "schemata"), "grand(X,Y) :- likes(X,Y).", patience);
    }

    void aTableOfRangesOpensAsATask()
    {
        const Folder folder;
        Driver window;
        const std::string line = QString("1.5,").repeated(24).toStdString();
        window.open(folder.write("bad.data", line + "Stay\n1.5,Stay\n"));
        awaitTraces(window, "bad.data:2: ");
        QVERIFY(!window.find<QAbstractButton>("openTraces")->isEnabled());
        window.find<QLineEdit>("tablePath")->setText(folder.write("good.data", repeated(line + "Stay\n", 3)));
        awaitTraces(window, "Measurements: 72. Basic features: 24.");
        window.click("openTraces");
        QCOMPARE(window.page(), MainWindow::Page::Rules);
        QCOMPARE(columnOf(window, "examples", 0), QStringList({"1, stay", "2, stay", "3, stay"}));
    }

    void aPioneersFilesOpenAsASceneOfFeatures()
    {
        const Folder folder;
        Driver window;
        window.workbench().setDiscoversOnOpening(false);
        askForTraces(window, 1,
                     {{"measurementsPath", folder.write("m.txt", repeated("# 900 900 900 900 900 900 900 900\n", 4))},
                      {"posesPath", folder.write("p.txt", repeated("# #00 0 0\n", 4))}});
        awaitTraces(window, "Measurements: 32. Basic features: 8.");
        window.click("openTraces");
        QCOMPARE(mapped(window.selection().scene()->input->scene.facts, &Term::name),
                 std::vector<std::string>(8, "stable"));
    }

    void drivesOnAMapOpenAsTasks()
    {
        const Folder folder;
        Driver window;
        QImage room(100, 60, QImage::Format_RGB32);
        room.fill(Qt::black);
        QPainter(&room).fillRect(2, 2, 96, 56, Qt::white);
        QVERIFY(room.save(folder.filePath("room.png")));
        askForTraces(
            window, 2,
            {{"mapPath", folder.filePath("room.png")}, {"drivesPath", folder.write("far.csv", "1,1,9,1,other")}});
        awaitTraces(window, "far.csv:1: This drive goes nowhere");
        window.find<QLineEdit>("drivesPath")->setText(folder.write("near.csv", "1,1,4,1,other"));
        awaitTraces(window, "Tasks to open: s_line");
        window.photograph("drives", window.find<TraceDialog>());
        window.click("openTraces");
        QCOMPARE(window.find<QComboBox>("learner")->currentText(), "GRDT");
    }

    void theRealReadingsAreCharted()
    {
        const QString folder = qEnvironmentVariable("MENO_DATA") + "/sonar/";
        if (!QFile::exists(folder))
            QSKIP("MENO_DATA has no sonar readings.");
        Driver window;
        const TraceDialog *dialog = askForTraces(
            window, 1, {{"measurementsPath", folder + "measurement.txt"}, {"posesPath", folder + "poses.txt"}});
        awaitTraces(window, "open as a scene");
        QCOMPARE(sensorsOn(*dialog), (std::vector{0, 7}));
        window.photograph("pioneer", window.find<TraceDialog>());
        window.find<QComboBox>("traceKind")->setCurrentIndex(0);
        window.find<QLineEdit>("tablePath")->setText(folder + "sensor_readings_24.data");
        awaitTraces(window, "Tasks to open: action");
        window.photograph("readings", window.find<TraceDialog>());
        window.click("openTraces");
        QVERIFY(window.textOf("advice").contains(QString("%L1 examples").arg(5456)));
    }
};

MENO_TEST(GrammarPageTest)
#include "grammar_page_test.moc"
