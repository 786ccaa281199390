#include "core/formats/subdue_format.h"
#include "core/mining/match_cost.h"
#include "core/mining/miner.h"
#include "core/mining/mining_run.h"
#include "core/mining/near_copies.h"
#include "tests/support/fixtures.h"
#include "tests/support/graphs.h"

#include <cmath>

using namespace meno;
using namespace meno::test;

class MiningRunTest : public QObject
{
    Q_OBJECT

    static MiningRun mined(const std::string &text, const MiningSettings &settings = {},
                           const std::string &patterns = {})
    {
        return runMining(readSubdue("g.g", text), patterns.empty() ? GraphSet() : readSubdue("p.g", patterns),
                         settings);
    }

    /// A square with a tail of two, as a graph of its own, with one piece of text replaced.
    static std::string kite(int copies, const QString &before = "XP", const QString &after = "XP")
    {
        QString text =
            "XP\nv 1 a\nv 2 b\nv 3 c\nv 4 d\nv 5 e\nv 6 f\nd 1 2 r\nd 2 3 r\nd 3 4 r\nd 4 1 r\nd 4 5 s\nd 5 6 s\n";
        return text.replace(before, after).repeated(copies).toStdString();
    }

    static bool bruteOccurs(const Graph &pattern, const Graph &graph)
    {
        std::vector<int> image = indices(graph.vertices.size());
        do {
            std::vector<Edge> free = mapped(graph.edges, &Edge::normalised);
            const auto takes = [&](const Edge &edge) {
                const int index =
                    indexOf(free, Edge{image[edge.from], image[edge.to], edge.label, edge.directed}.normalised());
                if (index >= 0)
                    free.erase(free.begin() + index);
                return index >= 0;
            };
            const auto sameLabel = [&](int vertex) {
                return pattern.vertices[vertex] == graph.vertices[image[vertex]];
            };
            if (std::ranges::all_of(indices(pattern.vertices.size()), sameLabel) &&
                std::ranges::all_of(pattern.edges, takes))
                return true;
        } while (std::ranges::next_permutation(image).found);
        return false;
    }

    static Graph connectedPattern(Random &random, int vertices, int edges, int labels)
    {
        Graph pattern = randomGraph(random, vertices, edges, labels);
        return components(pattern).size() == 1 ? pattern : connectedPattern(random, vertices, edges, labels);
    }

    static Graph instanceAsGraph(const Graph &graph, const Substructure &found, int instance)
    {
        const auto all = found.verticesOf(instance);
        const std::vector<int> vertices =
            filtered(std::vector(all.begin(), all.end()), [](int v) { return v != missing; });
        Graph own{graph.vertices, {}};
        for (const int edge : found.edgesOf(instance)) {
            if (edge != missing)
                own.edges.push_back(graph.edges[edge]);
        }
        return inducedSubgraph(own, vertices);
    }

private Q_SLOTS:
    void exactMatchingAgreesWithBruteForce()
    {
        Random random(11);
        int found = 0;
        for (int trial = 0; trial < 500; ++trial) {
            const Graph pattern = connectedPattern(random, 3, random.between(2, 4), 1 + trial % 2);
            const GraphSet set = asGraphSet(randomGraph(random, 5, random.between(6, 22), 1 + trial % 2));
            const bool occurs = withNearCopies({pattern}, Corpus(set), {}).instanceCount > 0;
            QCOMPARE(occurs, bruteOccurs(pattern, set.graph));
            found += occurs ? 1 : 0;
        }
        QVERIFY(found > 60 && found < 440);
    }

