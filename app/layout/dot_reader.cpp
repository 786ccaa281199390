#include "app/layout/dot_reader.h"

#include <cgraph.h>
#include <sys/resource.h>

#include <algorithm>
#include <iostream>
#include <string>
#include <vector>

namespace meno {
namespace {

/// cgraph's handler takes no context.
std::string &messages()
{
    static std::string all;
    return all;
}

int collect(char *message)
{
    messages() += message;
    return 0;
}

/// `{a b …} -> {c d …}` lets a small file ask for any number of edges.
void limitMemory()
{
#ifndef __SANITIZE_ADDRESS__
    constexpr rlim_t bytes = rlim_t(2) << 30U;
    const rlimit limit{bytes, bytes};
    setrlimit(RLIMIT_AS, &limit);
#endif
}

std::string_view attribute(void *object, std::string name, std::string_view otherwise = "")
{
    const char *value = agget(object, name.data());
    return value && *value != '\0' ? value : otherwise;
}

/// A copy, because cgraph makes up some names in one buffer.
std::string nameOf(Agnode_t *vertex)
{
    return agnameof(vertex);
}

void print(std::initializer_list<std::string_view> fields)
{
    for (const std::string_view field : fields)
        std::cout << field << '\0';
}

void printGraph(Agraph_t *graph)
{
    print({"graph", attribute(graph, "example")});
    std::vector<Agedge_t *> edges;
    for (Agnode_t *vertex = agfstnode(graph); vertex; vertex = agnxtnode(graph, vertex)) {
        print({"vertex", nameOf(vertex), attribute(vertex, "label")});
        for (Agedge_t *edge = agfstout(graph, vertex); edge; edge = agnxtout(graph, edge))
            edges.push_back(edge);
    }
    std::ranges::sort(edges, {}, [](Agedge_t *edge) -> unsigned { return AGSEQ(edge); });
    for (Agedge_t *edge : edges)
        print({"edge", nameOf(agtail(edge)), nameOf(aghead(edge)), attribute(edge, "label"),
               attribute(edge, "dir", agisdirected(graph) != 0 ? "forward" : "none")});
}

} // namespace

int readDotInput()
{
    std::ios::sync_with_stdio(false);
    limitMemory();
    agseterrf(collect);
    while (Agraph_t *graph = agread(stdin, nullptr)) {
        printGraph(graph);
        agclose(graph);
    }
    print({"end", agerrors() >= AGERR ? "1" : "0", messages()});
    return 0;
}

} // namespace meno
