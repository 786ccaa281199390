#include "tests/support/buildings.h"
#include "tests/support/fixtures.h"
#include "tests/support/programs.h"

using namespace meno;
using namespace meno::test;

class DoorwayTest : public QObject
{
    Q_OBJECT

    Folder m_folder;

private Q_SLOTS:
    void levelsThatAreLearnedFromFilesClassifyANewRoom()
    {
        const QString session = m_folder.filePath("door.meno");
        const QJsonObject made = cli({"traces", "--out", m_folder.filePath("tasks"), "--json"}).json();
        QCOMPARE(made["measurements"], 17472);
        QStringList theories;
        for (const auto &each : made["tasks"].toArray()) {
            const QJsonObject task = each.toObject();
            if (const QString name = task["name"].toString(); !name.endsWith("line")) {
                const Outcome learned =
                    cli({"learn", m_folder.filePath("tasks/" + name), "--method", "grdt", "--grammar",
                         task["grammar"].toString(), "--accept", task["accept"].toString("pos >= 1"), "--session",
                         session, "--out", theories.emplace_back(m_folder.filePath(name + ".pl"))});
                QVERIFY2(learned.exitCode == 0, qPrintable(learned.err));
            }
        }

        const QString map = m_folder.write(
            "new.pgm", pictureOf(buildingOf({{1, 1, 25, 3.5}, {12.5, 3.5, 13.5, 3.9}, {11, 3.9, 15.5, 9}})));
        const auto firingsOn = [&](const char *start, const char *goal) {
            return cli({"explore", map, "--resolution", "0.05", "--start", start, "--goal", goal, "--sensor", "sonar",
                        "--session", session, "--json"})
                .json()["firings"]
                .toArray();
        };
        const QJsonArray through = firingsOn("13.02,2.02", "13.02,6");
        QVERIFY(!through.isEmpty());
        for (const auto &firing : through) {
            QVERIFY(firing.toObject()["fact"].toString().startsWith("through_door(t1,"));
            QVERIFY(std::abs(firing.toObject()["position"].toArray()[1].toDouble() - 3.7) < 0.7);
        }
        QVERIFY(firingsOn("10,2.5", "16,2.5").isEmpty());
    }

    void theDoorConceptHoldsInUnseenRooms()
    {
        const QJsonObject all = cli({"experiment", "doorway", "--runs", "1", "--seed", "5", "--tests", "35", "--json"})
                                    .json()["runs"][1]
                                    .toObject();
        QCOMPARE(all["doors"], 20);
        QVERIFY(all["precision"].toDouble() >= 0.8 && all["recall"].toDouble() >= 0.8);
    }

    void theThreeLearnersAgreeOnSingleSensors()
    {
        const QJsonArray runs =
            cli({"experiment", "grammars", "--traces", "2", "--patience", "5", "--json"}).json()["runs"].toArray();
        int compared = 0;
        for (const auto &each : runs) {
            const QJsonObject run = each.toObject();
            if (run["task"].toString().startsWith("s_") && run["method"] != "FOIL" && !run["stopped"].toBool()) {
                QVERIFY2(run["same"].toBool(), qPrintable(run["task"].toString() + run["method"].toString()));
                ++compared;
            }
        }
        QVERIFY(compared > 0);
    }

    void learnsTheActionsOfARealRobot()
    {
        SKIP_WITHOUT_DATA();
        const QJsonObject result =
            cli({"experiment", "actions", dataPath("sonar/sensor_readings_24.data"), "--json"}).json();
        QVERIFY(result["learners"][1]["test"].toDouble() > 0.95);
    }

    void optionsThatClashAreNamed()
    {
        const Outcome outcome = cli({"traces", "--map", "floor.png"});
        QCOMPARE(outcome.exitCode, 1);
        QVERIFY(outcome.err.contains("--drives"));
    }
};

MENO_TEST(DoorwayTest)
#include "doorway_test.moc"
