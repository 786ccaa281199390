#include "tests/support/workshop.h"
#include "tests/widgets/driver.h"
#include "widgets/discover/relation_list.h"
#include "widgets/graph/graph_view.h"
#include "widgets/lattice/lattice_view.h"
#include "widgets/library/choice_dialog.h"
#include "widgets/teaching/option_button.h"

#include <QDoubleSpinBox>
#include <QLineEdit>
#include <QMenu>
#include <QToolButton>

using namespace meno;
using namespace meno::test;

class SteeringWindowTest : public QObject
{
    Q_OBJECT

    static void choose(Driver &window, const QString &name)
    {
        window.click(window.find<QTreeView>("concepts"), window.rowOf(name));
    }

    static QListWidget *listOpenedBy(Driver &window, const char *action)
    {
        QCoreApplication::sendPostedEvents(nullptr, QEvent::DeferredDelete);
        window.find<QAction>(action)->trigger();
        return window.find<ChoiceDialog>()->findChild<QListWidget *>();
    }

    static QMenu *openSettings(Driver &window)
    {
        QMenu *menu = window.find<QToolButton>("settings")->menu();
        menu->popup(window.mapToGlobal(QPoint(600, 60)));
        return menu;
    }

private Q_SLOTS:
    void theListIsInTheOrderOfRank()
    {
        Driver window;
        window.open(examplePath("reading_room.pl"));
        const std::vector<const Concept *> ranked = window.library().ranked();
        QVERIFY(ranked.size() > 2);
        for (const int row : indices(ranked.size()))
            QCOMPARE(window.rowOf(QString::fromStdString(ranked[row]->name)).row(), row);
    }

    void groupsAreMergedSplitAndBroughtBack()
    {
        const Folder folder;
        Driver window;
        window.open(workshopSession(folder));
        const Library before = window.library();
        choose(window, "four");
        QVERIFY(!window.find<QAction>("split")->isEnabled());
        QListWidget *others = listOpenedBy(window, "merge");
        QVERIFY(!window.find<QAbstractButton>("confirm")->isEnabled());
        others->findItems("three", Qt::MatchStartsWith).at(0)->setSelected(true);
        window.photograph("merge", others->window());
        window.click("confirm");
        QCOMPARE(window.textOf("sentence"), "A top on 3 or more legs.");
        QCOMPARE(window.find<QLineEdit>("conceptName")->text(), "four");
        QCOMPARE(window.find<GraphView>()->presentation().lit.size(), 8);
        window.photograph("star");

        QListWidget *subgraphs = listOpenedBy(window, "split");
        subgraphs->item(1)->setCheckState(Qt::Checked);
        window.photograph("split", subgraphs->window());
        window.click("confirm");
        QCOMPARE(window.textOf("sentence"), "A top and three legs. The top is on the three legs.");
        QCOMPARE(window.messages(), "");

        window.workbench().undo();
        window.workbench().undo();
        QVERIFY(window.library() == before);
    }

    void damagedCopiesAreShownApart()
    {
        const Folder folder;
        Driver window;
        window.open(workshopSession(folder));
        choose(window, "lamp");
        QVERIFY(!window.find<QAbstractButton>("damagedCopies")->isVisible());
        choose(window, "three");
        QCOMPARE(window.find<QAbstractButton>("damagedCopies")->text(), "Damaged copies here: 1");
        window.click("damagedCopies");
        QCOMPARE(window.find<QTreeView>("concepts")->currentIndex().data(), "Damaged copies");
        QCOMPARE(window.find<GraphView>()->presentation().lit.size(), 1);
        window.photograph("damaged");

        window.open(folder.write("other.pl", "cat(c). mat(m). on(c,m)."));
        QCOMPARE(window.find<QTreeView>("concepts")->currentIndex().data(), "three");
    }

