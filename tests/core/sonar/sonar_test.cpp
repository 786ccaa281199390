#include "core/formats/sonar_file.h"
#include "core/sonar/doorway_rooms.h"
#include "core/sonar/ring.h"
#include "core/sonar/trace_facts.h"
#include "sessions/scene_commands.h"
#include "sessions/sonar_commands.h"
#include "tests/support/buildings.h"
#include "tests/support/fixtures.h"

#include <numbers>

using namespace meno;
using namespace meno::test;

class SonarTest : public QObject
{
    Q_OBJECT

    /// One sensor, on a robot that drives 1 m a step. A range of 0 is no echo.
    static SonarTrace traceOf(const std::vector<float> &ranges)
    {
        SonarTrace trace{"t", {0}};
        for (const float range : ranges)
            trace.moments.push_back({{{1.0 * trace.length(), 0}}, {range > 0 ? Echo{range} : Echo()}});
        return trace;
    }

    static FloorMap twoRooms() { return buildingOf({{1, 1, 9, 4}, {4.5, 4, 5.5, 4.5}, {3, 4.5, 7, 9}}); }

private Q_SLOTS:
    void cutsThePapersTraceIntoItsFeatures()
    {
        std::vector<float> ranges(13, 0);
        append(ranges,
               std::vector<float>{2, 1.596F, 2.75F, 2.173F, 1.595F, 0, 0, 0, 4, 3.423F, 2.845F, 2.268F, 1.691F});
        QCOMPARE(
            text(featureFacts(traceOf(ranges))),
            text(goals("no_measurement(t,0,0,1,14,0), decreasing(t,0,0,14,15,-22), incr_peak(t,0,0,15,16,49), "
                       "decreasing(t,0,0,16,18,-30), no_measurement(t,0,0,18,22,0), decreasing(t,0,0,22,26,-30)")));
    }

    void namesEveryKindOfFeature()
    {
        SonarTrace trace = traceOf({5, 5.1F, 6.1F, 5.1F, 5.6F, 1, 1, 4, 1, 1});
        trace.moments.back().pose = trace.pose(trace.length() - 1);
        const auto kinds = [&](double tolerance) {
            return joined(mapped(featureFacts(trace, tolerance), &Term::name), " ");
        };
        QCOMPARE(kinds(0.12),
                 "stable straight_away straight_to increasing decr_peak stable something_happened no_movement");
        QVERIFY(kinds(0.05).starts_with("increasing straight_away"));
    }

    void measuresNothingInATurn()
    {
        SonarTrace trace = traceOf({1, 1, 4, 4});
        trace.moments[2].pose.heading = trace.moments[3].pose.heading = 0.5;
        QCOMPARE(joined(mapped(featureFacts(trace), &Term::name), " "), "stable no_measurement stable");
        QVERIFY(soonFacts(trace).empty());
        QCOMPARE(text(soonFacts(traceOf({1, 1, 4, 4}))), "soon(t,2,3)");
    }

    void featuresTileEveryTrace()
    {
        for (const ClassifiedTrace &each : generateTraces(14, 1)) {
            QCOMPARE(each.trace.length(), 26);
            std::vector reached(ring::sensors, 1);
            for (const BasicFeature &feature : basicFeaturesOf(each.trace)) {
                QCOMPARE(feature.from, std::exchange(reached[feature.sensor], feature.to));
                QVERIFY(feature.to > feature.from);
            }
            QCOMPARE(reached, std::vector(ring::sensors, 26));
            QVERIFY(!each.throughDoor || std::abs(each.trace.pose(each.timeInDoor).at.y) < 0.3);
        }
    }

    void aBeamIsWideAndGlancesOff()
    {
        const std::vector<Echo> echoes = ring::echoesAt({}, {{7, {2, -50}, {2, 50}}}, 1);
        const auto isAbout = [&](int sensor, double degrees) {
            return std::abs(echoes[sensor].range - 2 / std::cos(degrees * std::numbers::pi / 180)) < 0.005;
        };
        QVERIFY(isAbout(0, 0) && isAbout(1, 2.5) && isAbout(22, 17.5) && isAbout(3, 32.5));
        QCOMPARE(echoes[3].wall, 7);
        QVERIFY(echoes[4].isLost() && echoes[12].isLost());
    }

    void findsTheFacesOfAMapWithAPillar()
    {
        QCOMPARE(ring::facesOf(twoRooms()).size(), 12U);
        const std::vector<Wall> faces =
            ring::facesOf(buildingOf({{1, 1, 9, 4}, {1, 6, 9, 9}, {1, 1, 4, 9}, {6, 1, 9, 9}}));
        double length = 0;
        for (const Wall &face : faces)
            length += plane::distance(face.from, face.to);
        QVERIFY(std::abs(length - 40) < 0.2);
    }

