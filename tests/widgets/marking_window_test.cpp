#include "tests/widgets/driver.h"
#include "widgets/common/instance_picture.h"
#include "widgets/graph/graph_view.h"

#include <QAction>
#include <QLineEdit>

using namespace meno;
using namespace meno::test;

class MarkingWindowTest : public QObject
{
    Q_OBJECT

    static GraphView *opened(Driver &window, const QString &path)
    {
        window.workbench().setDiscoversOnOpening(false);
        window.open(path);
        [&] { QTRY_VERIFY_WITH_TIMEOUT(window.find<QAction>("play")->text() != "Pause", 60'000); }();
        return window.find<GraphView>();
    }

    static void pick(GraphView *view, std::initializer_list<const char *> objects)
    {
        for (const char *object : objects)
            QTest::mouseClick(view, Qt::LeftButton, {}, view->screenPosition(atom(object)).toPoint());
    }

private Q_SLOTS:
    void teachesAnAcidByClickingItsAtoms()
    {
        const Folder folder;
        Driver window;
        GraphView *view = opened(
            window, folder.write("acids.smi", "CC(=O)Oc1ccccc1C(=O)O aspirin\nCC(C)Cc1ccc(cc1)C(C)C(=O)O ibuprofen\n"));
        window.click("markExample");
        QVERIFY(!window.find<QAbstractButton>("teachMarked")->isEnabled());
        pick(view, {"m1_a1", "m1_a11", "m1_a12", "m1_a13"});
        QTest::keyClicks(window.find<QLineEdit>("markedName"), "acid");
        window.click("teachMarked");
        QVERIFY2(window.messages().contains("between them"), qPrintable(window.messages()));
        window.find<MessageBar>()->hide();

        pick(view, {"m1_a1"});
        QCOMPARE(view->presentation().marked.size(), 4U); // With the hydrogen of OH.
        window.photograph("marking");
        window.click("teachMarked");
        QCOMPARE(instancesIn(window.workbench().state().scenes[0].input->scene, window.library()),
                 QStringList({"acid: m1_a11 m1_a12 m1_a13 m1_a21", "acid: m2_a13 m2_a14 m2_a15 m2_a33"}));
        QVERIFY(view->presentation().marked.empty());
        QCOMPARE(window.textOf("outcomeTitle"), "I have learned “acid”");
        window.photograph("molecule_lesson");
        QCOMPARE(window.find<QAbstractButton>("showInstances")->text(), "Show in the Scene (2)");
        window.click("showInstances");
        QCOMPARE(window.page(), MainWindow::Page::Discover);
    }

    void aDragWithShiftMarksInAnyScene()
    {
        const Folder folder;
        Driver window;
        GraphView *view = opened(window, folder.write("desk.pl", "lamp(l). desk(d). on(l, d). height(d, 70)."));
        QTest::mousePress(view, Qt::LeftButton, Qt::ShiftModifier, {1, 1});
        QTest::mouseMove(view, view->rect().bottomRight());
        QTest::mouseRelease(view, Qt::LeftButton, Qt::ShiftModifier, view->rect().bottomRight());
        QTest::keyClicks(window.find<QLineEdit>("markedName"), "lit desk");
        QTest::keyClick(window.find<QLineEdit>("markedName"), Qt::Key_Return);
        window.settle();
        QVERIFY(window.library().named("lit desk"));
        QCOMPARE(window.workbench().state().lessons.size(), 1U);
    }

    void aPictureShowsTheAtomsOfKnownParts()
    {
        Library library;
        library.put(library.draft("hydroxyl", Origin::Taught,
                                  {{prolog::readClause("hydroxyl(O) :- oxygen(O), single_bond(O, H), hydrogen(H)."),
                                    {"O", "H"},
                                    {"single_bond"}}}));
        const auto picture = [&](const std::string &more) {
            const Terms facts = goals("nitrogen(n), charge(n, 1), oxygen(a), double_bond(n, a), oxygen(o), "
                                      "single_bond(n, o), single_bond(o, n), carbon(c), single_bond(c, n)" +
                                      more);
            return instancePainting("molecules", facts, library);
        };
        QVERIFY(picture({}));
        QVERIFY(imageOf(picture(", hydroxyl(o)")) != imageOf(picture({})));
        QCOMPARE(imageOf(picture(", hydroxyl(o)")), imageOf(picture(", single_bond(o, h), hydrogen(h)")));
        QVERIFY(!picture(", on(cup, table)"));
    }
};

MENO_TEST(MarkingWindowTest)
#include "marking_window_test.moc"
