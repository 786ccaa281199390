#include "core/experiments/floors.h"
#include "core/places/outlines.h"
#include "core/places/partition.h"
#include "tests/support/buildings.h"
#include "tests/support/fixtures.h"

using namespace meno;
using namespace meno::test;
using plane::Bounds;

class PartitionTest : public QObject
{
    Q_OBJECT

    /// As a laser would have it: what is solid is known only at its surface.
    static FloorMap surfacesOf(FloorMap map)
    {
        for (const int index : indices(map.cells.count())) {
            const GridCell cell = map.cells.cellAt(index);
            if (std::ranges::none_of(sideSteps, [&](GridCell step) { return map.isFree(cell + step); }))
                map.cells[cell] = Ground::Unknown;
        }
        return map;
    }

    static Partition partitionOfPlan(const std::vector<Bounds> &free)
    {
        return partitionOf(surfacesOf(buildingOf(free)));
    }

    static FloorMap turned(const FloorMap &map, double degrees)
    {
        const Spot far = map.centreOf({map.cells.width, map.cells.height});
        const Bounds bounds = Bounds::of(
            mapped(Outline{{}, {far.x, 0}, far, {0, far.y}}, [&](Spot s) { return plane::turned(s, degrees); }));
        FloorMap result{.origin = {bounds.left, bounds.bottom}};
        const GridCell size = result.cellOf({bounds.right, bounds.top});
        result.cells = {size.x, size.y};
        for (const int index : indices(result.cells.count())) {
            const Spot before = plane::turned(result.centreOf(result.cells.cellAt(index)), -degrees);
            result.cells.values[index] = map.isFree(map.cellOf(before)) ? Ground::Free : Ground::Occupied;
        }
        return result;
    }

    static void fill(FloorMap &map, const Bounds &box, Ground ground)
    {
        const GridCell low = map.cellOf({box.left, box.bottom});
        const GridCell high = map.cellOf({box.right, box.top});
        for (int y = low.y; y < high.y; ++y)
            std::fill_n(&map.cells[{low.x, y}], high.x - low.x, ground);
    }

    /// By the winding number, which shares nothing with the product's even-odd filling.
    static bool holds(const Outline &polygon, Spot spot)
    {
        double degrees = 0;
        for (const int i : indices(polygon.size()))
            degrees += std::remainder(
                plane::bearing(spot, polygon[(i + 1) % polygon.size()]) - plane::bearing(spot, polygon[i]), 360);
        return degrees > 180;
    }

    static Spot middleOf(const Bounds &box) { return {(box.left + box.right) / 2, (box.bottom + box.top) / 2}; }

private Q_SLOTS:
    void findsEachRoomAndDoorAtAnyAngle()
    {
        for (const int seed : indices(8)) {
            Random random(seed);
            std::vector<Bounds> rooms;
            const double angle = 13 * seed;
            const Partition partition = partitionOf(surfacesOf(turned(randomOffice(random, &rooms), angle)));
            QCOMPARE(partition.spaces.size(), rooms.size() + 1);
            QCOMPARE(partition.doorways.size(), rooms.size());
            for (const Bounds &room : rooms) {
                const Space &space = partition.spaces.at(partition.spaceAt(plane::turned(middleOf(room), angle)));
                const double area = 4 * (room.right - room.left);
                QVERIFY(std::abs(space.area / area - 1) < 0.04 && std::abs(areaOf(space.outline) / area - 1) < 0.05);
                QVERIFY(std::abs(space.width - std::min(4.0, room.right - room.left)) < 0.2);
                QVERIFY(space.enclosed > 0.95 && holds(space.outline, space.centre));
            }
        }
    }

    void aDoorwayKnowsItsLeftAndRight()
    {
        const Partition partition = partitionOfPlan({{1, 1, 5, 5}, {5, 2, 5.2, 3}, {5.2, 1, 9, 5}});
        QCOMPARE(partition.doorways.size(), 1U);
        const auto [from, to, spaces] = partition.doorways[0];
        QVERIFY(std::abs(plane::distance(from, to) - 1) < 0.1 && std::abs(from.x - 5.1) < 0.15);
        QCOMPARE(spaces[to.y > from.y ? 0 : 1], partition.spaceAt({3, 3}));
        QCOMPARE(spaces[to.y > from.y ? 1 : 0], partition.spaceAt({7, 3}));
    }

    void aRingDoesNotHoldWhatItSurrounds()
    {
        const Partition partition = partitionOfPlan(
            {{1, 1, 11, 3}, {1, 9, 11, 11}, {1, 1, 3, 11}, {9, 1, 11, 11}, {3.2, 3.2, 8.8, 8.8}, {5, 3, 6, 3.2}});
        QCOMPARE(partition.spaces.size(), 2U);
        const Outline &ring = partition.spaces[partition.spaceAt({2, 6})].outline;
        QVERIFY(holds(ring, {2, 6}) && holds(ring, {10, 6}) && !holds(ring, {6, 6}));
        QVERIFY(std::abs(areaOf(ring) - 64) < 1);
    }

