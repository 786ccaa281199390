#include "core/formats/carmen_log.h"
#include "core/world/body.h"
#include "sessions/robot_commands.h"
#include "tests/support/buildings.h"
#include "tests/support/fixtures.h"
#include "tests/support/programs.h"

#include <QXmlStreamReader>

using namespace meno;
using namespace meno::test;

class ExploreTest : public QObject
{
    Q_OBJECT

    Folder m_folder;
    std::vector<plane::Bounds> m_rooms;
    FloorMap m_building;
    QString m_picture;

    Outcome explore(const QStringList &options)
    {
        return cli(QStringList{"explore", m_picture, "--resolution", "0.05", "--json"} + options);
    }

    static Spot spotOf(const QJsonValue &json) { return {json[0].toDouble(), json[1].toDouble()}; }

private Q_SLOTS:
    void initTestCase()
    {
        Random random(6);
        m_building = randomOffice(random, &m_rooms);
        m_picture = m_folder.write("a <floor>.pgm", pictureOf(m_building));
    }

    void reportsWallsAndSpacesInMetres()
    {
        const QString facts = m_folder.filePath("facts.pl");
        const QString drawing = m_folder.filePath("floor.svg");
        const QJsonObject result = explore({"--out", facts, "--picture", drawing}).json();
        QVERIFY(result["coverage"].toDouble() > 0.98);
        QCOMPARE(result["end"], "explored");
        QCOMPARE(result["spaces"].toArray().size(), std::ssize(m_rooms) + 1);
        QCOMPARE(result["doorways"].toArray().size(), std::ssize(m_rooms));
        for (const auto &wall : result["walls"].toArray()) {
            const Spot from = spotOf(wall.toObject()["from"]);
            const Spot to = spotOf(wall.toObject()["to"]);
            const Pose middle{plane::times(plane::plus(from, to), 0.5), std::atan2(to.y - from.y, to.x - from.x)};
            QVERIFY(m_building.isFree(m_building.cellOf(middle.ahead(0.1, std::numbers::pi / 2))));
            QVERIFY(!m_building.isFree(m_building.cellOf(middle.ahead(-0.1, std::numbers::pi / 2))));
        }
        QCOMPARE(swipl({facts}, "aggregate_all(count, wall(_), N), print(N)"),
                 {QString::number(result["walls"].toArray().size())});
        QXmlStreamReader svg(contentOf(drawing));
        while (!svg.atEnd())
            svg.readNext();
        QVERIFY(!svg.hasError());
    }

    void aRecordedRunReplaysExactly()
    {
        const QString file = m_folder.filePath("run.meno");
        QJsonObject first =
            explore({"--session", file, "--strategy", "curious", "--seed", "9", "--noise", "0.02"}).json();
        QJsonObject again = cli({"explore", file, "--json"}).json();
        QVERIFY(!first["concepts"].toArray().isEmpty());
        first.remove("end");
        again.remove("end");
        QCOMPARE(again, first);
        QCOMPARE(cli({"session", "check", file}).exitCode, 0);

        Session session(file.toStdString());
        const SceneRecord &run = session.state().scenes.front();
        QVERIFY(run.legs.size() > 4);
        QCOMPARE(run.legs.front()->site->building.cells, m_building.cells);
        QCOMPARE(replayed(run, 10)->trail().size(), 10U);
    }

    void followsItsOwnTrailAsARoute()
    {
        const QString trail = m_folder.filePath("trail.csv");
        const QJsonObject first = explore({"--coverage", "0.6", "--trail", trail}).json();
        QCOMPARE(first["end"], "covered");
        const QJsonObject again = explore({"--strategy", "route", "--route", trail}).json();
        QCOMPARE(again["end"], "arrived");
        QVERIFY(plane::distance(spotOf(again["position"]), spotOf(first["position"])) < 0.4);
        QVERIFY(std::abs(again["coverage"].toDouble() - 0.6) < 0.1);
    }

