// Times the robot: whole processes of `meno-cli explore` beside the time that a robot would drive, or single scans as
// the map grows.
//
//     build/bin/meno-bench-robot speed PICTURE...
//     build/bin/meno-bench-robot scans
//
// The pictures have 0.05 m a pixel.

#include "core/world/body.h"
#include "core/world/robot.h"
#include "tests/bench/measure.h"

#include <QJsonDocument>
#include <QJsonObject>

#include <cstdio>
#include <ctime>

namespace {

using namespace meno;
using namespace meno::bench;

void compareWithDriving(const Words &pictures)
{
    const fs::path scratch = newScratchFolder();
    std::puts("map                                 metres   seconds   times as fast      MB");
    for (const std::string &picture : pictures) {
        const Words command{menoCli(), "explore", "--resolution", "0.05", "--json", picture};
        const double metres = QJsonDocument::fromJson(outputOf(command, scratch))[u"distance"].toDouble();
        const Measurement run = measure(command);
        std::printf("%-34s %7.0f %9.2f %15.0f %7.0f\n", fs::path(picture).filename().c_str(), metres, run.seconds,
                    metres / body::speed / run.seconds, run.megabytes);
    }
    fs::remove_all(scratch);
}

/// Like rooms in a square, each with a door in the middle of each wall.
FloorMap gridOfRooms(int rooms, int side)
{
    FloorMap map{.cells = {rooms * side, rooms * side}};
    const auto isShut = [&](int across, int along) {
        return across % side < 3 && std::abs(along % side - side / 2) > 9;
    };
    for (int index = 0; index < map.cells.count(); ++index) {
        const auto [x, y] = map.cells.cellAt(index);
        map.cells.values[index] = isShut(x, y) || isShut(y, x) ? Ground::Occupied : Ground::Free;
    }
    return map;
}

/// The robot goes through the rooms row by row, so each row is the same work on top of a larger map.
void timeScans()
{
    constexpr int rooms = 42;
    constexpr double side = 5;
    const FloorMap building = gridOfRooms(rooms, static_cast<int>(std::lround(side / SeenMap::resolution)));
    Robot robot(std::make_shared<Site>(Site{"rooms", building}), {}, Pose{{side / 2, side / 2}});
    std::puts("rooms seen   walls   ms a scan");
    for (int row = 0; row < rooms - 1; ++row) {
        const std::clock_t start = std::clock();
        const int scans = static_cast<int>((rooms - 1) * side / body::stride);
        for (int scan = 0; scan < scans; ++scan)
            robot.retrace({{side / 2 + scan * body::stride, side / 2 + row * side}, 0});
        const double milliseconds = 1000.0 * static_cast<double>(std::clock() - start) / CLOCKS_PER_SEC;
        if (row == 1 || row == 3 || row % 10 == 9)
            std::printf("%10d %7zu %11.3f\n", (row + 1) * rooms, robot.walls().size(), milliseconds / scans);
    }
}

} // namespace

int main(int argc, char **argv)
{
    const Words arguments(argv + 1, argv + argc);
    if (arguments.size() > 1 && arguments[0] == "speed") {
        compareWithDriving({arguments.begin() + 1, arguments.end()});
    } else if (arguments == Words{"scans"}) {
        timeScans();
    } else {
        std::fputs("usage: meno-bench-robot speed PICTURE... | scans\n", stderr);
        return 2;
    }
    return 0;
}
