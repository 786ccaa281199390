#include "core/formats/png_file.h"
#include "core/vessels/simulation.h"
#include "tests/widgets/driver.h"
#include "widgets/vessels/vessels_dialog.h"

#include <QAction>
#include <QListWidget>
#include <QPlainTextEdit>
#include <QSpinBox>

using namespace meno;
using namespace meno::test;

class VesselsDialogTest : public QObject
{
    Q_OBJECT

    static void awaitEnabled(const Driver &window, const char *button)
    {
        QTRY_VERIFY_WITH_TIMEOUT(window.find<QAbstractButton>(button)->isEnabled(), 120'000);
    }

private Q_SLOTS:
    void generalisesTheSimulatedPictures()
    {
        Driver window;
        window.find<QAction>("traceVessels")->trigger();
        window.photograph("vessels_empty", window.find<VesselsDialog>());
        window.click("addSimulated");
        awaitEnabled(window, "keepVesselScene");
        QCOMPARE(window.find<QListWidget>("vesselPictures")->count(), 21);
        QVERIFY(window.find<QPlainTextEdit>("vesselFacts")->toPlainText().startsWith("segment(mb1_1,mb1,n,"));

        window.click("generaliseVessels");
        awaitEnabled(window, "keepVesselConcept");
        QTRY_COMPARE(window.textOf("vesselStatus"), "It covers 10 of 10 examples and 0 of 11 counter-examples.");
        QCOMPARE(window.textOf("vesselWords"), "It starts towards the north. It is widest at its root. It is darkest "
                                               "at its root. Branches on the left: 2. Branches on the right: 2.");
        window.photograph("vessels", window.find<VesselsDialog>());

        window.click("removePicture");
        QVERIFY(!window.find<QAbstractButton>("keepVesselConcept")->isEnabled());
        window.click("generaliseVessels");
        awaitEnabled(window, "keepVesselConcept");
        window.click("keepVesselConcept");
        QTRY_COMPARE_WITH_TIMEOUT(window.workbench().state().scenes.size(), 20, 120'000);
        window.settle();
        QCOMPARE(mapped(window.library().concepts(), &Concept::name), std::vector<std::string>{"artery"});
        window.showConcepts();
        window.photograph("vessels_kept");
    }

    void tracesAPictureThatWasOpened()
    {
        const Folder folder;
        Driver window;
        window.open(folder.write("a.png", pngOf(vessels::simulatedPictures(2, 1, 0)[0].picture).toStdString()));
        window.photograph("vessels_offer", window.find<QAbstractButton>("traceInstead")->window());
        window.click("traceInstead");
        awaitEnabled(window, "keepVesselScene");

        window.find<QSpinBox>("vesselThreshold")->setValue(250);
        QTRY_VERIFY(window.textOf("vesselTrouble").startsWith("a.png: No line stands out"));
        QVERIFY(!window.find<QAbstractButton>("keepVesselScene")->isEnabled());
        window.find<QSpinBox>("vesselThreshold")->setValue(30);
        awaitEnabled(window, "keepVesselScene");
        QCOMPARE(window.textOf("vesselTrouble"), "");

        window.click("keepVesselScene");
        QVERIFY(contains(window.workbench().state().scenes.at(0).input->scene.facts, term("left_branches(mb1, 2)")));
    }
};

MENO_TEST(VesselsDialogTest)
#include "vessels_dialog_test.moc"