    void aNearCopyIsNoFurtherThanItIsChargedFor()
    {
        Random random(12);
        int inexact = 0;
        for (int trial = 0; trial < 200; ++trial) {
            const Graph pattern = connectedPattern(random, 4, 5, 2);
            const GraphSet set = asGraphSet(randomGraph(random, 12, 40, 2));
            const Substructure found = withNearCopies({pattern}, Corpus(set), {3, 0.4});
            for (const int instance : indices(found.instanceCount)) {
                const Graph copy = instanceAsGraph(set.graph, found, instance);
                QVERIFY(editDistance(pattern, copy).cost <= found.edits[instance]);
                QVERIFY(found.edits[instance] <= 0.4 * (copy.vertexCount() + copy.edgeCount()) + 1e-9);
                inexact += found.edits[instance] > 0 ? 1 : 0;
            }
        }
        QVERIFY(inexact > 100);
    }

    void findsADamagedCopyAndChargesForIt_data()
    {
        QTest::addColumn<QString>("before");
        QTest::addColumn<QString>("after");
        QTest::addColumn<int>("edits");
        QTest::newRow("a vertex's label") << "v 4 d"
                                          << "v 4 a" << 1;
        QTest::newRow("an edge's label") << "d 2 3 r"
                                         << "d 2 3 s" << 1;
        QTest::newRow("reversed") << "d 4 5 s"
                                  << "d 5 4 s" << 1;
        QTest::newRow("undirected") << "d 1 2 r"
                                    << "u 1 2 r" << 1;
        QTest::newRow("an edge gone") << "d 3 4 r\n"
                                      << "" << 1;
        QTest::newRow("a part gone") << "v 6 f\nd 1 2 r\nd 2 3 r\nd 3 4 r\nd 4 1 r\nd 4 5 s\nd 5 6 s"
                                     << "d 1 2 r\nd 2 3 r\nd 3 4 r\nd 4 1 r\nd 4 5 s" << 2;
    }

    void findsADamagedCopyAndChargesForIt()
    {
        QFETCH(QString, before);
        QFETCH(QString, after);
        const std::string text = kite(8) + kite(1, before, after);
        const Finding tolerant = mined(text, {.threshold = 0.25}).iterations.at(0).at(0);
        QCOMPARE(tolerant.pattern.edgeCount(), 6);
        QCOMPARE(tolerant.positives.size(), 9);
        QTEST(tolerant.positives.back().edits, "edits");
        QVERIFY(tolerant.value > mined(text).iterations[0][0].value);
        QVERIFY(tolerant.value < mined(kite(9)).iterations[0][0].value);
        QCOMPARE(mined(text, {.threshold = 0.25}, kite(1)).predefined.at(0).positives.size(), 9);
        QCOMPARE(mined(text, {}, kite(1)).predefined.at(0).positives.size(), 8);
    }

    void givesTheSameOnAnyNumberOfThreads()
    {
        Random random(13);
        for (int trial = 0; trial < 12; ++trial) {
            const Graph graph = randomGraph(random, 150, 220, 2);
            const auto on = [&](int threads) {
                const MiningSettings settings{.maxVertices = 6,
                                              .threshold = trial % 3 == 0 ? 0.2 : 0,
                                              .overlap = trial % 4 == 0,
                                              .threads = threads};
                return mapped(mine(graph, settings),
                              [](const Substructure &each) { return std::pair(each.value, each.vertices); });
            };
            QVERIFY(!on(1).empty() && on(1) == on(2));
        }
    }

    void sizeIsSubduesWorkedCase()
    {
        QCOMPARE(mine(sampleGraph(), {.evaluation = Evaluation::Size}).at(0).value, 39.0 / 22);
    }

    void keepsToTheSizesAndTheLimit()
    {
        QCOMPARE(mined(kite(5), {.maxVertices = 3}).iterations[0][0].pattern.vertexCount(), 3);
        QVERIFY(mined(kite(5), {.minVertices = 7}).iterations[0].empty());
        QCOMPARE(mined(kite(5), {.limit = 6}).iterations[0][0].pattern.edgeCount(), 1);
        QCOMPARE(mined(kite(5), {.best = 7}).iterations[0].size(), 7);
        const std::string twoAlike = repeated("XP\nv 1 a\nv 2 b\nd 1 2 r\nXP\nv 1 c\nv 2 d\nd 1 2 r", 4);
        QCOMPARE(mined(twoAlike, {.beam = 1}).iterations[0].size(), 1);
        QCOMPARE(mined(twoAlike, {.beam = 1, .valueBased = true}).iterations[0].size(), 2);
    }

