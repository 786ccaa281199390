#include "core/concepts/recogniser.h"
#include "core/experiments/floors.h"
#include "core/explain/sentence.h"
#include "core/formats/perception.h"
#include "core/formats/prolog_file.h"
#include "core/formats/scene_file.h"
#include "core/world/pilot.h"
#include "tests/support/buildings.h"
#include "tests/support/fixtures.h"

using namespace meno;
using namespace meno::test;

class PerceptionTest : public QObject
{
    Q_OBJECT

    std::vector<plane::Bounds> m_rooms;
    std::shared_ptr<const Site> m_site;
    std::vector<Wall> m_walls;
    Partition m_partition;

    Scene perceived(const std::string &rules = {}, const Work &work = {}) const
    {
        return perceive(m_walls, m_partition, {"mine.pl", rules}, {}, work);
    }

    static Terms holdersOf(const std::string &word, const Scene &scene)
    {
        Terms holders = mapped(filtered(scene.facts, [&](const Term &fact) { return fact.name == word; }),
                               [](const Term &fact) { return fact.args[0]; });
        std::ranges::sort(holders);
        return holders;
    }

    Term spaceAt(Spot spot, const Scene &scene) const
    {
        const PaintedSpaces painted = PaintedSpaces::of(scene, m_site->building);
        const int label = painted.labels[m_site->building.cellOf(spot)];
        return label < 0 ? atom("none") : painted.spaces[label];
    }

    Terms roomsIn(const Scene &scene) const
    {
        Terms rooms = mapped(m_rooms, [&](const auto &room) {
            return spaceAt({room.left + 2, room.bottom + 2}, scene);
        });
        std::ranges::sort(rooms);
        return rooms;
    }

private Q_SLOTS:
    void initTestCase()
    {
        Random random(3);
        m_site = siteOf(randomOffice(random, &m_rooms));
        const Sighting sighting = exploredToTheEnd(m_site, 1, {});
        m_walls = sighting.walls;
        m_partition = partitionOf(sighting.seen);
    }

    void putsShapesIntoWordsAndLeavesTheMeasuresOut()
    {
        const Scene scene = perceived();
        const Terms corridor{spaceAt({3, 6}, scene)};
        QCOMPARE(holdersOf("compact", scene), roomsIn(scene));
        QCOMPARE(holdersOf("has_one_door", scene), roomsIn(scene));
        for (const char *word : {"elongated", "narrow", "has_many_doors"})
            QCOMPARE(holdersOf(word, scene), corridor);
        QCOMPARE(holdersOf("leads_to", scene).size(), 2 * m_rooms.size());
        for (const Term &fact : scene.facts)
            QVERIFY(std::ranges::all_of(fact.args, [&](const Term &arg) { return scene.outlines.contains(arg); }));
        QCOMPARE(readScene({"floor.pl", sceneText(scene)}).outlines, scene.outlines);
    }

    void wallsTouchAtCornersAndBoundTheSpaceThatTheyFace()
    {
        const Partition room = partitionOf(buildingOf({{1, 1, 5, 4}}));
        const std::vector<Wall> walls{
            {1, {1, 1}, {5, 1}}, {2, {5, 1.1}, {5, 4}}, {3, {5, 4}, {2, 4}}, {7, {1, 0.8}, {0.2, 0.8}}};
        const Scene scene = perceive(walls, room, {}, {});
        QCOMPARE(filtered(scene.facts, [](const Term &fact) { return fact.arity() == 2; }),
                 goals("touches(w1, w2), touches(w2, w3), bounds(w1, s1), bounds(w2, s1), bounds(w3, s1)"));
        QVERIFY(scene.declaredSymmetric.contains("touches"));
    }

