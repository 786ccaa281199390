#include "core/base/random.h"
#include "core/domains/generator.h"
#include "core/domains/plane.h"
#include "tests/support/fixtures.h"

#include <QLineF>
#include <QRectF>

using namespace meno;
using namespace meno::test;

/// The facts that follow from a drawing, against Qt's geometry on every pair of pieces.
class DomainsTest : public QObject
{
    Q_OBJECT

    static QLineF chordOf(const Outline &outline)
    {
        return {outline.front().x, outline.front().y, outline.back().x, outline.back().y};
    }

    static QRectF boxOf(const Piece &piece)
    {
        return QRectF(chordOf(piece.outline).p1(), chordOf(piece.outline).p2()).normalized();
    }

    static std::vector<Piece> ring(const std::string &type, const Outline &corners)
    {
        return mapped(indices(corners.size()), [&](int i) {
            return Piece{atom("p" + std::to_string(i)), type, {corners[i], corners[(i + 1) % corners.size()]}};
        });
    }

    static std::string relationsOf(const std::string &domain, const std::vector<Piece> &pieces)
    {
        const Terms facts =
            filtered(domainNamed(domain)->factsOf(pieces), [](const Term &f) { return f.arity() == 2; });
        auto texts = mapped(facts, [](const Term &fact) { return text(fact); });
        std::ranges::sort(texts);
        return joined(texts, " ");
    }

    static std::vector<Scene> noisyScenes(const std::string &domain)
    {
        return mapped(indices(10), [&](std::uint64_t seed) {
            return generateScene(*domainNamed(domain), {.seed = seed, .noise = 0.3}).scene;
        });
    }

    /// Whether the relation holds of just those pairs of pieces that pass the test.
    static bool holdsJustWhere(const Scene &scene, const std::string &relation,
                               const std::function<bool(const Piece &, const Piece &)> &test)
    {
        const std::vector<Piece> pieces = piecesOf(scene);
        Terms expected;
        for (const Piece &a : pieces) {
            for (const Piece &b : pieces) {
                if (a != b && test(a, b))
                    expected.push_back(compound(relation, {a.object, b.object}));
            }
        }
        const Terms stated = filtered(scene.closedFacts(), [&](const Term &fact) { return fact.name == relation; });
        return !stated.empty() && std::ranges::is_permutation(stated, expected);
    }

    /// From 0 to 180 degrees; NaN if they have no end in common.
    static double cornerBetween(const QLineF &a, const QLineF &b)
    {
        for (const QLineF &from : {a, QLineF(a.p2(), a.p1())}) {
            for (const QLineF &to : {b, QLineF(b.p2(), b.p1())}) {
                if (QLineF(from.p1(), to.p1()).length() < 0.06)
                    return std::min(from.angleTo(to), to.angleTo(from));
            }
        }
        return qQNaN();
    }

private Q_SLOTS:
    void findsTheSameNeighboursAsTryingEveryPair()
    {
        Random random(1);
        for (const double reach : {0.0, 1.0, 7.0, 300.0}) {
            const auto boxes = mapped(indices(150), [&](int i) {
                const double x = random.between(-50, 50);
                const double y = random.between(-50, 50);
                return plane::Bounds{x, y, x + random.between(0, i % 10 == 0 ? 90 : 4), y + random.between(0, 4)};
            });
            std::vector<std::pair<int, int>> expected;
            for (const int a : indices(boxes.size())) {
                for (int b = a + 1; b < std::ssize(boxes); ++b) {
                    const auto &[p, q] = std::pair(boxes[a], boxes[b]);
                    if (std::max({p.left - q.right, q.left - p.right, p.bottom - q.top, q.bottom - p.top}) <= reach)
                        expected.emplace_back(a, b);
                }
            }
            QCOMPARE(plane::pairsWithin(reach, boxes), expected);
        }
    }