    void findsAPathWhoseLabelsFallAndUsesTheFilesIds()
    {
        const MiningRun run = mined(repeated("v #0 1\nv #5 3\nv #2 2\nd #5 #2 to\nd #2 #0 to", 6));
        const Finding &best = run.iterations[0][0];
        for (const int place : indices(3)) {
            const std::string label = run.compressed.labels[best.pattern.vertices.at(place)];
            QCOMPARE(best.positives[0].ids[place], label == "1" ? "10" : label == "2" ? "12" : "15");
        }
    }

    void overlappingInstancesShareVerticesAndAreJoined()
    {
        const std::string path = repeated("v # a", 5) + "u 1 2 r\nu 2 3 r\nu 3 4 r\nu 4 5 r\n";
        const MiningSettings pairs{.maxVertices = 2, .overlap = true};
        QCOMPARE(mined(path, {.maxVertices = 2}).iterations[0][0].positives.size(), 2);
        QCOMPARE(mined(path, pairs).iterations[0][0].positives.size(), 4);

        const MiningRun twins = mined(repeated("XP\nv 1 h\nv 2 a\nv 3 b\nv 4 c\nv 5 a\nv 6 b\nv 7 c\nd 1 2 r\nd 2 3 "
                                               "r\nd 3 4 r\nd 4 1 r\nd 1 5 r\nd 5 6 r\nd 6 7 r\nd 7 1 r",
                                               6),
                                      {.minVertices = 4, .maxVertices = 4, .overlap = true});
        QCOMPARE(twins.compressed.graph.vertexCount(), 12);
        QCOMPARE(twins.compressed.graph.edgeCount(), 6);
        QCOMPARE(twins.compressed.labels[twins.compressed.graph.edges[0].label], "OVERLAP_1");
    }

    void iterationsBuildOnEachOtherAndEndWhenNothingPays()
    {
        const MiningRun run = mined(kite(12), {.maxVertices = 4, .iterations = 0});
        QCOMPARE(run.iterations.size(), 2);
        QVERIFY(contains(run.iterations[1][0].pattern.vertices, run.iterations[0][0].label));
        QCOMPARE(run.compressed.graph.vertexCount(), 12);
        QCOMPARE(run.compressed.ids[2], "SUB_2#3");
        QCOMPARE(mined("v 1 a\nv 2 b\nd 1 2 r\n", {.iterations = 0}).iterations.size(), 1);
    }

    void setCoverSortsThePositivesFromTheNegatives()
    {
        const std::string text =
            kite(3) + "XP\nv 1 z\n" +
            QString::fromStdString(kite(4, "d 4 5 s", "d 3 5 s")).replace("XP", "XN").toStdString();
        const MiningRun run = mined(text, {.iterations = 0, .evaluation = Evaluation::SetCover});
        QCOMPARE(run.iterations.size(), 2);
        QCOMPARE(run.iterations[0][0].value, 7.0 / 8);
        QVERIFY(run.iterations[0][0].negatives.empty());
        QCOMPARE(run.iterations[1][0].positives.at(0).graph, 4);
    }

    void saysWhatCannotBeMined()
    {
        QVERIFY(errorFrom([] { mined("XN\nv 1 a\n"); }).contains("no positive graph"));
        QVERIFY(errorFrom([] { mined(kite(2), {}, "v 1 a\nv 2 b\n"); }).contains("several pieces"));
    }
};

MENO_TEST(MiningRunTest)
#include "mining_run_test.moc"
