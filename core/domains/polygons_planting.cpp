#include "core/base/ranges.h"
#include "core/domains/plane.h"
#include "core/domains/planting.h"

namespace meno {
namespace {

using Stroke = Sketch::Stroke;
using namespace plane;

/// It stands on its first side, a line from (0, 0) to (1, 0).
struct Figure
{
    std::string label;
    std::vector<Stroke> sides;

    /// Turned about the origin, then moved.
    Figure placed(double degrees, double scale, Spot shift) const
    {
        Figure result = *this;
        for (Stroke &side : result.sides) {
            for (Spot &spot : side.outline)
                spot = plus(times(turned(spot, degrees), scale), shift);
        }
        return result;
    }
};

Figure polygon(std::string label, const Outline &corners)
{
    return {std::move(label), mapped(indices(corners.size()), [&](int i) {
                return Stroke{"line", {corners[i], corners[(i + 1) % corners.size()]}};
            })};
}

Figure regularPolygon(std::string label, int sides)
{
    Outline corners{{0, 0}};
    for (int i = 1; i < sides; ++i)
        corners.push_back(plus(corners.back(), turned({1, 0}, 360.0 * (i - 1) / sides)));
    return polygon(std::move(label), corners);
}

void bendOrStraighten(Stroke &side)
{
    const Spot from = side.outline.front();
    const Spot to = side.outline.back();
    const Spot crest = plus(from, times(turned(minus(to, from), -22.5), 0.541)); // That of a quarter circle.
    side = side.type == "line" ? Stroke{"curve", {from, crest, to}} : Stroke{"line", {from, to}};
}

Figure anyFigure(Sketch &sketch)
{
    const double height = sketch.oneOf({0.75, 1.0, 1.0, 1.5});
    const double notch = sketch.oneOf({0.4, 0.5, 0.6});
    switch (sketch.between(0, 5)) {
    case 0:
        return regularPolygon("triangle", 3);
    case 1:
        return polygon("rectangle", {{0, 0}, {1, 0}, {1, height}, {0, height}});
    case 2:
        return regularPolygon("pentagon", 5);
    case 3:
        return regularPolygon("hexagon", 6);
    case 4:
        return polygon("l_shape", {{0, 0}, {1, 0}, {1, height / 2}, {notch, height / 2}, {notch, height}, {0, height}});
    default:
        Figure sector = polygon("sector", {{0, 0}, {1, 0}, {0, 1}});
        bendOrStraighten(sector.sides[1]);
        return sector;
    }
}

/// A stray line or curve, or two lines at an angle that no figure has.
void drawClutter(Sketch &sketch)
{
    const Spot tip = turned({3, 0}, sketch.between(0, 359));
    Stroke stroke{"line", {{0, 0}, tip}};
    if (sketch.oneIn(3))
        bendOrStraighten(stroke);
    sketch.add(std::move(stroke));
    if (sketch.oneIn(2))
        sketch.add({"line", {{0, 0}, turned(tip, sketch.oneOf({30, 75, 135, 150}))}});
}

/// A figure alone, two that share a side, or two that meet at a corner.
void drawFigures(Sketch &sketch)
{
    const double angle = sketch.oneIn(2) ? 0 : sketch.between(0, 359);
    const double side = sketch.between(6, 9) / 2.0;
    const auto draw = [&](const Figure &figure, int spared, const Terms &shared) {
        return sketch.addRing(figure.label, figure.sides, bendOrStraighten, spared, shared);
    };
    const Figure first = anyFigure(sketch).placed(angle, side, {});
    const Figure second = anyFigure(sketch);
    const int company = sketch.between(1, 6);
    const Terms objects = draw(first, company == 1 ? 1 : 0, {}).objects;
    if (company == 1)
        draw(second.placed(angle + 180, side, first.sides[0].outline.back()), 1, {objects[0]});
    // Askew, because the four right angles between two rectangles would have the facts of a third.
    if (company == 2)
        draw(second.placed(angle + 180 + sketch.oneOf({-24, -15, 15, 24}), side * 0.8, {}), 0, {});
}

} // namespace

void plantPolygons(Sketch &sketch)
{
    sketch.fill(2, [&] { sketch.isNoisy() && sketch.oneIn(2) ? drawClutter(sketch) : drawFigures(sketch); });
}

} // namespace meno
