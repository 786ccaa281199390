#include "core/formats/subdue_format.h"
#include "core/graph/graph_scene.h"
#include "tests/support/fixtures.h"

using namespace meno;
using namespace meno::test;

class GraphSceneTest : public QObject
{
    Q_OBJECT

    static Scene sceneFrom(const std::string &text) { return sceneOf(readSubdue("a.g", text), "a.g"); }

private Q_SLOTS:
    void verticesAreObjectsAndEdgesAreFacts()
    {
        const Scene scene = sceneFrom("v 1 cup\nv 2 \"old table\"\nd 1 2 on\nd 1 2 on\nu 2 1 by\nu 1 2 on\n");
        QVERIFY(scene.facts == goals("cup('1'), 'old table'('2'), on('1','2'), by('1','2'), on('2','1')"));
        QVERIFY(scene.declaredSymmetric == std::set<std::string>{"by"});
        QVERIFY(scene.examples.empty());
    }

    void labelsAvoidReservedNames()
    {
        QCOMPARE(predicateFor("<", 2), "edge_<");
        QCOMPARE(predicateFor("<", 1), "<");
        QCOMPARE(predicateFor("\":-\"", 2), "edge_:-");
        QCOMPARE(predicateFor("meno_x", 1), "vertex_meno_x");
    }

    void examplesSurviveTheWayThereAndBack()
    {
        const std::string text = "XP\nv 1 a\nv 2 b\nd 2 1 x\nXN\nv 1 a\nv 2 a\nu 1 2 y\n";
        Vocabulary vocabulary;
        const GraphSet set = graphSetOf(sceneFrom(text), vocabulary);
        QCOMPARE(subdueText(set), text);
        QCOMPARE(joined(set.ids, " "), "g1_1 g1_2 g2_1 g2_2");
        QCOMPARE(vocabulary[set.graph.vertices[1]].term.name, "b");
    }

    void valuesGoWithTheExampleOfTheirObject()
    {
        Scene facts = scene("cup(a). cup(b). colour(b, red). at(b, 1, 2).");
        facts.examples = {{{atom("a")}, true}, {{atom("b")}, false}};
        Vocabulary vocabulary;
        QCOMPARE(subdueText(graphSetOf(facts, vocabulary)),
                 "XP\nv 1 cup\nXN\nv 1 cup\nv 2 red\nv 3 at\nv 4 1\nv 5 2\nd 1 2 colour\nd 3 1 1\nd 3 4 2\nd 3 5 3\n");
    }
};

MENO_TEST(GraphSceneTest)
#include "graph_scene_test.moc"
