#include "tests/support/buildings.h"

namespace meno::test {

FloorMap buildingOf(const std::vector<plane::Bounds> &free, double resolution)
{
    plane::Bounds all;
    for (const plane::Bounds &each : free)
        all = all.united(each);
    FloorMap map{.resolution = resolution};
    const GridCell size = map.cellOf({all.right + 1, all.top + 1});
    map.cells = {size.x, size.y, Ground::Occupied};
    for (const plane::Bounds &each : free) {
        const GridCell low = map.cellOf({each.left + resolution / 2, each.bottom + resolution / 2});
        const GridCell high = map.cellOf({each.right - resolution / 2, each.top - resolution / 2});
        for (int y = low.y; y <= high.y; ++y)
            std::fill_n(&map.cells[{low.x, y}], high.x - low.x + 1, Ground::Free);
    }
    return map;
}

FloorMap randomOffice(Random &random, std::vector<plane::Bounds> *rooms)
{
    std::vector<plane::Bounds> free;
    double end = 0;
    for (const double bottom : {1.0, 7.4}) {
        double left = 1;
        for (int count = random.between(3, 4); count > 0; --count) {
            const double right = left + random.between(30, 50) / 10.0;
            const double door = left + random.between(4, 16) / 10.0;
            const double wall = bottom < 5 ? 5 : 7.2;
            free.push_back({left, bottom, right, bottom + 4});
            if (rooms)
                rooms->push_back(free.back());
            free.push_back({door, wall, door + random.between(7, 10) / 10.0, wall + 0.2});
            end = std::max(end, right);
            left = right + 0.2;
        }
    }
    free.push_back({1, 5.2, end, 7.2});
    return buildingOf(free);
}

std::shared_ptr<const Site> siteOf(FloorMap building)
{
    return std::make_shared<Site>(Site{"building", std::move(building)});
}

std::string pictureOf(const FloorMap &building)
{
    const Grid<Ground> &cells = building.cells;
    std::string bytes = "P5\n" + std::to_string(cells.width) + ' ' + std::to_string(cells.height) + "\n255\n";
    for (int y = cells.height - 1; y >= 0; --y) {
        for (int x = 0; x < cells.width; ++x)
            bytes += building.isFree({x, y}) ? '\xff' : '\0';
    }
    return bytes;
}

} // namespace meno::test
