#include "core/domains/generator.h"
#include "core/explain/chart.h"
#include "sessions/scene_commands.h"
#include "tests/support/fixtures.h"
#include "tests/support/programs.h"

#include <QXmlStreamReader>

using namespace meno;
using namespace meno::test;

class ExperimentTest : public QObject
{
    Q_OBJECT

    Folder m_folder;

    /// Nothing if it is not well-formed.
    static QStringList wordsIn(const QByteArray &svg)
    {
        QStringList words;
        QXmlStreamReader xml(svg);
        while (!xml.atEnd()) {
            if (xml.readNext() == QXmlStreamReader::Characters && !xml.isWhitespace())
                words << xml.text().toString();
        }
        return xml.hasError() ? QStringList() : words;
    }

    static QJsonObject recognition(const QStringList &options)
    {
        return cli(QStringList{"experiment", "recognition", "--domain", "polygons", "--json"} + options).json();
    }

private Q_SLOTS:
    void generatesASceneWithItsGeometryAndLabels()
    {
        const QString out = m_folder.filePath("floor.pl");
        const QString labels = m_folder.filePath("floor.csv");
        const QJsonObject result =
            cli({"generate", "floors", "--seed", "7", "--noise", "0.5", "--out", out, "--labels", labels, "--json"})
                .json();
        const auto [scene, truth] = generateScene(floorsDomain(), {.seed = 7, .noise = 0.5});
        const Scene read = readInputFile(out.toStdString())->scene;
        QVERIFY(std::ranges::is_permutation(read.closedFacts(), scene.closedFacts()));
        QCOMPARE(read.outlines, scene.outlines);
        QCOMPARE(read.domain, "floors");
        QCOMPARE(swipl({out}, "aggregate_all(count, (wall(_) ; door(_)), N), print(N)"),
                 {QString::number(result["objects"].toInt())});
        QCOMPARE(contentOf(labels).count('\n'), std::ssize(truth) + 1);
        QCOMPARE(contentOf(labels).count(",damaged_"), result["damaged"].toInt());
    }

    void generatesStraightIntoASession()
    {
        const QString file = m_folder.filePath("made.meno");
        for (const char *seed : {"1", "2", "1"})
            QCOMPARE(cli({"generate", "furniture", "--seed", seed, "--session", file}).exitCode, 0);
        const Session session(file.toStdString());
        QCOMPARE(session.state().scenes.size(), 2U);
        QCOMPARE(session.state().scenes[1].input->scene.outlines,
                 generateScene(furnitureDomain(), {.seed = 2}).scene.outlines);
    }

    void refusesWrongCalls()
    {
        const QString out = m_folder.write("kept.pl", "leg(a).");
        QVERIFY(cli({"generate", "floors"}).err.contains("--out"));
        QCOMPARE(cli({"generate", "clouds", "--out", out}).exitCode, 2);
        QCOMPARE(cli({"generate", "floors", "--out", out, "--labels", out}).exitCode, 1);
        QCOMPARE(cli({"experiment", "kinds", "--shard", "3/2"}).exitCode, 2);
        QCOMPARE(cli({"experiment", "rooms", out, "--plot", out}).exitCode, 1);
        QVERIFY(cli({"experiment", "molecules", out}).err.contains("kept.pl: The fact leg(a)"));
        QCOMPARE(contentOf(out), "leg(a).");
    }

    void addsUpOverShards()
    {
        const QJsonObject whole = recognition({"--runs", "2"});
        const QJsonObject first = recognition({"--runs", "2", "--shard", "1/2"});
        const QJsonObject second = recognition({"--runs", "2", "--shard", "2/2", "--threads", "1"});
        QCOMPARE(whole["seeds"], QJsonArray({1000, 1001}));
        QCOMPARE(second, recognition({"--runs", "1", "--seed", "1001"}));
        for (const char *count : {"right", "found", "present"}) {
            const auto in = [&](const QJsonObject &result) { return result["domains"][0][count].toInt(); };
            QVERIFY(in(first) > 0);
            QCOMPARE(in(first) + in(second), in(whole));
        }
    }

    void leavesOutARunThatIsCutShort()
    {
        const QJsonObject result = recognition({"--runs", "100000", "--time-limit", "0.5"});
        QVERIFY(result["stopped"].toBool());
        const qsizetype finished = result["seeds"].toArray().size();
        QCOMPARE(result["domains"].toArray(),
                 finished == 0 ? QJsonArray()
                               : recognition({"--runs", QString::number(finished)})["domains"].toArray());
    }

