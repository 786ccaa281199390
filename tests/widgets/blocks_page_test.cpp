#include "core/blocks/block_scene.h"
#include "core/formats/minecraft_file.h"
#include "tests/widgets/teaching_driver.h"
#include "widgets/blocks/block_canvas.h"
#include "widgets/common/instance_picture.h"

#include <QLineEdit>
#include <QListWidget>

using namespace meno;
using namespace meno::test;

class BlocksPageTest : public QObject
{
    Q_OBJECT

    static void drag(Driver &window, const BlockPainter::Point &from, const BlockPainter::Point &to,
                     Qt::MouseButton button = Qt::LeftButton)
    {
        auto *canvas = window.find<BlockCanvas>();
        const QPoint end = canvas->spotOf(to).toPoint();
        QTest::mousePress(canvas, button, {}, canvas->spotOf(from).toPoint());
        QTest::mouseRelease(canvas, button, {}, end);
        window.settle();
    }

    static void press(Driver &window, Qt::Key key, int times = 1, Qt::KeyboardModifier modifier = Qt::NoModifier)
    {
        while (times-- > 0)
            QTest::keyClick(window.find<BlockCanvas>(), key, modifier);
        window.settle();
    }

    static QString chosenParse(Driver &window) { return window.find<QListWidget>("parses")->currentItem()->text(); }

    static void teach(Driver &window, const QString &name)
    {
        window.find<QLineEdit>("blocksName")->setText(name);
        window.click("teachBlocks");
    }

private Q_SLOTS:
    void anEllIsBuiltTaughtUsedAsAPartAndBuiltAgain()
    {
        TeachingDriver window;
        window.photograph("blocks_start");
        window.click("buildBlocks");
        QCOMPARE(window.page(), MainWindow::Page::Blocks);
        window.photograph("blocks_empty");
        drag(window, {98.5, 1, 101.5}, {101.5, 1, 101.5});
        press(window, Qt::Key_2);
        drag(window, {98.5, 2, 101.5}, {98.5, 4, 101.5});
        QCOMPARE(chosenParse(window), "A row of 4 and a tower of 3");
        teach(window, "row");
        QVERIFY(window.messages().contains("another name"));
        window.find<MessageBar>()->dismiss();
        teach(window, "ell");
        QCOMPARE(window.page(), MainWindow::Page::Teach);
        window.photograph("blocks_lesson");

        window.showPage(MainWindow::Page::Blocks);
        window.settle();
        QCOMPARE(window.textOf("blocksVerdict"), "This is an ell");
        drag(window, {102.5, 1, 101.5}, {103.5, 1, 101.5});
        drag(window, {103.5, 2, 101.5}, {103.5, 4, 101.5});
        QCOMPARE(chosenParse(window), "Two ells of 3×4");
        window.find<QLineEdit>("blocksName")->setText("cup");
        window.photograph("blocks");

        window.click("buildKnown");
        window.type("height", "1");
        QVERIFY(window.textOf("realiseTrouble").contains("height = 1"));
        window.type("height", "7");
        window.photograph("realise", window.find<QWidget>("instancePlan")->window());
        window.click("keepInstance");
        QCOMPARE(blocks::boundsOf(window.find<BlockCanvas>()->structure()).size[blocks::Y], 7);
        QCOMPARE(window.textOf("blocksVerdict"), "This is an ell");
    }

    void aTaughtEllIsAPartOfTheNextLesson()
    {
        TeachingDriver window;
        window.click("buildBlocks");
        drag(window, {98.5, 1, 101.5}, {101.5, 1, 101.5});
        drag(window, {98.5, 2, 101.5}, {98.5, 4, 101.5});
        teach(window, "ell");
        window.teach(TeachingDriver::among({}));
        window.photograph("blocks_outcome");
        window.click("nextLesson");
        drag(window, {97.5, 1, 101.5}, {102.5, 1, 101.5});
        drag(window, {97.5, 2, 101.5}, {97.5, 4, 101.5});
        drag(window, {102.5, 2, 101.5}, {102.5, 4, 101.5});
        teach(window, "cup");
        QCOMPARE(window.clause().count("ell("), 2);
        const auto isEven = [](const QString &sentence) {
            return sentence.contains("add up") ||
                   (sentence.contains("height") && sentence.contains("equal") && !sentence.contains("width"));
        };
        window.tick(isEven);
        window.photograph("teach");
        window.answer(isEven);
        window.photograph("blocks_second");
        window.teach(isEven);
        QVERIFY(window.textOf("outcomeSentence").startsWith("Two ells."));
    }

