#include "core/base/disjoint_sets.h"
#include "core/domains/planting.h"

namespace meno {
namespace {

using Stroke = Sketch::Stroke;

constexpr double wallThickness = 0.25; ///< Metres.

void swapWallAndDoor(Stroke &stroke)
{
    stroke.type = stroke.type == "wall" ? "door" : "wall";
}

/// The faces of its walls as they are seen from inside, with a door to the corridor at y = 0. Gives its right edge.
double drawRoom(Sketch &sketch, double left, double depth, bool isLShaped)
{
    const int halfMetres = sketch.between(6, 10) + (isLShaped ? 3 : 0);
    const double right = left + halfMetres / 2.0;
    const double door = left + sketch.between(1, halfMetres - 3) / 2.0;
    Outline corners{{door, 0}, {door + 1, 0}, {right, 0}, {right, depth}, {left, depth}, {left, 0}};
    if (isLShaped) {
        const double notch = left + sketch.between(4, 6) / 2.0;
        corners[4].y += 2;
        corners.insert(corners.begin() + 4, {{notch, depth}, {notch, depth + 2}});
    }
    const auto strokes = mapped(indices(corners.size()), [&](int i) {
        return Stroke{i == 0 ? "door" : "wall", {corners[i], corners[(i + 1) % corners.size()]}};
    });
    sketch.addRing(isLShaped ? "l_shaped_room" : "room", strokes, swapWallAndDoor);
    // A partition, which stands free or juts from a wall.
    if (sketch.isNoisy())
        sketch.add({"wall", {{left + sketch.oneOf({0.0, 0.75}), depth / 2}, {left + 1.75, depth / 2}}});
    return right;
}

/// Rooms side by side, now and then with an L-shaped one at an end.
void drawBlock(Sketch &sketch)
{
    const int rooms = sketch.wantsUnseenSizes() ? sketch.between(5, 9) : sketch.oneOf({0, 1, 1, 2, 2, 3, 3, 4});
    std::vector<bool> isLShaped(rooms, false);
    if (rooms == 0 || sketch.oneIn(3))
        isLShaped.insert(sketch.oneIn(2) ? isLShaped.begin() : isLShaped.end(), true);
    const double depth = sketch.between(6, 9) / 2.0;
    double left = 0;
    for (const bool each : isLShaped)
        left = drawRoom(sketch, left, depth + (sketch.oneIn(4) ? 1 : 0), each) + wallThickness;
}

/// A damaged room ends a row.
void labelRows(Sketch &sketch)
{
    const std::vector<LabelledInstance> rooms = sketch.truth();
    DisjointSets rows(rooms.size());
    for (const auto &[a, b] :
         relatedInstances(rooms, floorsDomain().factsOf(sketch.pieces()), "room", "touches", "room"))
        rows.unite(a, b);
    for (const std::vector<int> &row : rows.sets()) {
        Terms objects;
        for (const int room : row)
            append(objects, rooms[room].objects);
        if (row.size() > 1)
            sketch.label({"row_of_rooms", std::move(objects)});
    }
}

} // namespace

void plantFloors(Sketch &sketch)
{
    sketch.fill(2, [&] { drawBlock(sketch); });
    labelRows(sketch);
}

} // namespace meno
