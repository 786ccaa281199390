#include "core/formats/gzip.h"
#include "sessions/scene_commands.h"
#include "tests/support/fixtures.h"
#include "tests/support/programs.h"

using namespace meno;
using namespace meno::test;

class GraphInputTest : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    void discoversInOneFormatAndRecognisesInAnother()
    {
        const Folder folder;
        const QString graph =
            folder.write("a.g", repeated("v a# atom\nv b# \"B c\"\nv c# 7\nd a# b# <\nu b# c# is\n", 8));
        const QString concepts = folder.filePath("concepts.pl");
        QCOMPARE(cli({"discover", graph, "--out", concepts}).exitCode, 0);
        QCOMPARE(cliInstances(concepts, graph).size(), 8);
        for (const char *name : {"b.graphml", "b.dot.gz"}) {
            QCOMPARE(cli({"convert", graph, "--out", folder.filePath(name)}).exitCode, 0);
            QCOMPARE(cliInstances(concepts, folder.filePath(name)), cliInstances(concepts, graph));
        }
    }

    void convertsFactsAndTables()
    {
        const Folder folder;
        const QString out = folder.filePath("out.g");
        const QString facts = folder.write("a.pl.gz", gzipped("cup(a). table(b). on(a, b)."));
        QCOMPARE(cli({"convert", facts, "--out", out, "--json"}).json()["edges"], 1);
        QCOMPARE(contentOf(out), "XP\nv 1 cup\nv 2 table\nd 1 2 on\n");

        const QString table = folder.write("a.csv", "x,y,kind\na,b,cup\na,b,cup\n");
        cli({"convert", table, "--out", out, "--undirected", "--from", "x", "--to", "y", "--from-type", "kind"});
        QCOMPARE(contentOf(out), "XP\nv 1 cup\nv 2 vertex\nu 1 2 edge\nu 1 2 edge\n");
        QCOMPARE(cli({"convert", table}).exitCode, 2);
        QCOMPARE(cli({"convert", table, "--out", table}).exitCode, 1);
    }

    void aSessionKeepsATuDataSetAndItsExamples()
    {
        const Folder folder;
        folder.write("T_A.txt", "1, 2\n2, 1\n");
        folder.write("T_graph_indicator.txt", "1\n1\n2\n");
        folder.write("T_graph_labels.txt", "1\n0\n");
        const auto input = readInputFile(folder.path().toStdString() + '/');
        QCOMPARE(input->scene.name, QFileInfo(folder.path()).fileName().toStdString());
        QCOMPARE(input->source, "XP\nv 1 vertex\nv 2 vertex\nu 1 2 edge\nXN\nv 1 vertex\n");

        const std::string path = folder.filePath("a.meno").toStdString();
        addScene(*std::make_unique<Session>(path), input);
        QVERIFY(Session(path).state().scenes.at(0).input->scene == input->scene);
    }
};

MENO_TEST(GraphInputTest)
#include "graph_input_test.moc"
