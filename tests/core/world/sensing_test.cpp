#include "core/experiments/wall_fit.h"
#include "core/world/body.h"
#include "core/world/robot.h"
#include "tests/support/buildings.h"
#include "tests/support/fixtures.h"

using namespace meno;
using namespace meno::test;

class SensingTest : public QObject
{
    Q_OBJECT

    static constexpr double pi = std::numbers::pi;

    /// A robot that has looked round once.
    static std::unique_ptr<Robot> lookRound(FloorMap building, Spot at)
    {
        auto robot = std::make_unique<Robot>(siteOf(std::move(building)), LaserSettings(), Pose{at});
        for (int turn = 0; turn < 8; ++turn)
            robot->move(body::swing, 0);
        return robot;
    }

    static bool hasWall(const std::vector<Wall> &walls, Spot from, Spot to, double slack = 0.03)
    {
        return std::ranges::any_of(walls, [&](const Wall &wall) {
            return plane::distance(wall.from, from) < slack && plane::distance(wall.to, to) < slack;
        });
    }

private Q_SLOTS:
    void distancesEqualBruteForce()
    {
        Random random(1);
        for (int round = 0; round < 40; ++round) {
            Mask mask(random.between(1, 20), random.between(1, 20));
            std::vector<GridCell> set;
            for (int count = random.between(1, 6); count > 0; --count)
                mask[set.emplace_back(mask.cellAt(random.between(0, mask.count() - 1)))] = 1;
            const Grid<float> distances = distancesTo(mask);
            for (const int index : indices(mask.count())) {
                const GridCell cell = mask.cellAt(index);
                const auto away =
                    mapped(set, [&](GridCell other) { return std::hypot(cell.x - other.x, cell.y - other.y); });
                QVERIFY(std::abs(distances[cell] - std::ranges::min(away)) < 1e-4);
            }
        }
    }

    void rangesInARectangleEqualTrigonometry()
    {
        const FloorMap room = buildingOf({{1, 1, 12, 5}});
        Random random(2);
        for (int round = 0; round < 20; ++round) {
            const Pose pose{{random.between(130, 1170) / 100.0, random.between(130, 470) / 100.0},
                            random.between(-31, 31) / 10.0};
            const Scan scan = body::scanFrom(room, pose, 0, 0);
            for (const int beam : indices(body::beams)) {
                const double angle = pose.heading + (beam - 180) * pi / 360;
                const double across = ((std::cos(angle) > 0 ? 12 : 1) - pose.at.x) / std::cos(angle);
                const double upwards = ((std::sin(angle) > 0 ? 5 : 1) - pose.at.y) / std::sin(angle);
                const double range = std::min(std::abs(across), std::abs(upwards));
                QVERIFY(range >= body::laserReach ? scan.ranges[beam] == Scan::noReturn
                                                  : std::abs(scan.ranges[beam] - range) < 1e-4);
            }
        }
    }

    void noiseHasTheDeviationAskedFor()
    {
        const FloorMap room = buildingOf({{1, 1, 5, 5}});
        const Scan exact = body::scanFrom(room, {{3, 3}}, 0, 0);
        const Scan noisy = body::scanFrom(room, {{3, 3}}, 0.02, 7);
        double squares = 0;
        for (const int beam : indices(body::beams))
            squares += std::pow(noisy.ranges[beam] - exact.ranges[beam], 2);
        QVERIFY(std::abs(std::sqrt(squares / body::beams) - 0.02) < 0.003);
        QVERIFY(noisy != body::scanFrom(room, {{3, 3}}, 0.02, 8));
    }

    void knowsOnlyWhatIsAheadAndInSight()
    {
        const Robot robot(siteOf(buildingOf({{1, 1, 5, 5}, {5.1, 1, 8, 5}})), {}, Pose{{3, 3}});
        const auto at = [&](Spot spot) { return robot.seen().at(robot.seen().cellOf(spot)); };
        QCOMPARE(at({4, 4}), Ground::Free);
        QCOMPARE(at({5.02, 3}), Ground::Occupied);
        QCOMPARE(at({2, 3}), Ground::Unknown);
        QCOMPARE(at({6, 3}), Ground::Unknown);
        QVERIFY(std::abs(*robot.coverage() - 0.5) < 0.02);
    }

    void aRoomHasFourWallsThatMeet()
    {
        const std::vector<Wall> walls = lookRound(buildingOf({{1, 1, 6, 4}}), {2.5, 2})->walls();
        QCOMPARE(walls.size(), 4U);
        QVERIFY(hasWall(walls, {1, 1}, {6, 1}));
        QVERIFY(hasWall(walls, {6, 1}, {6, 4}));
        QVERIFY(hasWall(walls, {6, 4}, {1, 4}));
        QVERIFY(hasWall(walls, {1, 4}, {1, 1}));
    }

    void aDoorwayPartsAWall()
    {
        const std::vector<Wall> walls =
            lookRound(buildingOf({{1, 1, 7, 4}, {3.5, 4, 4.3, 4.1}, {1, 4.1, 7, 20}}), {4, 2})->walls();
        QVERIFY(hasWall(walls, {7, 4}, {4.3, 4}, 0.1));
        QVERIFY(hasWall(walls, {3.5, 4}, {1, 4}, 0.1));
    }

    void aSlantedRoomHasFourWallsToo()
    {
        for (const double degrees : {7.0, 30.0, 45.0}) {
            FloorMap building = buildingOf({{1, 1, 9, 9}});
            for (const int index : indices(building.cells.count())) {
                const Spot spot =
                    plane::turned(plane::minus(building.centreOf(building.cells.cellAt(index)), {5, 5}), degrees);
                building.cells.values[index] =
                    std::abs(spot.x) < 3 && std::abs(spot.y) < 2 ? Ground::Free : Ground::Occupied;
            }
            QCOMPARE(lookRound(building, {5, 5})->walls().size(), 4U);
        }
    }

    void aPasserByLeavesNoWall()
    {
        const FloorMap empty = buildingOf({{1, 1, 6, 5}});
        const FloorMap withPerson = buildingOf({{1, 1, 4, 5}, {4.3, 1, 6, 5}, {4, 1, 4.3, 2.7}, {4, 3.3, 4.3, 5}});
        Site site{"log"};
        for (int scan = 0; scan < 12; ++scan)
            site.log.push_back(body::scanFrom(scan == 0 ? withPerson : empty, {{2, 3}}, 0.01, scan));
        Robot robot(std::make_shared<Site>(site), {});
        QVERIFY(hasWall(robot.walls(), {4, 2.7}, {4, 3.3}, 0.1));
        while (robot.replayLog()) {
        }
        QCOMPARE(robot.walls().size(), 3U);
        QVERIFY(!robot.coverage());
        QVERIFY(shareNearWalls({site.log.back()}, robot.walls(), 0.15) > 0.99);
        QVERIFY(shareNearWalls({site.log.front()}, robot.walls(), 0.15) < 0.92);
    }
};

MENO_TEST(SensingTest)
#include "sensing_test.moc"
