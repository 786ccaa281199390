#include "sessions/weighing.h"
#include "tests/support/workshop.h"
#include "tests/widgets/driver.h"
#include "widgets/common/picture_view.h"
#include "widgets/weigh/file_picker.h"
#include "widgets/weigh/formula_tree.h"
#include "widgets/weigh/weigh_dialogs.h"

#include <QComboBox>
#include <QLineEdit>
#include <QListWidget>
#include <QTableView>

using namespace meno;
using namespace meno::test;

namespace {

/// Waits for the open dialog to have read its files, and ticks a predicate.
void tick(Driver &window, const QString &predicate)
{
    QTRY_VERIFY(window.find<FilePicker>()->files());
    window.find<QListWidget>("predicates")->findItems(predicate, Qt::MatchExactly).at(0)->setCheckState(Qt::Checked);
}

void go(Driver &window)
{
    window.click("go");
    QTRY_VERIFY(!window.find<WeighDialog>());
    window.settle();
}

QString cellOf(const Driver &window, const QString &object, const QString &property)
{
    const QAbstractItemModel *map = window.find<QTableView>("heatMap")->model();
    const auto sectionOf = [&](const QString &name, Qt::Orientation orientation, int count) {
        return indexOf(
            mapped(indices(count), [&](int section) { return map->headerData(section, orientation).toString(); }),
            name);
    };
    return map
        ->index(sectionOf(object, Qt::Vertical, map->rowCount()),
                sectionOf(property, Qt::Horizontal, map->columnCount()))
        .data()
        .toString();
}

} // namespace

