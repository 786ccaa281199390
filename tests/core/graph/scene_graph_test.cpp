#include "core/graph/scene_graph.h"
#include "core/logic/lowering.h"
#include "tests/support/fixtures.h"

using namespace meno;
using namespace meno::test;

class SceneGraphTest : public QObject
{
    Q_OBJECT

    static std::string asClause(const std::string &facts, const std::vector<Composite> &composites = {})
    {
        const Scene read = scene(facts);
        Vocabulary vocabulary;
        const Graph graph = graphOf(read, Schema(read), vocabulary, composites).graph;
        return text(shown(*definitionOf(graph, vocabulary)));
    }

private Q_SLOTS:
    void anAtomIsAnObjectIfItSharesAColumnWithOne()
    {
        const Schema schema(scene("on(a, b). on(b, ground). colour(a, red). size(a, 3)."));
        QVERIFY(schema.isObject(term("on(b, ground)"), 1));
        QVERIFY(!schema.isObject(term("colour(a, red)"), 1));
        QVERIFY(!schema.isObject(term("size(a, 3)"), 1));
    }

    void modesOverrideThat()
    {
        const Schema schema(scene(":- modeb(*, edge(+n, -n)). :- mode(likes(+p, #p)). edge(1, 2). likes(a, b). p(b)."));
        QCOMPARE(text(schema.objectsOf(term("edge(1, 2)"))), "1, 2");
        QCOMPARE(text(schema.objectsOf(term("likes(a, b)"))), "a");
    }

    void aRelationIsSymmetricIfMirroredOrDeclared()
    {
        const Scene read =
            scene(":- symmetric(near/2). near(a,b). touches(a,b). touches(b,a). on(a,b). on(b,a). on(a,c).");
        QVERIFY(Schema(read).symmetric() == std::set<std::string>({"near", "touches"}));
        Vocabulary vocabulary;
        QCOMPARE(std::ranges::count(graphOf(read, Schema(read), vocabulary).graph.edges, false, &Edge::directed), 2);
    }

    void eachUseOfAValueIsAVertex()
    {
        const Scene read = scene("colour(a, red). colour(b, red).");
        Vocabulary vocabulary;
        QCOMPARE(graphOf(read, Schema(read), vocabulary).graph.vertexCount(), 4);
    }

    void factsSurviveTheWayThereAndBack()
    {
        QCOMPARE(asClause("cup(c). red(c). size(c, 3). shelf(s). on(c, s). gap(c, s, 2)."),
                 "subgraph(A,B) :- cup(A), red(A), size(A,3), gap(A,B,2), shelf(B), on(A,B).");
    }

    void aCompositeKeepsOnlyWhatItsConceptDoesNotExplain()
    {
        const Composite table{"table", goals("t, l, m"), goals("colour(A, red)")};
        QCOMPARE(asClause("top(t). leg(l). leg(m). on(t,l). on(t,m). colour(t,red). colour(l,blue). cat(c). near(c,l). "
                          "near(c,m).",
                          {table}),
                 "subgraph(A,B) :- table(A), colour(A,blue), near(B,A), cat(B).");
    }
};

MENO_TEST(SceneGraphTest)
#include "scene_graph_test.moc"