    void teachMoreNarrowsADiscoveredConcept()
    {
        const Folder folder;
        Driver window;
        window.open(workshopSession(folder));
        choose(window, "three");
        window.click("next");
        window.click("teachMore");
        QCOMPARE(window.page(), MainWindow::Page::Teach);
        window.click(window.findChild<OptionButton *>());
        window.photograph("teach_more");
        window.click("choose");
        QCOMPARE(window.textOf("sentence").section(". ", -1), "The height of the top is always 70.");
        QCOMPARE(window.rowOf("three").siblingAtColumn(1).data(), 4);
    }

    void teachMoreBeginsAgainOnATaughtConcept()
    {
        Driver window;
        window.open(examplePath("ell.pl"));
        window.showConcepts();
        window.click("teachMore");
        QCOMPARE(window.workbench().state().lessons.size(), 1);
        window.click("finish");
        window.click("teachMore");
        QCOMPARE(window.messages(), "");
        QCOMPARE(window.workbench().state().lessons.size(), 2);
        QVERIFY(window.textOf("questionTitle").endsWith('?'));
    }

    void aRelationThatIsUntickedTakesNoPart()
    {
        Driver window;
        window.workbench().setDiscoversOnOpening(false);
        window.open(examplePath("reading_room.pl"));
        QMenu *menu = openSettings(window);
        QListWidgetItem *behind = window.find<RelationList>()->findItems("behind", Qt::MatchExactly).at(0);
        behind->setCheckState(Qt::Unchecked);
        window.photograph("discovery_settings", menu);
        window.workbench().undo();
        QCOMPARE(behind->checkState(), Qt::Checked);
        window.workbench().redo();
        menu->close();

        window.click("findConcepts");
        QVERIFY(!window.library().concepts().empty());
        for (const Concept &each : window.library().concepts())
            QCOMPARE(each.clauseText().find("behind("), std::string::npos);
        QVERIFY(!window.find<QLabel>("outOfDate")->isVisible());
    }

    void theThresholdsAreSettings()
    {
        Driver window;
        const auto set = [&](const QString &name, double value) {
            for (const QLabel *each : window.findChildren<QLabel *>()) {
                if (each->text() == name)
                    qobject_cast<QDoubleSpinBox *>(each->buddy())->setValue(value);
            }
        };
        set("Share that may differ", 0.2);
        set("Share of the group's names", 0.5);
        set("Or at most this many edits", 1);
        QVERIFY((window.workbench().discoverySettings() ==
                 DiscoverySettings{.thresholds = {.commonLiterals = 0.5, .matchCost = 1}, .threshold = 0.2}));
    }

    void theLatticeFollowsTheLibraryAndItsCardsCanBeClicked()
    {
        const Folder folder;
        Driver window;
        window.open(workshopSession(folder));
        window.showPage(MainWindow::Page::Lattice);
        window.settle();
        auto *view = window.find<LatticeView>();
        const auto &cards = view->drawing().cards();
        QCOMPARE(cards.size(), 4);
        const auto lit = std::ranges::find(cards, "lit", &LatticeDrawing::Card::name);
        QTest::mouseClick(view, Qt::LeftButton, {}, view->toScreen().map(lit->area.center()).toPoint());
        QCOMPARE(window.selection().chosenConcept()->name, "lit");
        window.click("reject");
        QCOMPARE(cards.size(), 3);
    }

    void theLatticeOfRealMoleculesFitsTheView()
    {
        SKIP_WITHOUT_DATA();
        Driver window;
        window.open(dataPath("facts/molecules/aromatics.pl"));
        window.showPage(MainWindow::Page::Lattice);
        window.settle();
        window.photograph("lattice");
        const auto *view = window.find<LatticeView>();
        QCOMPARE(view->drawing().cards().size(), window.library().concepts().size());
        QVERIFY(QRectF(view->rect()).contains(view->toScreen().mapRect(view->drawing().bounds())));
    }
};

MENO_TEST(SteeringWindowTest)
#include "steering_window_test.moc"
