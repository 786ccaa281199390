// meno-layout: the only program that links Graphviz, which is not thread-safe, cannot be cancelled and changes the
// locale. It is internal to Meno. It reads any number of graphs from standard input, each as
//
//     ENGINE EDGE_LENGTH VERTICES EDGES
//     WIDTH HEIGHT      (a line for each vertex, in points)
//     FROM TO           (a line for each edge, counted from 0)
//
// and prints "X Y" for each vertex, in points, with y downwards. With --read-dot it reads DOT instead: see
// dot_reader.h.

#include "app/layout/dot_reader.h"

#include <gvc.h>

#include <iostream>
#include <memory>
#include <string>
#include <vector>

namespace {

constexpr double pointsPerInch = 72;

using GraphPointer = std::unique_ptr<Agraph_t, decltype(&agclose)>;

std::string inches(double points)
{
    return std::to_string(points / pointsPerInch);
}

void set(void *object, std::string name, std::string value)
{
    std::string unset;
    agsafeset(object, name.data(), value.data(), unset.data());
}

bool readGraph(Agraph_t *graph, double edgeLength, std::vector<Agnode_t *> &vertices)
{
    std::size_t vertexCount = 0;
    std::size_t edgeCount = 0;
    std::cin >> vertexCount >> edgeCount;
    for (double width = 0, height = 0; vertices.size() < vertexCount && std::cin >> width >> height;) {
        Agnode_t *vertex = vertices.emplace_back(agnode(graph, std::to_string(vertices.size()).data(), 1));
        set(vertex, "shape", "box");
        set(vertex, "fixedsize", "true");
        set(vertex, "label", "");
        set(vertex, "width", inches(width));
        set(vertex, "height", inches(height));
    }
    for (std::size_t from = 0, to = 0; edgeCount > 0 && std::cin >> from >> to; --edgeCount) {
        if (from >= vertices.size() || to >= vertices.size())
            return false;
        set(agedge(graph, vertices[from], vertices[to], nullptr, 1), "len", inches(edgeLength));
    }
    return !std::cin.fail();
}

bool layOut(GVC_t *context, const std::string &engine, double edgeLength)
{
    std::string name = "g";
    const GraphPointer graph(agopen(name.data(), Agstrictdirected, nullptr), agclose);
    set(graph.get(), "splines", "none");
    set(graph.get(), "overlap", "prism");
    set(graph.get(), "overlap_scaling", engine == "sfdp" ? "-4" : "0");
    set(graph.get(), "overlap_shrink", "false");
    set(graph.get(), "sep", "+7");
    set(graph.get(), "mindist", inches(edgeLength / 20));
    set(graph.get(), "nodesep", inches(edgeLength / 6));
    set(graph.get(), "ranksep", inches(edgeLength / 2.5));

    std::vector<Agnode_t *> vertices;
    if (!readGraph(graph.get(), edgeLength, vertices) || gvLayout(context, graph.get(), engine.c_str()) != 0)
        return false;
    for (Agnode_t *vertex : vertices)
        std::cout << ND_coord(vertex).x << ' ' << -ND_coord(vertex).y << '\n';
    gvFreeLayout(context, graph.get());
    return true;
}

} // namespace

int main(int argc, char **argv)
{
    if (argc == 2 && std::string(argv[1]) == "--read-dot")
        return meno::readDotInput();
    const std::unique_ptr<GVC_t, decltype(&gvFreeContext)> context(gvContext(), gvFreeContext);
    std::string engine;
    for (double edgeLength = 0; std::cin >> engine >> edgeLength;) {
        if (!layOut(context.get(), engine, edgeLength))
            return 1;
    }
    return 0;
}
