#include "core/formats/concept_export.h"
#include "tests/widgets/driver.h"
#include "widgets/repair/part_view.h"
#include "widgets/repair/repair_dialog.h"

#include <QAction>
#include <QListWidget>

using namespace meno;
using namespace meno::test;

class RepairWindowTest : public QObject
{
    Q_OBJECT

    Folder m_folder;

    /// Three desks, of which the first has a chair with a paper seat, and a chair that lacks its back.
    void openOffice(Driver &window)
    {
        const Library library =
            libraryOf({definition("chair(A,B,C) :- seat(A), on(A,B), leg(B), behind(C,A), back(C)."),
                       definition("desk(A,B) :- meno_instance(chair,A), in_front_of(A,B), board(B).")});
        const std::string facts =
            repeated("seat(s#). leg(l#). on(s#,l#). back(b#). behind(b#,s#). board(t#). in_front_of(s#,t#).\n", 3) +
            "material(s1,paper). material(s2,wood). material(s3,wood).\n"
            "seat(s4). leg(l4). on(s4,l4). cushion(b4). behind(b4,s4). material(s4,wood).\n";
        window.workbench().setDiscoversOnOpening(false);
        window.open(m_folder.write("office.pl", facts));
        window.open(m_folder.write("concepts.pl", exportConcepts(library)));
        window.click(window.find<QTreeView>("concepts"), window.rowOf("desk"));
    }

    static QStringList instancesOf(Driver &window, const QString &name)
    {
        return instancesIn(window.workbench().state().scenes[0].input->scene, window.library()).filter(name + ": ");
    }

    static void finish(Driver &window, const char *name)
    {
        window.click(name);
        QTRY_VERIFY(!window.find<RepairDialog>());
    }

private Q_SLOTS:
    void backtracesFromAnInstanceAndChecksLaterChanges()
    {
        Driver window;
        openOffice(window);
        QVERIFY(!window.find<QAbstractButton>("correctInstance")->isVisible());
        window.click("next");
        QCOMPARE(window.find<QAbstractButton>("correctInstance")->text(), "This Is Not a desk…");
        window.photograph("repair_start");
        window.click("correctInstance");
        QCOMPARE(window.textOf("repairTitle"), "Is this a chair?");
        QCOMPARE(window.textOf("repairQuestion"), "Is it so that b1, l1 and s1 make a chair?");
        QVERIFY(!window.find<PartView>("part")->screenPosition(atom("t1")).isNull());
        window.photograph("repair_question", window.find<RepairDialog>());

        window.click("partIs");
        QVERIFY2(window.textOf("repairFault").startsWith("“desk” accepted too much."),
                 qPrintable(window.textOf("repairFault")));
        window.click("repairBack");
        QCOMPARE(window.workbench().state().marks.size(), 1U);
        window.click("partIsNot");
        QCOMPARE(window.textOf("repairFault"),
                 "“chair”, a part of “desk”, accepted too much. It now asks that the seat has material wood.");
        window.photograph("repair", window.find<RepairDialog>());
        finish(window, "applyRepair");
        QCOMPARE(instancesOf(window, "desk"), QStringList({"desk: b2 l2 s2 t2", "desk: b3 l3 s3 t3"}));
        QVERIFY(!window.messages().contains("against a mark"));

        window.workbench().undo();
        window.settle();
        QVERIFY2(window.messages().contains("against a mark: “chair” does not hold of b1, l1, s1"),
                 qPrintable(window.messages()));
        window.find<QAction>("markedExamples")->trigger();
        window.settle();
        QCOMPARE(window.textOf("marksSummary"), "The concepts get 2 of the 2 marks wrong.");
        window.photograph("marks", window.find<QListWidget>("marks")->window());
        window.find<QListWidget>("marks")->setCurrentRow(1);
        window.click("takeBackMarks");
        window.click("repairMarks");
        QCOMPARE(window.textOf("repairTitle"), "Is this a chair?");
        window.click("partUnsure");
        finish(window, "applyRepair");
        QCOMPARE(instancesOf(window, "desk").size(), 2);
    }

    void takesInADamagedCopy()
    {
        Driver window;
        openOffice(window);
        window.click(window.find<QTreeView>("concepts"), window.rowOf("chair"));
        window.click("damagedCopies");
        QCOMPARE(window.find<QAbstractButton>("correctInstance")->text(), "This Is One Too…");
        window.click("correctInstance");
        finish(window, "applyRepair");
        QCOMPARE(instancesOf(window, "chair").size(), 4);
    }

    void takesInObjectsMarkedInTheScene()
    {
        Driver window;
        openOffice(window);
        window.click(window.find<QTreeView>("concepts"), window.rowOf("chair"));
        QTRY_VERIFY_WITH_TIMEOUT(window.find<QAction>("play")->text() != "Pause", 60'000);
        window.click("markExample");
        auto *view = window.find<GraphView>();
        for (const char *object : {"s4", "l4"})
            QTest::mouseClick(view, Qt::LeftButton, {}, view->screenPosition(atom(object)).toPoint());
        window.photograph("repair_marking");
        window.click("markedIsOneToo");
        finish(window, "applyRepair");
        QVERIFY(instancesOf(window, "chair").contains("chair: l4 s4"));
        QVERIFY(instancesOf(window, "chair").contains("chair: b2 l2 s2"));
    }

    void repairsATheoryFromAnExampleOfItsTask()
    {
        Driver window;
        window.open(examplePath("parcels.pl"));
        window.click("learnRules");
        const Library learned = window.library();
        auto *examples = window.find<QAbstractItemView>("examples");
        window.click(examples, examples->model()->index(0, 0));
        window.click("exampleIs");
        QCOMPARE(window.textOf("repairTitle"), "There is nothing to repair");
        finish(window, "closeRepair");
        window.click("exampleIsNot");
        window.photograph("repair_rule", window.find<RepairDialog>());
        finish(window, "applyRepair");
        QVERIFY(window.library() != learned);
        QCOMPARE(window.workbench().state().marks.size(), 1U);
        QVERIFY(wrongMarks(window.workbench().state()).empty());
        QVERIFY(window.find<QLabel>("theoryChanged")->isVisible());
        window.photograph("repair_rules_page");
    }
};

MENO_TEST(RepairWindowTest)

#include "repair_window_test.moc"