    void goesToAnInstanceOfAConceptOverTheUsersOwnFacts()
    {
        const QString rules = m_folder.write("words.pl", "busy(Space) :- door_count(Space, Count), Count > 3.\n");
        const QString known = m_folder.write("known.pl", "lobby(Space) :- busy(Space).\n");
        const QJsonObject result = explore({"--perception", rules, "--library", known, "--go-to", "lobby"}).json();
        const Spot end = spotOf(result["position"]);
        QVERIFY(end.y > 5.2 && end.y < 7.2);
        const Outcome unknown = explore({"--go-to", "throne"});
        QVERIFY(unknown.err.contains("no concept named throne"));
        QCOMPARE(unknown.json()["end"], "no_way");
    }

    void exploresADrawnPlan()
    {
        const QString plan = m_folder.write("plan.pl", R"(meno_domain(floors).
            wall(a). wall(b). wall(c). wall(d). wall(e). wall(f). door(g).
            meno_outline(a, [[0,0],[8,0]]). meno_outline(b, [[8,0],[8,4]]). meno_outline(c, [[8,4],[0,4]]).
            meno_outline(d, [[0,4],[0,0]]). meno_outline(e, [[4,0],[4,1]]). meno_outline(f, [[4,2],[4,4]]).
            meno_outline(g, [[4,1],[4,2]]).)");
        const QJsonObject result = cli({"explore", plan, "--json"}).json();
        QCOMPARE(result["spaces"].toArray().size(), 2);
        QVERIFY(std::abs(spotOf(result["doorways"][0]["from"]).x - 4) < 0.2);
    }

    void keepsTheScansBeforeTheCutInALog()
    {
        std::vector<Scan> scans;
        for (const int step : indices(5))
            scans.push_back(body::scanFrom(m_building, {{2.0 + step, 6.2}}, 0.01, step));
        const std::string text = carmenText(scans);
        const QString file = m_folder.filePath("log.meno");
        const Outcome outcome =
            cli({"explore", m_folder.write("cut.log", text.substr(0, text.size() - 900)), "--json", "--session", file});
        QCOMPARE(outcome.exitCode, 0);
        QVERIFY(outcome.err.contains("cut.log:5: This scan is cut off"));
        QCOMPARE(outcome.json()["scans"], 4);
        QCOMPARE(outcome.json()["distance"], 3);
        QCOMPARE(cli({"explore", file, "--json"}).json(), outcome.json());
    }

    void badInputLeavesNoSession()
    {
        const QString file = m_folder.filePath("never.meno");
        const auto refuses = [&](const QStringList &arguments, const QString &cause) {
            const Outcome outcome = cli(QStringList{"explore", "--session", file} + arguments);
            return outcome.exitCode == 1 && outcome.err.contains(cause) && !QFile::exists(file);
        };
        QVERIFY(refuses({m_picture}, "no scale"));
        QVERIFY(refuses({m_picture, "--resolution", "5"}, "scale is in metres"));
        QVERIFY(refuses({m_picture, "--resolution", "0.05", "--start", "0.5,0.5"}, "inside a wall"));
        QVERIFY(refuses({m_picture, "--resolution", "0.05", "--strategy", "route"}, "no route"));
        QVERIFY(refuses({m_picture, "--resolution", "0.05", "--perception", m_folder.write("bad.pl", "a(X) :- b(")},
                        "bad.pl:1"));
        QVERIFY(refuses({m_folder.write("black.pgm", "P2 2 1 255 0 0\n"), "--resolution", "1"}, "no free space"));
        QVERIFY(refuses({examplePath("cafe.pl")}, "no walls"));
        QCOMPARE(explore({"--start", "here"}).exitCode, 2);
    }

    void wallsFitARealLog()
    {
        SKIP_WITHOUT_DATA();
        const QJsonObject result =
            cli({"experiment", "walls", dataPath("laser/orebro-corrected.log.gz"), "--json"}).json();
        QVERIFY(result["logs"][0]["share"].toDouble() >= 0.85);
    }
};

MENO_TEST(ExploreTest)
#include "explore_test.moc"
