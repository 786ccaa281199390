#include "core/graph/isomorphism.h"
#include "core/mining/match_cost.h"
#include "tests/support/fixtures.h"
#include "tests/support/graphs.h"

using namespace meno;
using namespace meno::test;

class IsomorphismTest : public QObject
{
    Q_OBJECT

    static bool areIsomorphic(const Graph &a, const Graph &b)
    {
        return isomorphism(a, Fingerprint(a), b, Fingerprint(b)).has_value();
    }

    static Graph plain(int vertices, const std::vector<std::pair<int, int>> &ends, bool directed)
    {
        return {std::vector<Label>(vertices), mapped(ends, [&](const auto &end) {
                    return Edge{end.first, end.second, 1, directed};
                })};
    }

    /// Tries every pairing of the vertices and every pairing of the edges, with blanks to pair with nothing.
    static int bruteCost(const Graph &a, const Graph &b)
    {
        int least = INT32_MAX;
        std::vector<int> image = indices(a.vertices.size() + b.vertices.size());
        do {
            int cost = b.vertexCount();
            for (const int vertex : indices(a.vertices.size())) {
                const bool kept = image[vertex] < b.vertexCount();
                cost += !kept ? 1 : a.vertices[vertex] == b.vertices[image[vertex]] ? -1 : 0;
            }
            least = std::min(least, cost + bruteEdgeCost(a.edges, b.edges, image));
        } while (std::ranges::next_permutation(image).found);
        return least;
    }

    static int bruteEdgeCost(std::span<const Edge> mine, const std::vector<Edge> &theirs, const std::vector<int> &image)
    {
        if (mine.empty())
            return static_cast<int>(theirs.size());
        int least = 1 + bruteEdgeCost(mine.subspan(1), theirs, image);
        const Edge edge{image[mine[0].from], image[mine[0].to], mine[0].label, mine[0].directed};
        for (const int index : indices(theirs.size())) {
            const Edge &other = theirs[index];
            if (std::minmax(edge.from, edge.to) != std::minmax(other.from, other.to))
                continue;
            const bool turned = edge.directed != other.directed || (edge.directed && edge.from != other.from);
            std::vector<Edge> rest = theirs;
            rest.erase(rest.begin() + index);
            least = std::min(least, (edge.label != other.label) + turned + bruteEdgeCost(mine.subspan(1), rest, image));
        }
        return least;
    }

private Q_SLOTS:
    void agreesWithBruteForce()
    {
        Random random(3);
        for (int trial = 0; trial < 1000; ++trial) {
            const Graph a = randomGraph(random, 4, 2 + trial % 4, 1);
            const Graph b = trial % 2 == 0 ? shuffled(a, random) : randomGraph(random, 4, a.edgeCount(), 1);
            QCOMPARE(areIsomorphic(a, b), bruteCanonical(a) == bruteCanonical(b));
        }
    }

    void tellsApartWhatLooksAlikeLocally()
    {
        QVERIFY(!areIsomorphic(plain(3, {{0, 1}, {1, 2}, {2, 0}}, true), plain(3, {{0, 1}, {1, 2}, {0, 2}}, true)));
        const Graph k33 = plain(6, {{0, 3}, {0, 4}, {0, 5}, {1, 3}, {1, 4}, {1, 5}, {2, 3}, {2, 4}, {2, 5}}, false);
        const Graph prism = plain(6, {{0, 1}, {1, 2}, {2, 0}, {3, 4}, {4, 5}, {5, 3}, {0, 3}, {1, 4}, {2, 5}}, false);
        QVERIFY(!areIsomorphic(k33, prism));
    }

    void matchCostAgreesWithBruteForce()
    {
        Random random(4);
        for (int trial = 0; trial < 120; ++trial) {
            const Graph a = randomGraph(random, random.between(1, 3), random.between(0, 4), 2);
            const Graph b = randomGraph(random, random.between(1, 3), random.between(0, 4), 2);
            const int expected = bruteCost(a, b);
            QCOMPARE(matchCost(a, b, 50), expected);
            QCOMPARE(matchCost(b, a, 2), std::min(expected, 3));
        }
    }
};

MENO_TEST(IsomorphismTest)
#include "isomorphism_test.moc"
