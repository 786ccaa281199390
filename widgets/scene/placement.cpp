#include "widgets/scene/placement.h"

#include "core/base/ranges.h"

#include <QLineF>
#include <QPolygonF>

#include <cmath>

namespace meno {
namespace {

/// By the golden angle, no two turns point the same way.
QPointF stepFor(int turn, double length)
{
    return QLineF::fromPolar(length, 137.5 * turn).p2();
}

/// Each point's push from its neighbours. Sorted into columns, they are few to look through.
Layout pushesOn(const Layout &points, double gap)
{
    constexpr int mostNeighbours = 12;
    const auto keyOf = [&](int point) { return std::pair(std::floor(points[point].x() / gap), points[point].y()); };
    std::vector<int> order = indices(points.size());
    std::ranges::sort(order, {}, keyOf);
    Layout pushes(points.size());
    for (const int point : order) {
        const auto [column, y] = keyOf(point);
        for (const double near : {column - 1, column, column + 1}) {
            auto other = std::ranges::lower_bound(order, std::pair(near, y - gap), {}, keyOf);
            for (int seen = 0;
                 seen < mostNeighbours && other != order.end() && keyOf(*other) < std::pair(near, y + gap);
                 ++seen, ++other) {
                const QLineF away(points[*other], points[point]);
                if (*other != point && away.length() < gap)
                    pushes[point] += (away.isNull() ? stepFor(point, 1) : (away.p2() - away.p1()) / away.length()) *
                                     (gap - away.length()) / 2;
            }
        }
    }
    return pushes;
}

} // namespace

Layout placeTheRest(std::vector<std::optional<QPointF>> places, const Graph &graph, double edgeLength)
{
    std::vector<std::vector<int>> neighbours(places.size());
    for (const Edge &edge : graph.edges) {
        neighbours[edge.from].push_back(edge.to);
        neighbours[edge.to].push_back(edge.from);
    }
    std::vector<int> reached = filtered(indices(places.size()), [&](int vertex) { return places[vertex].has_value(); });
    QPolygonF known;
    for (const int vertex : reached)
        known << *places[vertex];
    QPointF spare = known.boundingRect().bottomLeft() + QPointF(0, 3 * edgeLength);

    auto unplaced = places.begin();
    for (std::size_t next = 0; next < places.size(); ++next) {
        if (next == reached.size()) {
            unplaced = std::find(unplaced, places.end(), std::nullopt);
            *unplaced = spare += QPointF(2 * edgeLength, 0);
            reached.push_back(static_cast<int>(unplaced - places.begin()));
        }
        for (const int vertex : neighbours[reached[next]]) {
            if (!places[vertex]) {
                places[vertex] = *places[reached[next]] + stepFor(vertex, 0.7 * edgeLength);
                reached.push_back(vertex);
            }
        }
    }
    return mapped(places, [](const std::optional<QPointF> &place) { return *place; });
}

Layout spreadApart(Layout points, double gap)
{
    constexpr int rounds = 4;
    for (int round = 0; round < rounds; ++round)
        std::ranges::transform(points, pushesOn(points, gap), points.begin(), std::plus());
    return points;
}

} // namespace meno
