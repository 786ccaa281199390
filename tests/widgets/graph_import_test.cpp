#include "tests/widgets/driver.h"
#include "widgets/workbench/table_dialog.h"

#include <QCheckBox>
#include <QComboBox>
#include <QFileDialog>
#include <QMimeData>
#include <QPushButton>
#include <QTableWidget>
#include <QTimer>

using namespace meno;
using namespace meno::test;

class GraphImportTest : public QObject
{
    Q_OBJECT

    static void choose(Driver &window, const char *name, const QString &item)
    {
        auto *box = window.find<TableDialog>()->findChild<QComboBox *>(name);
        QTest::keyClick(box, Qt::Key_Home);
        for (int step = 0; step < box->count() && box->currentText() != item; ++step)
            QTest::keyClick(box, Qt::Key_Down);
        QCOMPARE(box->currentText(), item);
    }

    static void tick(Driver &window, const char *name)
    {
        auto *box = window.find<QCheckBox>(name);
        QTest::mouseClick(box, Qt::LeftButton, {}, {6, box->height() / 2});
    }

    static const Scene &sceneIn(Driver &window) { return window.workbench().state().scenes.at(0).input->scene; }

private Q_SLOTS:
    void aTableIsPreviewedAndReadAsChosen()
    {
        const Folder folder;
        Driver window;
        window.open(folder.write("room.csv", "thing;how;place;kind\n" + repeated("cup#;on;table#;<b>cup", 30)));
        auto *dialog = window.find<TableDialog>();
        QVERIFY(dialog && dialog->isVisible());
        QCOMPARE(window.workbench().state().revision, 0);
        QCOMPARE(window.find<QComboBox>("separator")->currentText(), "Semicolon");

        choose(window, "separator", "Tab");
        QVERIFY(!window.find<QPushButton>("import")->isEnabled());
        choose(window, "separator", "Semicolon");
        tick(window, "header");
        QCOMPARE(dialog->findChild<QTableWidget *>()->rowCount(), 30);
        choose(window, "to", "thing");
        QVERIFY(!window.find<QPushButton>("import")->isEnabled());
        choose(window, "to", "place");
        choose(window, "fromType", "kind");
        QCOMPARE(dialog->findChild<QLabel *>("summary")->text(), "First row: cup1 (<b>cup) — on → table1");
        if (const QString pictures = qEnvironmentVariable("MENO_SCREENSHOTS"); !pictures.isEmpty())
            QVERIFY(dialog->grab().save(pictures + "/import.png"));

        tick(window, "directed");
        window.click("import");
        QCOMPARE(window.page(), MainWindow::Page::Discover);
        QCOMPARE(sceneIn(window).facts.size(), 90);
        QVERIFY(contains(sceneIn(window).facts, term("'<b>cup'(cup1)")));
        QVERIFY(sceneIn(window).declaredSymmetric.contains("on"));
    }

    void cancellingLeavesTheSessionAlone()
    {
        const Folder folder;
        Driver window;
        window.open(folder.write("empty.csv", ""));
        QVERIFY(!window.find<QPushButton>("import")->isEnabled());
        window.click(window.find<TableDialog>()->findChild<QPushButton *>("cancel"));
        QCOMPARE(window.workbench().state().revision, 0);
        QVERIFY(!window.find<QAction>("exportGraph")->isEnabled());
    }

    void aDroppedFolderOpensAndItsGraphExports()
    {
        const Folder folder;
        folder.write("T_A.txt", "1, 2\n2, 1\n");
        folder.write("T_graph_indicator.txt", "1\n1\n");
        Driver window;
        QMimeData data;
        data.setUrls({QUrl::fromLocalFile(folder.path())});
        QDragEnterEvent enter({9, 9}, Qt::CopyAction, &data, Qt::LeftButton, {});
        QDropEvent drop({9, 9}, Qt::CopyAction, &data, Qt::LeftButton, {});
        QCoreApplication::sendEvent(&window, &enter);
        QCoreApplication::sendEvent(&window, &drop);
        window.settle();
        QCOMPARE(sceneIn(window).facts.size(), 3);

        QTimer::singleShot(0, &window, [&] {
            auto *dialog = window.find<QFileDialog>();
            dialog->setDirectory(folder.path());
            static_cast<QDialog *>(dialog)->accept();
        });
        window.find<QAction>("exportGraph")->trigger();
        const QStringList written = QDir(folder.path()).entryList({"*.graphml"});
        QCOMPARE(written.size(), 1);
        QCOMPARE(readGraphFile(folder.filePath(written[0]).toStdString()).graph.edgeCount(), 1);
    }
};

MENO_TEST(GraphImportTest)
#include "graph_import_test.moc"
