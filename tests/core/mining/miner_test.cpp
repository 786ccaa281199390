#include "core/mining/description_length.h"
#include "core/mining/miner.h"
#include "tests/support/fixtures.h"
#include "tests/support/graphs.h"

#include <cmath>

using namespace meno;
using namespace meno::test;

class MinerTest : public QObject
{
    Q_OBJECT

    /// The formula as written: build the compressed graph, and measure it.
    static double bitsByRebuilding(const Graph &graph, const Substructure &found)
    {
        Graph compressed{std::vector<Label>(found.instanceCount, -1), {}};
        std::vector<int> image(graph.vertices.size(), -1);
        std::set<int> absorbed;
        for (const int instance : indices(found.instanceCount)) {
            for (const int vertex : found.verticesOf(instance))
                image[vertex] = instance;
            absorbed.insert(found.edgesOf(instance).begin(), found.edgesOf(instance).end());
        }
        for (const int vertex : indices(image.size()))
            image[vertex] = image[vertex] < 0 ? compressed.addVertex(graph.vertices[vertex]) : image[vertex];
        int ends = 0;
        for (const int index : indices(graph.edges.size())) {
            if (absorbed.contains(index))
                continue;
            const Edge &old = graph.edges[index];
            const Edge &edge =
                compressed.edges.emplace_back(Edge{image[old.from], image[old.to], old.label, old.directed});
            ends += (edge.from < found.instanceCount) + (edge.to < found.instanceCount);
        }
        return descriptionLength(found.pattern, graph.labelCount()) +
               descriptionLength(compressed, graph.labelCount() + 1) + std::log2(found.pattern.vertexCount()) * ends;
    }

    static bool instancesAreTrueAndApart(const Graph &graph, const Substructure &found)
    {
        std::set<int> used;
        for (const int instance : indices(found.instanceCount)) {
            const auto vertices = found.verticesOf(instance);
            for (const int place : indices(vertices.size())) {
                if (!used.insert(vertices[place]).second ||
                    graph.vertices[vertices[place]] != found.pattern.vertices[place])
                    return false;
            }
            for (const int place : indices(found.pattern.edges.size())) {
                const Edge &edge = found.pattern.edges[place];
                const Edge image{vertices[edge.from], vertices[edge.to], edge.label, edge.directed};
                if (image.normalised() != graph.edges[found.edgesOf(instance)[place]].normalised())
                    return false;
            }
        }
        return true;
    }

private Q_SLOTS:
    void reproducesSubduesWorkedCase()
    {
        const Graph graph = sampleGraph();
        QVERIFY(std::abs(descriptionLength(graph, 7) - 252.196459) < 1e-5);
        const Substructure best = mine(graph, {}).at(0);
        QCOMPARE(std::tuple(best.pattern.vertexCount(), best.pattern.edgeCount(), best.instanceCount),
                 std::tuple(4, 3, 4));
        QVERIFY(std::abs(best.value - 1.868188) < 1e-6);
    }

    void scoresAsIfItHadRebuiltTheGraph()
    {
        Random random(5);
        int checked = 0;
        for (int trial = 0; trial < 60; ++trial) {
            const Graph graph = randomGraph(random, 14, random.between(10, 45), 1 + trial % 2);
            for (const Substructure &found : mine(graph, {.best = 12})) {
                QVERIFY(instancesAreTrueAndApart(graph, found));
                QCOMPARE(descriptionLength(graph, graph.labelCount()) / found.value, bitsByRebuilding(graph, found));
                ++checked;
            }
        }
        QVERIFY(checked > 400);
    }

    void findsThePatternWhateverTheOrder()
    {
        Random random(6);
        for (int trial = 0; trial < 20; ++trial) {
            const Substructure best = mine(shuffled(sampleGraph(), random), {}).at(0);
            QCOMPARE(std::pair(best.pattern.edgeCount(), best.instanceCount), std::pair(3, 4));
        }
    }

    void hubsWithAThousandLikeNeighboursDoNotExplode()
    {
        Graph graph{{0, 0}, {}};
        for (const int leaf : indices(2000))
            graph.edges.push_back({leaf % 2, graph.addVertex(1), 2});
        const std::vector<Substructure> stars = mine(graph, {.maxVertices = 30, .best = 100});
        QCOMPARE(stars.size(), 29);
        QCOMPARE(stars.back().instanceCount, 2);
    }

    void keepsTheBestSoFarWhenStopped()
    {
        std::stop_source source;
        int generations = 0;
        const auto stopSoon = [&](const Message &, double) {
            if (++generations == 2)
                source.request_stop();
        };
        QCOMPARE(mine(sampleGraph(), {}, {source.get_token(), stopSoon}).at(0).pattern.edgeCount(), 1);
    }
};

MENO_TEST(MinerTest)
#include "miner_test.moc"