    void aGlimpseGetsNoWords()
    {
        Partition glimpse = m_partition;
        for (Space &space : glimpse.spaces)
            space.enclosed = 0.4;
        const Scene scene = perceive(m_walls, glimpse, {}, {});
        QCOMPARE(holdersOf("space", scene).size(), m_rooms.size() + 1);
        QVERIFY(holdersOf("compact", scene).empty() && holdersOf("has_one_door", scene).empty());
    }

    void namesOutlastAnotherOrder()
    {
        const Scene earlier = perceived();
        Partition reversed = m_partition;
        const int last = static_cast<int>(reversed.spaces.size()) - 1;
        std::ranges::reverse(reversed.spaces);
        std::ranges::reverse(reversed.doorways);
        for (int &label : reversed.labels.values)
            label = label < 0 ? label : last - label;
        for (Doorway &doorway : reversed.doorways)
            doorway.spaces = {last - doorway.spaces[0], last - doorway.spaces[1]};
        QVERIFY(perceive(m_walls, reversed, {}, {}).outlines != earlier.outlines);
        const Scene later = perceive(m_walls, reversed, {}, earlier);
        QCOMPARE(later.outlines, earlier.outlines);
        QVERIFY(std::ranges::is_permutation(later.facts, earlier.facts));
    }

    void usersRulesAddWordsAndReplaceThem()
    {
        const Scene scene = perceived("large(S) :- area_of(S, A), A > 22.\n"
                                      "narrow(D) :- doorway(D), width_of(D, W), W < 1.2.");
        QCOMPARE(holdersOf("large", scene), Terms{spaceAt({3, 6}, scene)});
        QCOMPARE(holdersOf("narrow", scene), holdersOf("doorway", scene));
        QCOMPARE(holdersOf("compact", scene), roomsIn(scene));
    }

    void usersWordsDisplaceNoConcept()
    {
        const Scene scene = perceived("large(S) :- area_of(S, A), A > 22. small(S) :- area_of(S, A), A =< 22.");
        QCOMPARE(partsOf(*explore({scene}, {}, {}).ranked().at(0)), "a compact space and 3 or more walls");
    }

    void badRulesAreExplained()
    {
        const auto errorFor = [this](const std::string &rules) { return errorFrom([&] { perceived(rules); }); };
        QVERIFY(errorFor("\nlarge(S) :- area_of(S, A) A > 2.").contains("mine.pl:2"));
        QVERIFY(errorFor("odd(S) :- space(S), assertz(seen(S)).").contains("assertz/1"));
        QVERIFY(errorFor("area_of(s1, 3).").contains("Rules may use area_of/2, but not define it."));
        Warnings warnings;
        QCOMPARE(perceived("large(S) :- area(S, A), A > 2.", warnings.work()).facts, perceived().facts);
        QCOMPARE(warnings.texts.filter("area/2").size(), 1);
    }

    void roomsAndHallwaysHeadTheListAsTheSceneGrows()
    {
        Robot robot(m_site, {});
        Pilot pilot(robot);
        Scene scene;
        Library library;
        for (bool driving = true; driving;) {
            for (int step = 0; step < 25 && driving; ++step)
                driving = pilot.step() == Pilot::Status::Driving;
            scene = perceive(robot.walls(), partitionOf(robot.seen()), {}, scene);
            discover(scene, library, {}, [&](const DiscoveryStep &step) { library.put(step.result); });
        }
        Recogniser recogniser(scene, library);
        const auto spacesOf = [&](int rank) {
            return filtered(recogniser.objectsInInstancesOf(*library.ranked().at(rank)),
                            [&](const Term &object) { return contains(holdersOf("space", scene), object); });
        };
        QCOMPARE(spacesOf(0), roomsIn(scene));
        QCOMPARE(spacesOf(1), Terms{spaceAt({3, 6}, scene)});
        QCOMPARE(sentenceFor(*library.ranked()[1]),
                 "An elongated space and 3 or more walls. Each wall bounds the space.");
    }
};

MENO_TEST(PerceptionTest)
#include "perception_test.moc"
