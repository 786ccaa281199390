#include "core/base/random.h"
#include "sessions/scene_commands.h"
#include "sessions/scene_edits.h"
#include "tests/widgets/driver.h"
#include "widgets/common/exporting.h"
#include "widgets/graph/graph_view.h"
#include "widgets/graph/legend.h"
#include "widgets/scene/placement.h"

#include <QApplication>
#include <QPushButton>
#include <QSvgRenderer>

using namespace meno;
using namespace meno::test;

class SceneDrawingTest : public QObject
{
    Q_OBJECT

    static GraphView *playedIn(Driver &window)
    {
        window.settle();
        [&] { QTRY_VERIFY_WITH_TIMEOUT(window.find<QAction>("play")->text() != "Pause", 60'000); }();
        return window.find<GraphView>();
    }

    static int pixelsOf(QWidget *view, const QColor &colour)
    {
        const QImage image = view->grab().toImage().convertToFormat(QImage::Format_RGB32);
        const auto *pixels = reinterpret_cast<const QRgb *>(image.constBits());
        return static_cast<int>(std::count(pixels, pixels + (image.sizeInBytes() / 4), colour.rgb()));
    }

    static std::string drugs()
    {
        return "CC(=O)Oc1ccccc1C(=O)O aspirin\nCN1C=NC2=C1C(=O)N(C)C(=O)N2C caffeine\nCC(=O)Nc1ccc(O)cc1 paracetamol\n"
               "CC(C)Cc1ccc(cc1)C(C)C(=O)O ibuprofen\nN#Cc1ccc(cc1)[N+](=O)[O-] nitrobenzonitrile\nOC(=O)CCl "
               "chloroacetic acid\n";
    }

private Q_SLOTS:
    void anArcLiesOnTheCircleThroughItsSpots()
    {
        Random random(3);
        for (int round = 0; round < 200; ++round) {
            const double first = random.between(0, 359) * M_PI / 180;
            const double sense = (round % 2 ? 1 : -1) * M_PI / 180;
            const double second = first + (random.between(5, 170) * sense);
            const double third = second + (random.between(5, 170) * sense);
            const auto on = [](double angle) { return Spot{3 + (2 * std::cos(angle)), 2 * std::sin(angle)}; };
            const Figure arc = Figure::of({on(first), on(second), on(third)}, Domain::Shape::Arc, 1);
            for (const QPointF &point : arc.line)
                QVERIFY(std::abs(QLineF(point, {3, 0}).length() - 2) < 1e-6);
            QVERIFY(arc.distanceTo(pointOf(on(second), 1)) < 0.02);
        }
    }

    void verticesInOnePlaceArePushedApart()
    {
        const Layout spread = spreadApart({{0, 0}, {0, 0}, {29, 1}, {500, 500}}, 30);
        QCOMPARE(spread[3], QPointF(500, 500));
        for (const int one : {0, 1, 2})
            QVERIFY(QLineF(spread[one], spread[(one + 1) % 3]).length() > 20);
    }

    void aConceptLightsUpInTheDrawingAndInTheGraph_data()
    {
        QTest::addColumn<QString>("domain");
        for (const char *name : {"polygons", "furniture", "floors", "molecules"})
            QTest::newRow(name) << name;
    }

    void aConceptLightsUpInTheDrawingAndInTheGraph()
    {
        QFETCH(const QString, domain);
        const Folder folder;
        const Domain *drawn = domainNamed(domain.toStdString());
        Driver window;
        window.open(drawn ? folder.write(domain + ".pl", generatedInput(*drawn, {.size = 100}, "")->source)
                          : folder.write("drugs.smi", drugs()));
        GraphView *view = playedIn(window);
        QVERIFY(view->showsDrawing());
        QVERIFY(pixelsOf(view, Theme::current().glow) > 100);
        window.photograph(domain);
        const QImage drawing = view->grab().toImage();

        const Term object = (*window.selection().instancesOf(window.selection().subject()))[0][0];
        window.selection().choose({});
        QCOMPARE(pixelsOf(view, Theme::current().glow), 0);
        QTest::mouseClick(view, Qt::LeftButton, {}, view->screenPosition(object).toPoint());
        QCOMPARE(view->presentation().lit.size(), 1);
        Exporting::saveImage(view, folder.filePath("drawing.svg"));
        QVERIFY(QSvgRenderer(folder.filePath("drawing.svg")).isValid());

        QVERIFY(window.find<Legend>()->isRowHidden(0));
        window.click("showGraph");
        QVERIFY(!window.find<Legend>()->isRowHidden(0));
        QVERIFY(!view->showsDrawing() && view->grab().toImage() != drawing);
        QCOMPARE(view->presentation().marked.size(), 1);
        QVERIFY(pixelsOf(view, Theme::current().glow) > 20);
        window.photograph(domain + "_graph");
    }

    void oddGeometryIsStillShown()
    {
        const Folder folder;
        Driver window;
        window.open(examplePath("cafe.pl"));
        QVERIFY(!window.find<QPushButton>("showDrawing")->isEnabled());
        for (const std::string domain : {"map", "floors", "furniture", "polygons", "molecules"}) {
            window.open(folder.write(QString::fromStdString(domain + ".pl"),
                                     "meno_domain(" + domain +
                                         "). wall(a). leg(b). curve(c). lost(d). size(a, 3).\n"
                                         "single_bond(a, b). double_bond(c, c). meno_outline(a, [[1,1]]).\n"
                                         "meno_outline(b, [[1,1],[1,1]]). meno_outline(c, [[0,0],[4,4],[0,0]]).\n"
                                         "meno_outline(nothing, [[1.0e9,0]]). meno_outline(caption(x, y), [[0,0]])."));
            GraphView *view = playedIn(window);
            QVERIFY(view->showsDrawing());
            QVERIFY(pixelsOf(view, Theme::current().paper) < view->width() * view->height());
        }
    }

    void theDarkPaletteIsFollowed()
    {
        const QPalette light = QApplication::palette();
        const auto restore = qScopeGuard([&] { QApplication::setPalette(light); });
        QApplication::setPalette(QPalette(QColor(0x30, 0x32, 0x36), QColor(0x24, 0x26, 0x2a)));
        const Folder folder;
        Driver window;
        window.open(folder.write("drugs.smi", drugs()));
        GraphView *view = playedIn(window);
        QVERIFY(view->grab().toImage().pixelColor(0, 0).lightness() < 80);
        window.photograph("molecules_dark");
    }

    void atomsArePickedInAStructure()
    {
        GraphView view;
        view.resize(600, 400);
        view.setDiagram(std::make_shared<Diagram>(Diagram::of(readInput({"a.smi", "CCO\nN"})->scene)));
        view.showSteps(INT32_MAX);
        Terms picked;
        connect(&view, &GraphView::objectPicked, this, [&](const Term &object) { picked = {object}; });
        connect(&view, &GraphView::objectsEnclosed, this, [&](const Terms &objects) { picked = objects; });

        QTest::mouseClick(&view, Qt::LeftButton, {}, view.screenPosition(atom("m1_a3")).toPoint() + QPoint(9, 9));
        QCOMPARE(text(picked), "m1_a3");

        const QPoint nitrogen = view.screenPosition(atom("m2_a1")).toPoint();
        const QPoint reach(50, 50);
        QTest::mousePress(&view, Qt::LeftButton, Qt::ShiftModifier, nitrogen + reach);
        QTest::mouseMove(&view, nitrogen - reach);
        QTest::mouseRelease(&view, Qt::LeftButton, Qt::ShiftModifier, nitrogen - reach);
        std::ranges::sort(picked);
        QCOMPARE(text(picked), "m2_a1, m2_a2, m2_a3, m2_a4");
        QCOMPARE(view.screenPosition(atom("m2_a1")).toPoint(), nitrogen);
    }

    void aBadMoleculeIsNamedAndTheRestAreDrawn()
    {
        const Folder folder;
        Driver window;
        window.open(folder.write("a.smi", "O water\nC1CC open ring\nN ammonia\n"));
        QVERIFY2(window.messages().contains("a.smi:2: The molecule “open ring” was skipped"),
                 qPrintable(window.messages()));
        QCOMPARE(playedIn(window)->presentation().positions.size(), 3 + 4);
    }

    void everyMoleculeOfACatalogueIsDrawnOrNamed()
    {
        const QString table = dataPath("molecules/molecules.tsv");
        if (table.isEmpty())
            QSKIP("MENO_DATA is not set.");
        Warnings warnings;
        const auto input = readInputFile(table.toStdString(), {}, warnings.work());
        const auto diagram = std::make_shared<Diagram>(Diagram::of(input->scene));
        QCOMPARE(std::ssize(diagram->geometry->captions) + warnings.texts.size(), 2123);
        QVERIFY(warnings.texts.size() < 20);
        GraphView view;
        view.resize(900, 600);
        view.setDiagram(diagram);
        view.showSteps(INT32_MAX);
        for (int zoom = 0; zoom < 15; ++zoom) {
            QVERIFY(pixelsOf(&view, Theme::current().paper) < view.width() * view.height());
            QTest::keyClick(&view, Qt::Key_Plus);
        }
    }
};

MENO_TEST(SceneDrawingTest)
#include "scene_drawing_test.moc"