    void makesExamplesFromAMapAndAClassification()
    {
        const auto traces = tracesOfDrives(
            {"map", twoRooms()}, {"drives.csv", "x1,y1,x2,y2,class\n5,2.75,5,5.75,through\n2,2,5,2,other"}, 1);
        QCOMPARE(traces[0].timeInDoor, 14);
        QVERIFY(!traces[1].isAtDoor(14));
        // The left sensor's beam meets the frame at 3.9 m, and leaves it for the room's side at 4.6 m.
        QVERIFY2(contains(traces[0].jumps, term("s_jump(t1,6,11,26,parallel)")), text(traces[0].jumps).c_str());
        QVERIFY(contains(traces[1].lines, term("s_line(t2,18,1,26,parallel)")));
        QVERIFY(contains(traces[1].groupLines, term("sg_line(t2,right_side,1,26,parallel)")));

        const std::vector<TaskTexts> tasks = doorwayTasks(traces);
        const Task door = taskInputOf(tasks.back())->task;
        QCOMPARE(door.examples.front().atom, term("through_door(t1,14,parallel)"));
        QCOMPARE(door.examples.size(), 1U + 2 * (52 - 9));
        QVERIFY(errorFrom([] {
                    tracesOfDrives({"map", twoRooms()}, {"drives.csv", "\n2,2,2,8,other"}, 1);
                }).startsWith("drives.csv:2:"));
        QVERIFY(errorFrom([] { readDrives({"drives.csv", "1,2,3,4,under"}); }).contains("\"under\" is not a class"));
    }

    void namesWhatIsWrongWithReadings()
    {
        const std::string line = QString("1.5,").repeated(24).toStdString();
        QVERIFY(errorFrom([&] {
                    readSonarTable({"a", line + "go &amp; stop\n" + line + "go"}, 0.1);
                }).startsWith("a:1:"));
        QCOMPARE(readSonarTable({"a", "S1,S2\n" + line + "Move-Forward"}, 0.1).moments[0].action, "move_forward");
        QVERIFY(errorFrom([&] {
                    readSonarTable({"a", line + "\n1,2"}, 0.1);
                }).startsWith("a:2: This line has 2 values"));
        QVERIFY(errorFrom([&] { readSonarTable({"a", line + "go\n" + line}, 0.1); }).startsWith("a:2: Some lines"));
        QVERIFY(errorFrom([] {
                    readPioneerSonars({"a", "7 1 2 3 4 5 6 7 8"}, {"b", "8 0 0 0"});
                }).contains("b has no pose"));
    }

    void headingsSayWhichColumnIsWhich()
    {
        QString headings;
        QString ranges;
        for (int sensor = 24; sensor >= 1; --sensor) {
            headings += QString("US%1;").arg(sensor);
            ranges += QString("%1,5;").arg(sensor % 4);
        }
        const auto read = [](const QString &text) { return readSonarTable({"a", text.toStdString()}, 0.1); };
        const SonarTrace trace = read("Drive 7\nAction;" + headings + "note\n\"Go; on\";" + ranges + "fine");
        QCOMPARE(trace.moments[0].action, "go;_on");
        QCOMPARE(trace.echo(1, 0).range, 1.5F);
        QCOMPARE(trace.echo(1, 22).range, 3.5F);
        QCOMPARE(read("time;" + headings + "\n12:00:01;" + ranges).moments[0].action, "");
        QCOMPARE(read(headings + "\n" + QString("m;").repeated(24) + "\n" + ranges + "go").moments[0].action, "go");
        QVERIFY(errorFrom([&] { read(headings + "x;y\n" + ranges + "go;on"); }).startsWith("a:1: Several columns"));
        QVERIFY(errorFrom([&] { read(headings + "\n" + ranges.mid(3)); }).contains("no value for US24"));
        QVERIFY(errorFrom([&] { read(headings + "\n1;" + ranges); }).startsWith("a:2: This line has more"));
        QVERIFY(errorFrom([&] { read(QString("438 ").repeated(24)); }).contains("in metres, not"));
    }

    void readsTheRealReadings()
    {
        SKIP_WITHOUT_DATA();
        const auto source = [](const char *name) {
            return readSource(dataPath(QString("sonar/") + name).toStdString());
        };
        const SonarTrace table = readSonarTable(source("sensor_readings_24.data"), 0.03);
        QCOMPARE(table.length(), 5456);
        QCOMPARE(table.echo(1, 0).range, 0.438F);
        QVERIFY(table.echo(1, 4).isLost());
        const SonarTrace pioneer = readPioneerSonars(source("measurement.txt"), source("poses.txt"));
        QCOMPARE(pioneer.length(), 413);
        QCOMPARE(featureFacts(pioneer).front().name, "no_movement");
    }
};

MENO_TEST(SonarTest)
#include "sonar_test.moc"