    void setsMiningBesideDiscovery()
    {
        const QJsonObject result = cli({"experiment", "kinds", "--domain", "polygons", "--runs", "1", "--json"}).json();
        QCOMPARE(result["kinds"][0]["method"], "discovery");
        QCOMPARE(result["kinds"][2]["method"], "mining_one_by_one");
        QVERIFY(result["kinds"][0]["total"].toDouble() < result["kinds"][2]["total"].toDouble());
    }

    void comparesMoleculesWithRdkit()
    {
        const QString file = m_folder.write("some.smi", repeated("c1ccccc1\n", 24));
        const QJsonValue ring = cli({"experiment", "molecules", file, "--runs", "2", "--json"}).json()["groups"][0];
        QCOMPARE(ring["group"], "ring");
        QCOMPARE(ring["present"], 24);
        QCOMPARE(ring["right"], 24);
    }

    void listsAndDrawsTheFirstConcepts()
    {
        const QString file = m_folder.write("flags.pl", repeated("'<pole>'(p#). cloth(c#). on(c#, p#).", 12));
        const QString plot = m_folder.filePath("flags.svg");
        const QJsonObject result = cli({"experiment", "rooms", file, "--plot", plot, "--json"}).json();
        QCOMPARE(result["concepts"][0]["instances"], 12);
        QCOMPARE(wordsIn(contentOf(plot)).filter("<pole>").size(), 1);
    }

    void teachesEachGroupOnTheOnesBeforeIt()
    {
        const QJsonObject result =
            cli({"experiment", "teaching", "--domain", "molecules", "--runs", "1", "--seed", "1", "--json"}).json();
        QCOMPARE(result["topics"].toArray().size(), 10);
        QCOMPARE(result["domains"][0]["flawless"], 10);
        QVERIFY(result["lessons"][7]["clause"].toString().contains("hydroxyl("));
        QVERIFY(cli({"experiment", "teaching", "--topic", "fenol"}).err.contains("phenol"));
    }

    void plotsEachWayOfTeaching_data()
    {
        QTest::addColumn<QString>("experiment");
        QTest::addColumn<QString>("table");
        QTest::addColumn<int>("rows");
        QTest::newRow("order") << "teaching-order"
                               << "methods" << 3;
        QTest::newRow("errors") << "teaching-errors"
                                << "methods" << 2;
        QTest::newRow("curves") << "teaching-curves"
                                << "curves" << 20;
    }

    void plotsEachWayOfTeaching()
    {
        QFETCH(QString, experiment);
        QFETCH(QString, table);
        QFETCH(int, rows);
        const QString plot = m_folder.filePath("teaching.svg");
        const QJsonObject result =
            cli({"experiment", experiment, "--topic", "nitro", "--runs", "1", "--seed", "1", "--plot", plot, "--json"})
                .json();
        QCOMPARE(result[table].toArray().size(), rows);
        QCOMPARE(result[table][0]["precision"], 1);
        QVERIFY(wordsIn(contentOf(plot)).filter("simulated teacher").size() >= 3);
    }

    void comparesATaughtAcidWithRdkits()
    {
        const QString file = m_folder.write("few.smi", "OC(=O)CC(=O)O\nCOC(=O)c1ccccc1\nCC(=O)[O-]\nOC=O\n");
        const QJsonValue acid = cli({"experiment", "teaching-molecules", file, "--json"}).json()["groups"].toArray()[0];
        for (const char *count : {"right", "found", "present"})
            QCOMPARE(acid[count], 3);
    }

    void breaksALineWhereItHasNoValue()
    {
        const LineChart chart{"a < b", "n", {"x"}, {{1, {0.5}}, {2, {qQNaN()}}, {3, {2}}, {4, {3}}}};
        const QByteArray svg = svgOf("Title", {}, {chart, LineChart()});
        QVERIFY(wordsIn(svg).contains("a < b"));
        QVERIFY(!svg.contains("nan"));
        QCOMPARE(svg.count("<circle"), 3 + 1); // And one of each in the legend.
        QCOMPARE(svg.count("<path"), 1 + 1);
    }

    void chartsEachValueThatThereIs()
    {
        const BarChart chart{"a & b", {"x", "y"}, {{"bell\a", {0.25, qQNaN()}}, {"%1", {qInf(), 37.5}}}};
        const QStringList words = wordsIn(svgOf("Title", {}, {chart, BarChart()}));
        for (const char *word : {"a & b", "bell", "%1", "0.25", "37.50"})
            QVERIFY2(words.contains(word), word);
        QVERIFY(!words.contains("nan") && !words.contains("inf"));
    }
};

MENO_TEST(ExperimentTest)
#include "experiment_test.moc"
