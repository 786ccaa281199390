#include "core/base/random.h"
#include "tests/support/fixtures.h"
#include "tests/support/programs.h"

#include <cmath>

using namespace meno;
using namespace meno::test;

class MineTest : public QObject
{
    Q_OBJECT

    Folder m_folder;

    static QJsonObject best(const QJsonObject &result)
    {
        return result["iterations"][0]["substructures"][0].toObject();
    }

    /// The graphs, their vertices and their edges in another order, under the same ids.
    static std::string shuffled(const QString &text, Random &random)
    {
        QMultiMap<std::tuple<int, int, int>, QString> lines;
        int graph = 0;
        for (const QString &line : text.split('\n')) {
            graph = line.startsWith('X') ? random.between(1, 1'000'000'000) : graph;
            lines.insert({graph,
                          line.startsWith('X')   ? 0
                          : line.startsWith('v') ? 1
                                                 : 2,
                          random.between(0, 1'000'000)},
                         line);
        }
        return lines.values().join('\n').toStdString();
    }

    QString flags() const
    {
        return m_folder.write("flags.g", repeated("XP\nv 7 pole\nv 0 cloth\nv 3 knob\nd 0 7 on\nu 3 7 tops", 5));
    }

private Q_SLOTS:
    void printsTheDocumentedJson()
    {
        const QJsonObject result = cli({"mine", flags(), "--json"}).json();
        QCOMPARE(std::pair(result["vertices"].toInt(), result["edges"].toInt()), std::pair(15, 10));
        const QJsonObject pattern = best(result);
        QVERIFY(pattern["value"].toDouble() > 1);
        QCOMPARE(pattern["graphs"], QJsonArray({1, 2, 3, 4, 5}));
        const QJsonArray edges = pattern["edges"].toArray();
        QCOMPARE(edges.size(), 2);
        for (const auto &edge : edges) {
            QCOMPARE(edge[u"directed"], edge[u"label"] == "on");
            if (edge[u"label"] == "on") {
                QCOMPARE(pattern["vertices"][edge[u"from"].toInt()], "cloth");
                QCOMPARE(pattern["instances"][4][edge[u"to"].toInt()], 7);
            }
        }
    }

    void whatItWritesCanBeFedBack()
    {
        const QString patterns = m_folder.filePath("patterns.g");
        const QString compressed = m_folder.filePath("small.graphml");
        QCOMPARE(cli({"mine", flags(), "--out", patterns, "--compress", compressed}).exitCode, 0);
        QCOMPARE(cli({"mine", compressed, "--json"}).json().value("vertices"), 5);
        QCOMPARE(cli({"mine", flags(), "--ps", patterns, "--json"})
                     .json()
                     .value("predefined")[0]["instances"]
                     .toArray()
                     .size(),
                 5);
        QCOMPARE(cli({"mine", flags(), "--compress", flags()}).exitCode, 1);
    }

    void patternsBecomeConceptsOfTheSession()
    {
        for (const QString &input : {flags(), examplePath("reading_room.pl")}) {
            const Folder folder;
            const QJsonObject mined = cli({"mine", input, "--iterations", "2", "--maxsize", "6", "--session",
                                           folder.filePath("s.meno"), "--json"})
                                          .json();
            cli({"session", "export", folder.filePath("s.meno"), "--out", folder.filePath("c.pl")});
            const QStringList instances = cliInstances(folder.filePath("c.pl"), input);
            QVERIFY(!instances.isEmpty());
            QCOMPARE(instances.filter("c1: ").size(), best(mined)["instances"].toArray().size());
        }
    }

    void matchcostGivesSubduesCosts()
    {
        const QString first = m_folder.write("a.g", "v 1 a\nv 2 b\nd 1 2 r\n");
        const auto costTo = [&](const std::string &text) {
            return cli({"matchcost", first, m_folder.write("b.g", text), "--json"}).json().value("cost").toInt(-1);
        };
        QCOMPARE(costTo("v 5 b\nv 9 a\nd 9 5 r\n"), 0);
        QCOMPARE(costTo("v 1 a\nv 2 b\nd 2 1 r\n"), 1);
        QCOMPARE(costTo("v 1 a\nv 2 b\nu 1 2 s\n"), 2);
        QCOMPARE(costTo("v 1 a\nv 2 b\nv 3 c\nd 1 2 r\nd 2 3 r\n"), 2);
    }

    void aDenseGraphGivesTheBestSoFarAtTheTimeLimit()
    {
        std::string text = repeated("v # a", 700);
        for (int from = 1; from < 700; ++from)
            text += repeated("u " + std::to_string(from) + " # r", 700 - from, from + 1);
        const QJsonObject result =
            cli({"mine", m_folder.write("dense.g", text), "--beam", "50", "--time-limit", "3", "--json"}).json();
        QCOMPARE(result["stopped"], true);
        QVERIFY(best(result)["instances"].toArray().size() >= 2);
    }

    void equalsOrBeatsSubdueOnPublicGraphs_data()
    {
        QTest::addColumn<QStringList>("options");
        QTest::addColumn<double>("bits");
        QTest::addColumn<double>("value");
        QTest::newRow("sample.g") << QStringList() << 252.196459 << 1.86819;
        QTest::newRow("carbon.g") << QStringList() << 973.709656 << 2.94186;
        QTest::newRow("house.g") << QStringList() << 279.417071 << 4.7631;
        QTest::newRow("inputgraph2.g") << QStringList() << 111642.634 << 1.40452;
        QTest::newRow("MUTAG.g") << QStringList() << 77407.159 << 1.63144;
        QTest::newRow("Chemical_340.g") << QStringList() << 260801.613 << 1.22775;
        QTest::newRow("Compound_422.g") << QStringList{"--prune"} << 460824.857 << 1.21644;
        QTest::newRow("subgen_4CLIQ_50.g") << QStringList{"--prune", "--limit", "60"} << 92395.710 << 1.12074;
    }

    void equalsOrBeatsSubdueOnPublicGraphs()
    {
        SKIP_WITHOUT_DATA();
        QFETCH(QStringList, options);
        QFETCH(double, bits);
        QFETCH(double, value);
        const QString graph = dataPath(QString("graphs/") + QTest::currentDataTag());
        const QJsonObject result = cli(QStringList{"mine", graph, "--json"} + options).json();
        QVERIFY(std::abs(result["bits"].toDouble() / bits - 1) < 1e-6);
        QVERIFY(best(result)["value"].toDouble() >= 0.99 * value);
        Random random(14);
        for (int trial = 0; trial < 3; ++trial) {
            const QString other = m_folder.write("shuffled.g", shuffled(contentOf(graph), random));
            QVERIFY(best(cli(QStringList{"mine", other, "--json"} + options).json())["value"].toDouble() >=
                    0.99 * value);
        }
    }

    void doesNotPreferWhatTheNegativesHave()
    {
        SKIP_WITHOUT_DATA();
        const QJsonObject pattern = best(cli({"mine", dataPath("graphs/groups.g"), "--json"}).json());
        // The negatives are twelve times the size of the positives.
        QVERIFY(pattern["instances"].toArray().size() >= 2);
        QVERIFY(pattern["negative_instances"].toArray().size() < 4 * pattern["instances"].toArray().size());

        // What set cover reports holds up when the pattern is looked for afresh.
        const QStringList cover{"mine", dataPath("graphs/groups.g"), "--eval", "setcover", "--json"};
        const QJsonValue value =
            best(cli(cover + QStringList{"--limit", "40", "--out", m_folder.filePath("cover.g")}).json())
                .value("value");
        QCOMPARE(cli(cover + QStringList{"--limit", "1", "--ps", m_folder.filePath("cover.g")})
                     .json()
                     .value("predefined")[0]["value"],
                 value);
    }
};

MENO_TEST(MineTest)
#include "mine_test.moc"
