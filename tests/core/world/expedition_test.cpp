#include "core/world/body.h"
#include "core/world/expedition.h"
#include "tests/support/buildings.h"
#include "tests/support/fixtures.h"

using namespace meno;
using namespace meno::test;
using End = Expedition::End;

class ExpeditionTest : public QObject
{
    Q_OBJECT

    static Expedition expeditionIn(FloorMap building, const std::optional<Pose> &start = {})
    {
        return Expedition(std::make_unique<Robot>(siteOf(std::move(building)), LaserSettings(), start));
    }

    static End finish(Expedition &expedition)
    {
        End end = End::None;
        for (int step = 0; step < 5000 && end == End::None; ++step)
            end = expedition.step();
        return end;
    }

    /// Two rooms with a gap of this width between them.
    static FloorMap twoRooms(double gap)
    {
        return buildingOf({{1, 1, 5, 5}, {5, 1.2, 5.2, 1.2 + gap}, {5.2, 1, 9, 5}});
    }

    static Outline cornersOf(const plane::Bounds &box)
    {
        return {{box.left, box.bottom}, {box.right, box.bottom}, {box.right, box.top}, {box.left, box.top}};
    }

private Q_SLOTS:
    void seesAllOfRandomOfficesAndTouchesNothing()
    {
        Random random(3);
        for (int round = 0; round < 6; ++round) {
            const FloorMap building = randomOffice(random);
            Expedition expedition = expeditionIn(building);
            QCOMPARE(finish(expedition), End::Explored);
            const Robot &robot = expedition.robot();

            double free = 0;
            double seen = 0;
            for (const int index : indices(building.cells.count())) {
                const GridCell cell = building.cells.cellAt(index);
                const bool seenFree = robot.seen().isFree(robot.seen().cellOf(building.centreOf(cell)));
                free += building.isFree(cell) ? 1 : 0;
                seen += building.isFree(cell) && seenFree ? 1 : 0;
            }
            QVERIFY(seen / free > 0.98);
            QVERIFY(std::abs(*robot.coverage() - seen / free) < 0.01);
            for (std::size_t i = 1; i < robot.trail().size(); ++i) {
                const Pose &pose = robot.trail()[i];
                QVERIFY(plane::distance(robot.trail()[i - 1].at, pose.at) <= body::stride + 1e-9);
                for (const int ray : indices(16))
                    QVERIFY(building.isFree(building.cellOf(pose.ahead(0.99 * body::radius, ray * 0.4))));
            }
        }
    }

    void passesOnlyGapsThatItFits()
    {
        for (const auto &[gap, passes] : {std::pair(0.35, false), {0.55, true}}) {
            Expedition expedition = expeditionIn(twoRooms(gap), Pose{{3, 3}});
            expedition.give({.strategy = Orders::Strategy::Route, .route = {{8, 4}}});
            QCOMPARE(finish(expedition), passes ? End::Arrived : End::NoWay);
            QCOMPARE(plane::distance(expedition.robot().pose().at, {8, 4}) < 0.4, passes);
        }
    }

    void goesOnAfterAStopThatItCannotReach()
    {
        Expedition expedition = expeditionIn(twoRooms(1), Pose{{3, 3}});
        expedition.give({.strategy = Orders::Strategy::Route, .route = {{1e12, 0}, {8, 4}, {2, 2}}});
        QCOMPARE(finish(expedition), End::NoWay);
        QCOMPARE(finish(expedition), End::Arrived);
        QVERIFY(plane::distance(expedition.robot().pose().at, {2, 2}) < 0.4);
        QVERIFY(expedition.robot().distance() > 12);
    }

    void isStoppedByAWallWhenDrivenByHand()
    {
        Robot robot(siteOf(twoRooms(1)), {}, Pose{{4.5, 4}});
        QVERIFY(robot.move(0, 0.25));
        QVERIFY(!robot.move(0, 0.25));
        QCOMPARE(robot.trail().size(), 2U);
        QCOMPARE(robot.distance(), 0.25);
    }

    void endsAtACoverageOrWithNothingNew()
    {
        Random random(4);
        Expedition expedition = expeditionIn(randomOffice(random));
        expedition.give({.coverage = 0.4});
        QCOMPARE(finish(expedition), End::Covered);
        QVERIFY(*expedition.robot().coverage() >= 0.4 && *expedition.robot().coverage() < 0.5);

        expedition.give({.patience = 6});
        const double before = expedition.robot().distance();
        End end = End::None;
        for (; end == End::None; end = expedition.step()) {
            if (expedition.isSurveyDue()) {
                expedition.sighting();
                expedition.learn(0, {});
            }
        }
        QCOMPARE(end, End::NothingNew);
        QVERIFY(expedition.robot().distance() - before >= 6 && expedition.robot().distance() - before < 11);
    }