class WeighPageTest : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    void showsTheExampleFromFormulasToStrategies()
    {
        Driver window;
        window.showPage(MainWindow::Page::Weigh);
        window.photograph("weigh-empty");
        window.click("tryThings");
        QTRY_COMPARE_WITH_TIMEOUT(window.workbench().state().revision, 4, 60'000);
        window.settle();
        QCOMPARE(window.messages(), "");
        QCOMPARE(window.find<QComboBox>("steps")->count(), 3);
        QVERIFY(cellOf(window, "chisel", "cut").chopped(1).toInt() > 50);
        QVERIFY(window.textOf("answerSummary").contains("area under the ROC curve is 0.9"));
        QVERIFY(window.find<QTreeWidget>("reasons")->topLevelItemCount() > 2);
        window.photograph("weigh");

        QTest::keyClicks(window.find<QLineEdit>("formulaFilter"), "seat roll");
        QTreeWidgetItemIterator shown(window.find<FormulaTree>("formulas"),
                                      QTreeWidgetItemIterator::NotHidden | QTreeWidgetItemIterator::NoChildren);
        QCOMPARE((*shown)->text(FormulaTree::Sentence), "If an object has kind seat, then the object affords roll.");
        QVERIFY((*shown)->text(FormulaTree::Moved).startsWith("▲"));
        QVERIFY(!*++shown);
        window.find<QLineEdit>("formulaFilter")->clear();

        window.click("showStrategies");
        for (const char *chart : {"weightChart", "marginalChart", "areaChart"})
            QVERIFY(!window.find<PictureView>(chart)->isEmpty());
        window.photograph("weigh-strategies");

        window.click("showAnswers");
        window.click("ask");
        for (const char *property : {"kind: tool", "size: small", "sharp"})
            window.find<QListWidget>("objectForm")
                ->findItems(property, Qt::MatchExactly)
                .at(0)
                ->setCheckState(Qt::Checked);
        window.photograph("weigh-describe", window.find<AskDialog>());
        go(window);
        QVERIFY(cellOf(window, "your object", "cut").chopped(1).toInt() > 50);
    }

    void learnsFromATableAndSaysWhenAnswersAreOutOfDate()
    {
        Driver window;
        window.open(examplePath("things_kitchen.csv"));
        window.click("asObjects");
        tick(window, "affords");
        window.photograph("weigh-batch", window.find<BatchDialog>());
        go(window);
        QCOMPARE(window.page(), MainWindow::Page::Weigh);

        window.click("ask");
        window.find<FilePicker>()->add({examplePath("things_office.csv")});
        tick(window, "affords");
        window.photograph("weigh-ask", window.find<AskDialog>());
        go(window);
        const QString before = cellOf(window, "sofa", "sit on");
        QVERIFY(!before.isEmpty() && !window.find<QWidget>("answersOutOfDate")->isVisible());

        window.click("addBatch");
        window.find<FilePicker>()->add({examplePath("things_garden.csv")});
        tick(window, "affords");
        window.find<QComboBox>("mergeStrategy")->setCurrentIndex(3);
        window.find<QLineEdit>("expression")->setText("w1 + w9");
        window.click("go");
        QVERIFY(window.textOf("problem").contains("w9"));
        window.find<QLineEdit>("expression")->setText("max(w1, w2)");
        go(window);
        window.click("askAgain");
        QVERIFY(cellOf(window, "sofa", "sit on") != before && !window.find<QWidget>("answersOutOfDate")->isVisible());

        window.workbench().undo();
        window.workbench().undo();
        QCOMPARE(cellOf(window, "sofa", "sit on"), before);
        QCOMPARE(window.find<QComboBox>("steps")->count(), 1);
    }

    void namesTheFaultInAFileBeforeAnythingIsLearned()
    {
        const Folder folder;
        Driver window;
        window.open(folder.write("bad.mln", "P(t)\n1 P(x) => Q(x)"));
        QTRY_VERIFY(window.textOf("contents").contains("bad.mln:2: Q is not declared"));
        QVERIFY(!window.find<QAbstractButton>("go")->isEnabled());
    }

    void opensAWeightedModelAndAnswersFromIt()
    {
        const Folder folder;
        Driver window;
        window.open(folder.write("coin.mln", "Heads(flip)\n1 Heads(x)"));
        QTRY_VERIFY(window.find<FilePicker>()->files());
        go(window);
        window.click("askFirst");
        window.find<FilePicker>()->add({folder.write("flips.db", "?Heads(\"<b>\")")});
        tick(window, "heads");
        go(window);
        QCOMPARE(cellOf(window, "<b>", "heads"), "73%");
    }

    void learnsZhusAffordancesFromAlchemysFiles()
    {
        SKIP_WITHOUT_DATA();
        const auto zhu = [](const QString &name) { return dataPath("markov/zhu-affordance/" + name); };
        Driver window;
        window.open(zhu("affordance.mln"));
        window.open(zhu("train.db"));
        tick(window, "has affordance");
        go(window);
        window.click("ask");
        window.find<FilePicker>()->add({zhu("test-evidence.db"), zhu("test-truth.db")});
        tick(window, "has affordance");
        go(window);
        QVERIFY2(window.textOf("answerSummary").contains("curve is 0.98"), qPrintable(window.textOf("answerSummary")));
        window.photograph("weigh-zhu");
    }

    void weighsAConceptOfTheLibrary()
    {
        const Folder folder;
        Driver window;
        window.open(workshopSession(folder));
        window.showPage(MainWindow::Page::Weigh);
        window.click("weighFirst");
        window.find<QComboBox>("weighedConcept")->setCurrentText("three");
        window.photograph("weigh-concept-dialog", window.find<ConceptWeighDialog>());
        go(window);
        QCOMPARE(cellOf(window, "a1, b1, c1, t1", "three"), "95%");
        QCOMPARE(cellOf(window, "v, x, y", "three"), "27%");
        window.photograph("weigh-concept");

        const QString path = window.sessionPath();
        window.workbench().newSession();
        window.open(path);
        QCOMPARE(window.page(), MainWindow::Page::Weigh);
        QCOMPARE(cellOf(window, "v, x, y", "three"), "27%");
    }
};

MENO_TEST(WeighPageTest)
#include "weigh_page_test.moc"
