#include "tests/support/buildings.h"
#include "tests/support/fixtures.h"
#include "tests/support/programs.h"

using namespace meno;
using namespace meno::test;

class FloorExperimentsTest : public QObject
{
    Q_OBJECT

    struct Office
    {
        std::vector<plane::Bounds> rooms;
        FloorMap building;

        explicit Office(int seed)
        {
            Random random(seed);
            building = randomOffice(random, &rooms);
        }

        /// With each floor cell in the grey of what it is.
        std::string picture(char room, char hallway, char doorway) const
        {
            std::string bytes = pictureOf(building);
            auto pixel = bytes.end() - building.cells.count();
            for (int y = building.cells.height - 1; y >= 0; --y) {
                const double fromMiddle = std::abs(building.centreOf({0, y}).y - 6.2);
                const char other = fromMiddle < 1 ? hallway : doorway;
                std::replace(pixel, pixel + building.cells.width, '\xff', fromMiddle > 1.2 ? room : other);
                pixel += building.cells.width;
            }
            return bytes;
        }
    };

private Q_SLOTS:
    void spacesAreScoredAgainstTheTrueRooms()
    {
        const Folder folder;
        const Office office(1);
        folder.write("a.pgm", pictureOf(office.building));
        folder.write("a_gt_segmentation.pgm", office.picture('\xff', '\xff', 0));
        const QString plot = folder.filePath("plot.svg");
        const QJsonArray maps =
            cli({"experiment", "spaces", folder.path(), "--json", "--plot", plot}).json()["maps"].toArray();
        QCOMPARE(maps.size(), 1);
        QCOMPARE(maps[0]["rooms"].toInt(), std::ssize(office.rooms) + 1);
        QVERIFY(maps[0]["precision"].toDouble() > 0.97 && maps[0]["recall"].toDouble() > 0.97);
        QVERIFY(contentOf(plot).contains("Published"));

        folder.write("a_gt_segmentation.pgm", pictureOf(buildingOf({{1, 1, 2, 2}})));
        QVERIFY(cli({"experiment", "spaces", folder.path()}).err.contains("not of the same size"));
    }

    void labelsArePairedOnTheOtherMapsOnly()
    {
        const Folder folder;
        for (const int seed : {1, 2, 3})
            folder.write(u"%1.pgm"_qs.arg(seed), Office(seed).picture(77, 115, '\xb3'));
        folder.write("swapped.pgm", Office(4).picture(115, 77, '\xb3'));
        folder.write("unlabelled.pgm", pictureOf(Office(5).building));
        const QJsonArray rows = cli({"experiment", "places", folder.path(), "--json"}).json()["labels"].toArray();
        QCOMPARE(rows.size(), 8);
        QVERIFY(rows[0]["label"] == "room" && rows[0]["precision"].toDouble() > 0.97 &&
                rows[0]["recall"].toDouble() > 0.97);
        QVERIFY(rows[6]["map"] == "swapped" && rows[6]["recall"].toDouble() < 0.05);
    }

    void aFolderWithoutMapsIsExplained()
    {
        const Folder folder;
        QVERIFY(cli({"experiment", "spaces", folder.path()}).err.contains("X_gt_segmentation.png"));
        QVERIFY(cli({"experiment", "places", folder.path()}).err.contains("fewer than two labelled maps"));
        QVERIFY(cli({"experiment", "places", folder.filePath("none")}).err.contains("not a folder"));
    }
};

MENO_TEST(FloorExperimentsTest)
#include "floor_experiments_test.moc"