    void curiosityLeavesWhatIsExplained()
    {
        const Library library = libraryOf({definition("lamp(A) :- bulb(A).")});
        for (const double side : {-1.0, 1.0}) {
            Expedition expedition = expeditionIn(buildingOf({{1, 1, 41, 3}}), Pose{{21, 2}});
            for (int turn = 0; turn < 8; ++turn)
                expedition.robot().move(body::swing, 0);
            Scene perceived = scene(repeated("bulb(b#). stone(s#).", 5));
            for (int number = 1; number <= 5; ++number) {
                perceived.outlines[atom("b" + std::to_string(number))] = {{21 + side * (4 + number), 1}};
                perceived.outlines[atom("s" + std::to_string(number))] = {{21 - side * (4 + number), 1}};
            }
            expedition.give({.strategy = Orders::Strategy::Curious});
            expedition.learn(1, landmarksIn(perceived, library));
            for (int step = 0; step < 20; ++step)
                expedition.step();
            QVERIFY(side * (expedition.robot().pose().at.x - 21) < -2);
        }
    }

    void goesToEachInstanceInTurn()
    {
        Random random(5);
        std::vector<plane::Bounds> rooms;
        Expedition expedition = expeditionIn(randomOffice(random, &rooms), Pose{{2, 6.2}});
        finish(expedition);
        Scene perceived = scene(repeated("space(s#).", static_cast<int>(rooms.size()), 0));
        for (const int room : indices(rooms.size()))
            perceived.outlines[atom("s" + std::to_string(room))] = cornersOf(rooms[room]);
        const Library library = libraryOf({definition("room(A) :- space(A).")});
        const auto destinations = destinationsOf(library.concepts()[0], perceived, library, expedition.robot().seen());

        const auto roomOfRobot = [&] {
            const plane::Bounds here = plane::Bounds::of({expedition.robot().pose().at});
            const auto holds = [&](const plane::Bounds &room) {
                return room.gapAcross(here) <= 0 && room.gapUpwards(here) <= 0;
            };
            return std::ranges::find_if(rooms, holds) - rooms.begin();
        };
        std::set visited{roomOfRobot()};
        visited.erase(std::ssize(rooms));
        while (visited.size() < rooms.size()) {
            QVERIFY(expedition.sendToNext(destinations));
            QCOMPARE(finish(expedition), End::Arrived);
            QVERIFY(roomOfRobot() < std::ssize(rooms));
            QVERIFY(visited.insert(roomOfRobot()).second);
        }
        QVERIFY(expedition.sendToNext(destinations));
        QVERIFY(!expedition.sendToNext({destinations[roomOfRobot()]}));
    }

    void startsInTheLargestEnclosedArea()
    {
        const FloorMap building = buildingOf({{0, 0, 30, 4}, {1, 5, 4, 8}, {5, 5, 11, 9}, {0, 8.2, 5, 9}});
        const Spot start = expeditionIn(building).robot().pose().at;
        QVERIFY(start.x > 6 && start.x < 10 && start.y > 6 && start.y < 8);
    }

    void namesWhatIsWrongWithAStart()
    {
        const auto errorAt = [](Spot start) { return errorFrom([&] { expeditionIn(twoRooms(1), Pose{start}); }); };
        QVERIFY(errorAt({5.1, 4}).contains("5.1,4.0, is inside a wall"));
        QVERIFY(errorAt({4.9, 4}).contains("too near to a wall"));
        QVERIFY(errorAt({-3, 1e300}).contains("outside the map"));
        QVERIFY(errorFrom([] { expeditionIn(buildingOf({{1, 1, 1.3, 9}})); }).contains("no free space"));
    }

    void exploresCoarseAndFineMaps()
    {
        for (const double resolution : {0.02, 0.1, 0.2}) {
            Expedition expedition =
                expeditionIn(buildingOf({{1, 1, 5, 5}, {5, 2, 5.2, 3}, {5.2, 1, 9, 5}}, resolution));
            QCOMPARE(finish(expedition), End::Explored);
            QVERIFY(*expedition.robot().coverage() > 0.98);
        }
    }
};

MENO_TEST(ExpeditionTest)
#include "expedition_test.moc"
