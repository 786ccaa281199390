#include "core/explain/layout.h"

#include "core/base/disjoint_sets.h"
#include "core/explain/helper_process.h"

#include <QRectF>
#include <QTextStream>

#include <cmath>
#include <numbers>

namespace meno {
namespace {

const char *engineFor(const LayoutRequest &graph)
{
    if (graph.style == LayoutRequest::Style::Layers)
        return "dot";
    // Springs often settle a ring as a figure of eight.
    std::vector<int> degrees(graph.vertices.size());
    for (const auto &[from, to] : graph.edges) {
        ++degrees[from];
        ++degrees[to];
    }
    constexpr std::size_t largestForNeato = 250; // It is cubic; sfdp is coarser and near linear.
    if (graph.vertices.size() > largestForNeato)
        return "sfdp";
    return degrees.size() > 3 && std::ranges::count(degrees, 2) == std::ssize(degrees) ? "circo" : "neato";
}

/// The format is described in app/layout/main.cpp.
QByteArray requestText(const std::vector<LayoutRequest> &graphs)
{
    QByteArray bytes;
    QTextStream out(&bytes);
    for (const LayoutRequest &graph : graphs) {
        out << engineFor(graph) << ' ' << graph.edgeLength << ' ' << graph.vertices.size() << ' ' << graph.edges.size()
            << '\n';
        for (const QSizeF &size : graph.vertices)
            out << size.width() << ' ' << size.height() << '\n';
        for (const auto &[from, to] : graph.edges)
            out << from << ' ' << to << '\n';
    }
    out.flush();
    return bytes;
}

Layout inCircle(const LayoutRequest &graph)
{
    const auto count = static_cast<double>(graph.vertices.size());
    const double radius = 1.5 * graph.edgeLength * count / (2 * std::numbers::pi);
    return mapped(indices(graph.vertices.size()), [&](int vertex) {
        const double angle = 2 * std::numbers::pi * vertex / count;
        return radius * QPointF(std::cos(angle), std::sin(angle));
    });
}

QRectF boundsOf(const Layout &layout, double margin)
{
    QRectF bounds;
    for (const QPointF &point : layout)
        bounds |= QRectF(point, point).adjusted(-margin, -margin, margin, margin);
    return bounds;
}

struct Rows
{
    std::vector<QPointF> offsets;
    QRectF bounds;
};

/// Sets the boxes in rows, in their order.
Rows inRows(const std::vector<QRectF> &boxes, double width)
{
    Rows rows;
    QPointF corner;
    for (const QRectF &box : boxes) {
        if (corner.x() > 0 && corner.x() + box.width() > width)
            corner = {0, rows.bounds.bottom()};
        rows.offsets.push_back(corner - box.topLeft());
        rows.bounds |= QRectF(corner, box.size());
        corner.rx() += box.width();
    }
    return rows;
}

/// Of several widths, the one at which the rows can be shown largest.
std::vector<QPointF> packed(const std::vector<QRectF> &boxes, double aspectRatio)
{
    constexpr int widthsTried = 20;
    double area = 0;
    for (const QRectF &box : boxes)
        area += box.width() * box.height();
    const auto tries = mapped(indices(widthsTried),
                              [&](int i) { return inRows(boxes, std::sqrt(area * aspectRatio) * (0.9 + 0.03 * i)); });
    return std::ranges::min(
               tries, {},
               [&](const Rows &rows) { return std::max(rows.bounds.width(), aspectRatio * rows.bounds.height()); })
        .offsets;
}

} // namespace

std::vector<Layout> layOut(const std::vector<LayoutRequest> &graphs, const Work &work)
{
    QTextStream reply(graphs.empty() ? QByteArray() : runHelper(u"meno-layout"_qs, {}, requestText(graphs), work));
    std::vector<Layout> layouts;
    for (const LayoutRequest &graph : graphs) {
        Layout layout(graph.vertices.size());
        for (QPointF &point : layout)
            reply >> point.rx() >> point.ry();
        layouts.push_back(reply.status() == QTextStream::Ok ? layout : inCircle(graph));
    }
    if (reply.status() != QTextStream::Ok && !work.stopped())
        work.warn({{},
                   phrase("explain", "The layout program failed, so vertices are drawn in circles."),
                   phrase("explain", "Check that meno-layout is beside this program and that Graphviz is installed.")});
    return layouts;
}

Layout layOutInPieces(const LayoutRequest &graph, double aspectRatio, const Work &work)
{
    DisjointSets connected(graph.vertices.size());
    for (const auto &[from, to] : graph.edges)
        connected.unite(from, to);
    const std::vector<std::vector<int>> pieces = connected.sets();

    std::vector<LayoutRequest> requests(pieces.size(), {.style = graph.style, .edgeLength = graph.edgeLength});
    std::vector<std::pair<int, int>> placeOf(graph.vertices.size());
    for (const int piece : indices(pieces.size())) {
        for (const int vertex : pieces[piece]) {
            placeOf[vertex] = {piece, static_cast<int>(requests[piece].vertices.size())};
            requests[piece].vertices.push_back(graph.vertices[vertex]);
        }
    }
    for (const auto &[from, to] : graph.edges)
        requests[placeOf[from].first].edges.emplace_back(placeOf[from].second, placeOf[to].second);

    const std::vector<Layout> layouts = layOut(requests, work);
    const auto offsets = packed(
        mapped(layouts, [&](const Layout &each) { return boundsOf(each, 0.6 * graph.edgeLength); }), aspectRatio);
    return mapped(placeOf,
                  [&](const auto &place) { return layouts[place.first][place.second] + offsets[place.first]; });
}

} // namespace meno