    void aSecondShapeOfTheSameNameCanJoinTheLesson()
    {
        TeachingDriver window;
        window.click("buildBlocks");
        drag(window, {98.5, 1, 101.5}, {101.5, 1, 101.5});
        drag(window, {98.5, 2, 101.5}, {98.5, 4, 101.5});
        teach(window, "ell");
        window.state("width equals height");
        window.trigger("buildExample");
        drag(window, {97.5, 1, 101.5}, {102.5, 1, 101.5});
        drag(window, {97.5, 2, 101.5}, {97.5, 3, 101.5});
        QCOMPARE(window.textOf("blocksVerdict"), "What Meno sees");
        window.click("teachBlocks");
        window.photograph("namesake", window.find<QWidget>("joinLesson")->window());
        window.click("joinLesson");
        QVERIFY(window.textOf("contradiction").contains("not true of an example"));
        window.photograph("blocks_further");
        window.showPage(MainWindow::Page::Blocks);
        window.settle();
        QCOMPARE(window.textOf("blocksVerdict"), "This is an ell");
    }

    void anEllOfTheCorpusRecognisesAnother()
    {
        SKIP_WITHOUT_DATA();
        TeachingDriver window;
        window.open(dataPath("blocks/C32.xml"));
        window.photograph("c32");
        teach(window, "ell");
        window.photograph("c32_lesson");
        window.teach(TeachingDriver::among({}));
        window.open(dataPath("blocks/C38.xml"));
        QCOMPARE(window.textOf("blocksVerdict"), "This is an ell");
    }

    void theKeysBuildAndEveryEditIsARevision()
    {
        Driver window;
        window.click("buildBlocks");
        const blocks::Structure &structure = window.find<BlockCanvas>()->structure();
        press(window, Qt::Key_Right, 2, Qt::ShiftModifier);
        press(window, Qt::Key_PageUp);
        press(window, Qt::Key_Space);
        QCOMPARE(chosenParse(window), "A row of 3 and a tower of 1");
        press(window, Qt::Key_P);
        press(window, Qt::Key_1);
        press(window, Qt::Key_Space);
        QCOMPARE(structure.at({100, 2, 100}), blocks::Colour::Red);
        press(window, Qt::Key_Delete);
        drag(window, {99.5, 2, 100.5}, {99.5, 2, 100.5}, Qt::RightButton);
        QVERIFY(window.textOf("blocksAdvice").contains("2 structures"));
        window.workbench().undo();
        window.workbench().undo();
        QCOMPARE(structure.size(), 4U);

        const Folder folder;
        const blocks::Structure before = structure;
        window.workbench().exportBlocks(window.selection().scene()->input->scene, folder.filePath("out.xml"));
        QCOMPARE(readMinecraftFile({"out.xml", contentOf(folder.filePath("out.xml")).toStdString()}), before);
        const QString session = window.sessionPath();
        window.workbench().newSession();
        window.open(session);
        QCOMPARE(window.page(), MainWindow::Page::Blocks);
        QCOMPARE(structure, before);
    }

    void aCorpusFileOpensOnTheBoard()
    {
        SKIP_WITHOUT_DATA();
        Driver window;
        window.open(dataPath("blocks/C24.xml"));
        QCOMPARE(window.find<BlockCanvas>()->structure().size(), 46U);
        press(window, Qt::Key_Q);
        window.photograph("blocks_corpus");
        window.showPage(MainWindow::Page::Discover);
        window.photograph("blocks_discover");
        QCOMPARE(window.messages(), "");
    }

    void aPictureNeedsFactsOfBlocks()
    {
        const Terms facts = goals("height(s, 4), has_as_its_1_part(s, t), tower(t)");
        QVERIFY(instancePainting("blocks", facts));
        QVERIFY(!instancePainting("blocks", goals("height(s, 4)")));
    }
};

MENO_TEST(BlocksPageTest)
#include "blocks_page_test.moc"
