#include "core/formats/carmen_log.h"
#include "core/formats/map_file.h"
#include "core/formats/route_file.h"
#include "core/formats/text_file.h"
#include "tests/support/fixtures.h"

#include <numbers>

using namespace meno;
using namespace meno::test;

class SiteFilesTest : public QObject
{
    Q_OBJECT

    Folder m_folder;

    FloorMap rosMap(const std::string &yaml, const Work &work = {})
    {
        m_folder.write("tiny.pgm", "P2\n# a comment\n3 2\n255\n0 205 254\n89 90 206\n");
        return readRosMap(m_folder.write("tiny.yaml", yaml).toStdString(), 0, work);
    }

    static std::string lettersOf(const FloorMap &map)
    {
        const auto letters = mapped(map.cells.values, [](Ground ground) { return "?.#"[static_cast<int>(ground)]; });
        return {letters.begin(), letters.end()};
    }

private Q_SLOTS:
    void readsARosMapFromTheBottomUp()
    {
        const FloorMap map = rosMap("image: tiny.pgm\nresolution: 0.5\norigin: [-1, 2.5, 0]\n");
        QCOMPARE(lettersOf(map), "#?.#?.");
        QCOMPARE(map.centreOf({2, 1}), (Spot{0.25, 3.25}));
        QCOMPARE(lettersOf(rosMap("image: 'tiny.pgm'\r\nresolution: 1\r\nnegate: true\r\n")), "??#.##");
        QCOMPARE(lettersOf(rosMap("image: tiny.pgm\nresolution: 1\nnegate: 0\nfree_thresh: 0.25")), "#?.#..");
    }

    void namesWhatIsWrongWithARosMap_data()
    {
        QTest::addColumn<QString>("yaml");
        QTest::addColumn<QString>("error");
        QTest::newRow("no scale") << "image: tiny.pgm"
                                  << "tiny.yaml: The map has no scale";
        QTest::newRow("zero") << "image: tiny.pgm\nresolution: 0"
                              << "tiny.yaml:2: The value of resolution";
        QTest::newRow("comma") << "image: tiny.pgm\nresolution: 0,05"
                               << "tiny.yaml:2: The value of resolution";
        QTest::newRow("lost") << "resolution: 1\nimage: gone.pgm"
                              << "tiny.yaml:2: The map's image, gone.pgm, is missing";
        QTest::newRow("no image") << "resolution: 1"
                                  << "names no image";
        QTest::newRow("empty") << ""
                               << "names no image";
        QTest::newRow("text") << "image: tiny.yaml\nresolution: 1"
                              << "not a picture";
        QTest::newRow("origin") << "image: tiny.pgm\nresolution: 1\norigin: 3"
                                << "tiny.yaml:3: The origin";
        QTest::newRow("syntax") << "image: tiny.pgm\norigin: [1, 2}\n"
                                << "tiny.yaml:2: This is not valid YAML";
    }

    void namesWhatIsWrongWithARosMap()
    {
        QFETCH(QString, yaml);
        QFETCH(QString, error);
        const QString said = errorFrom([&] { rosMap(yaml.toStdString()); });
        QVERIFY2(said.contains(error), qPrintable(said));
    }

    void takesThePaperOfAPictureAsFloor()
    {
        const auto read = [&](const std::string &content, double resolution = 1) {
            return readFloorPicture(m_folder.write("plan.pgm", content).toStdString(), resolution);
        };
        QCOMPARE(lettersOf(read("P2 4 1 255 255 251 250 0\n")), "..##");
        QCOMPARE(lettersOf(read("P2 4 1 255 240 240 205 0\n")), "..##");
        QCOMPARE(lettersOf(read("P2 2 1 255 205 0\n")), "##");
        QVERIFY(errorFrom([&] { read("P2 1 1 255 255\n", 0); }).contains("no scale"));
        QVERIFY(errorFrom([&] { read("P5 9 9 255 abc"); }).contains("damaged"));
        QVERIFY(errorFrom([&] { read("P5 30000 30000 255 abc"); }).contains("million pixels"));
    }

    void pointsBeamsAsCarmenDoes()
    {
        const auto scans = readCarmenLog("a.log", "# log\nODOM 0 0 0\nFLASER 3 1 81.83 2 10 20 0 0 0 0 1 host 1\n"
                                                  "FLASER 2 1 2 0 0 1.5707963267949\n");
        QCOMPARE(scans.size(), 2U);
        const auto isAt = [](Spot a, Spot b) { return std::hypot(a.x - b.x, a.y - b.y) < 1e-6; };
        QVERIFY(std::ranges::equal(scans[0].returns(), Outline{{10, 19}, {10, 22}}, isAt));
        QVERIFY(std::ranges::equal(scans[1].returns(), Outline{{1, 0}, {0, 2}}, isAt));
        QCOMPARE(readCarmenLog("again", carmenText(scans)), scans);
    }

    void learnsTheLimitOfAShortLaser()
    {
        const auto scans = readCarmenLog("a.log", repeated("FLASER 3 8.191 2.# 8.191 0 0 0\n", 9));
        QCOMPARE(scans[0].returns().size(), 1U);
    }

    void keepsTheWholeScansOfALogCutAnywhere()
    {
        const std::string whole = "FLASER 2 1.25 2.25 10.5 20.5 0.125 0 0 0 1 host 1\n";
        const std::size_t poseEnd = whole.find(" 0 0 0");
        for (std::size_t length = 7; length < whole.size(); ++length) {
            Warnings warnings;
            const auto scans = readCarmenLog("cut.log", whole + whole.substr(0, length), warnings.work());
            QCOMPARE(scans.size(), length > poseEnd ? 2U : 1U);
            QCOMPARE(scans.back(), scans.front());
            QCOMPARE(warnings.texts.filter("cut.log:2:").size(), length > poseEnd ? 0 : 1);
        }
        QVERIFY(errorFrom([] { readCarmenLog("a.log", "ODOM 1 2 3\n"); }).contains("no laser scans"));
        QVERIFY(errorFrom([] { readCarmenLog("a.log", "\nFLASER 2 1 x 0 0 0\n"); }).contains("a.log:2: \"x\""));
    }

    void readsTheRealLogs()
    {
        SKIP_WITHOUT_DATA();
        const auto scans = readCarmenLog("intel", readTextFile(dataPath("laser/intel-corrected.log.gz").toStdString()));
        QCOMPARE(scans.size(), 910U);
        QCOMPARE(scans[0].ranges.size(), 180U);
    }

    void readsRoutes()
    {
        const Outline route{{1.5, -2}, {3, 4.25}};
        for (const char *text : {"x,y\n1.5,-2\n3,4.25\n", "# stops\n1.5 -2\n\n3, 4.25, 0", "x;y\n1,5;-2\n3;4,25\n;\n"})
            QCOMPARE(readRoute("route", text), route);
        QCOMPARE(readRoute("trail", trailText({{route[0], std::numbers::pi}, {route[1], 0}})), route);
        QVERIFY(errorFrom([] { readRoute("route", "1,2\nthree,4"); }).startsWith("route:2:"));
        QVERIFY(errorFrom([] { readRoute("route", "x,y\n"); }).contains("no stops"));
        QVERIFY(errorFrom([] { readRoute("route", "y,x\n1,2"); }).startsWith("route:1:"));
        QVERIFY(errorFrom([] { readRoute("route", "1,2\n#DIV/0!,4"); }).startsWith("route:2:"));
    }
};

MENO_TEST(SiteFilesTest)
#include "site_files_test.moc"