    void aPassageEndsWhereItOpensIntoAHallButNotAtACrossing()
    {
        QCOMPARE(partitionOfPlan({{1, 1, 9, 9}, {9, 4, 18, 5.6}}).spaces.size(), 2U);
        QCOMPARE(partitionOfPlan({{1, 7, 15, 9}, {7, 1, 9, 15}}).spaces.size(), 1U);
    }

    void furnitureDividesNothing()
    {
        FloorMap map = buildingOf({{1, 1, 8, 5}});
        for (const int leg : indices(6))
            fill(map, {4.5, 1.4 + 0.6 * leg, 4.6, 1.5 + 0.6 * leg}, Ground::Occupied);
        fill(map, {2, 1, 3.2, 1.6}, Ground::Occupied);
        map = surfacesOf(map);
        const Partition partition = partitionOf(map);
        QCOMPARE(partition.spaces.size(), 1U);
        QVERIFY(std::abs(partition.spaces[0].area - (28 - 0.72)) < 0.3);
        QVERIFY(std::abs(partition.spaces[0].centre.x - 4.55) > 1);
    }

    void aChinkInAWallJoinsNothing()
    {
        const Partition partition = partitionOfPlan({{1, 1, 5, 5}, {5, 2, 5.1, 2.15}, {5.1, 1, 9, 5}});
        QCOMPARE(partition.spaces.size(), 2U);
        QVERIFY(partition.doorways.empty());
    }

    void whereSightEndsIsNoWall()
    {
        FloorMap map = surfacesOf(buildingOf({{1, 1, 9, 5}}));
        fill(map, {5, 0, 9.5, 5.5}, Ground::Unknown);
        QVERIFY(std::abs(partitionOf(map).spaces.at(0).enclosed - 0.75) < 0.02);
    }

    void takesAnyMap()
    {
        QVERIFY(partitionOf({}).spaces.empty());
        QCOMPARE(partitionOf({.cells = {80, 60, Ground::Free}}).spaces.size(), 1U);
        for (const int seed : indices(30)) {
            Random random(seed);
            FloorMap map{.resolution = std::array{0.05, 0.1, 0.5}[seed % 3], .cells = {90, 70, Ground::Free}};
            for (int box = 0; box < 40; ++box) {
                const Spot low = map.centreOf({random.between(0, 70), random.between(0, 50)});
                const Spot size =
                    map.centreOf({random.between(1, box % 2 * 17 + 2), random.between(1, 19 - box % 2 * 17)});
                fill(map, {low.x, low.y, low.x + size.x, low.y + size.y},
                     box % 5 == 0 ? Ground::Unknown : Ground::Occupied);
            }
            const Partition partition = partitionOf(map);
            for (const int index : indices(partition.spaces.size())) {
                const Space &space = partition.spaces[index];
                QCOMPARE(partition.spaceAt(space.centre), index);
                QVERIFY(map.isFree(map.cellOf(space.centre)));
                QVERIFY(areaOf(space.outline) > 0.75 * space.area);
            }
        }
    }

    void anExactOutlineIsFilledByJustItsCells()
    {
        for (const int seed : indices(20)) {
            Random random(seed);
            Mask mask(14, 12);
            std::ranges::generate(mask.values, [&] { return random.between(0, 9) < 7 ? 1 : 0; });
            const Regions regions = Regions::of(mask);
            const auto outlines = outlinesOf(regions.labels, static_cast<int>(regions.sizes.size()), 0, 0);
            Grid<int> painted(mask.width, mask.height, -1);
            for (const int label : indices(outlines.size())) {
                QCOMPARE(areaOf(outlines[label]), regions.sizes[label]);
                forEachCellIn(outlines[label], mask.width, mask.height, [&](GridCell cell) { painted[cell] = label; });
            }
            QVERIFY(painted == regions.labels);
        }
    }

    void scoresAsBormannDoes()
    {
        // One space over a room of six cells and one of two; another over half a room of four. A speck is no room.
        PaintedSpaces found{{atom("s1"), atom("s2")}, {14, 1}};
        found.labels.values = {0, 0, 0, 0, 0, 0, 0, 0, 1, 1, -1, -1, -1, -1};
        Regions truth{{14, 1}, {6, 2, 4, 1}};
        truth.labels.values = {0, 0, 0, 0, 0, 0, 1, 1, 2, 2, 2, 2, -1, 3};
        const SpaceScore score = SpaceScore::of(found, truth, 2);
        QCOMPARE(score.rooms, 3);
        QCOMPARE(score.precision, (0.75 + 1) / 2);
        QCOMPARE(score.recall, (1 + 1 + 0.5) / 3);
        QCOMPARE(score.precisionByArea, 8.0 / 10);
        QCOMPARE(score.recallByArea, 10.0 / 12);
    }
};

MENO_TEST(PartitionTest)
#include "partition_test.moc"