    void measuresAnglesOnTheInsideWhicheverWayAFigureIsDrawn()
    {
        Outline ell{{0, 0}, {2, 0}, {2, 1}, {1, 1}, {1, 2}, {0, 2}};
        QCOMPARE(relationsOf("polygons", ring("line", ell)),
                 "angcc270(p2,p3) angcx90(p0,p1) angcx90(p0,p5) angcx90(p1,p2) angcx90(p3,p4) angcx90(p4,p5)");
        std::ranges::reverse(ell);
        QCOMPARE(relationsOf("polygons", ring("line", ell)),
                 "angcc270(p1,p2) angcx90(p0,p1) angcx90(p0,p5) angcx90(p2,p3) angcx90(p3,p4) angcx90(p4,p5)");
    }

    void statesOnlyAnglesThatAreThere()
    {
        for (const Scene &scene : noisyScenes("polygons")) {
            for (const Term &fact : filtered(scene.facts, [](const Term &each) { return each.arity() == 2; })) {
                const int stated = std::stoi(fact.name.substr(5));
                const double measured =
                    cornerBetween(chordOf(scene.outlines.at(fact.args[0])), chordOf(scene.outlines.at(fact.args[1])));
                QVERIFY2(std::abs(std::min(stated, 360 - stated) - measured) <= 1.6, text(fact).c_str());
            }
        }
    }

    void letsWallsTouchAtEndsAndBackToBack()
    {
        // Generated walls follow the axes, on a grid of 0.25 m.
        const auto touches = [](const Piece &first, const Piece &second) {
            const QRectF a = boxOf(first);
            const QRectF b = boxOf(second);
            const double across = std::max(a.left() - b.right(), b.left() - a.right());
            const double along = std::max(a.top() - b.bottom(), b.top() - a.bottom());
            const bool backToBack = (a.width() + b.width() == 0 && across <= 0.3 && along < -0.05) ||
                                    (a.height() + b.height() == 0 && along <= 0.3 && across < -0.05);
            return backToBack || std::max(across, along) <= 0.05;
        };
        for (const Scene &scene : noisyScenes("floors"))
            QVERIFY2(holdsJustWhere(scene, "touches", touches), scene.name.c_str());
    }

    void restsAPieceOnWhatIsJustBelowIt()
    {
        const auto isOn = [](const Piece &upper, const Piece &lower) {
            const QRectF a = boxOf(upper);
            const QRectF b = boxOf(lower);
            return !a.intersects(b) && a.translated(0, -0.1).intersects(b);
        };
        for (const Scene &scene : noisyScenes("furniture"))
            QVERIFY2(holdsJustWhere(scene, "on", isOn), scene.name.c_str());
    }

    void relatesThingsOnceByTheirBodies()
    {
        const std::vector<Piece> pieces{{atom("top"), "flat_board", {{0, 70}, {100, 75}}},
                                        {atom("post"), "leg", {{45, 0}, {55, 70}}},
                                        {atom("lamp"), "light_bulb_base", {{120, 0}, {130, 100}}},
                                        {atom("stool"), "footrest", {{10, -20}, {40, 10}}},
                                        {atom("art"), "framed_picture", {{20, 150}, {60, 180}}}};
        QCOMPARE(relationsOf("furniture", pieces),
                 "above(art,top) behind(top,stool) in_front_of(stool,top) next_to(top,lamp) on(top,post)");
    }

    void givesTheSameFactsWhereverADrawingLies()
    {
        for (const Domain &domain : domains()) {
            for (const Scene &scene : noisyScenes(domain.name)) {
                std::vector<Piece> pieces = piecesOf(scene);
                QCOMPARE(sceneOf(domain, pieces, scene.name), scene);
                for (Piece &piece : pieces)
                    piece.outline = mapped(piece.outline, [](Spot spot) { return Spot{spot.x - 1024, spot.y + 512}; });
                QCOMPARE(domain.factsOf(pieces), scene.facts);
            }
        }
    }

    void keepsJustTheTypeOfAPieceThatHasNoPlace()
    {
        for (const Domain &domain : domains()) {
            const std::string type = domain.types.front().name;
            const std::vector<Piece> pieces{{atom("a"), type, {}},
                                            {atom("b"), type, {{0, 0}, {qQNaN(), qInf()}}},
                                            {atom("c"), type, {{0, 0}, {1, 1}}}};
            QCOMPARE(domain.factsOf(pieces).size(), pieces.size());
        }
    }
};

MENO_TEST(DomainsTest)
#include "domains_test.moc"
