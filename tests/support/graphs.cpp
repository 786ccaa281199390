#include "tests/support/graphs.h"

#include "core/base/ranges.h"

#include <optional>

namespace meno::test {
namespace {

template <typename T>
void shuffle(std::vector<T> &elements, Random &random)
{
    for (int i = static_cast<int>(elements.size()) - 1; i > 0; --i)
        std::swap(elements[i], elements[random.between(0, i)]);
}

Graph renumbered(const Graph &graph, const std::vector<int> &image)
{
    Graph result = graph;
    for (const int vertex : indices(image.size()))
        result.vertices[image[vertex]] = graph.vertices[vertex];
    for (Edge &edge : result.edges)
        edge = Edge{image[edge.from], image[edge.to], edge.label, edge.directed}.normalised();
    return result;
}

} // namespace

Graph randomGraph(Random &random, int vertices, int edges, int labels)
{
    Graph graph;
    while (graph.vertexCount() < vertices)
        graph.addVertex(random.between(0, labels - 1));
    while (graph.edgeCount() < edges)
        graph.edges.push_back({random.between(0, vertices - 1), random.between(0, vertices - 1),
                               labels + random.between(0, labels - 1), random.between(0, 2) > 0});
    return graph;
}

Graph shuffled(const Graph &graph, Random &random)
{
    std::vector<int> image = indices(graph.vertices.size());
    shuffle(image, random);
    Graph result = renumbered(graph, image);
    shuffle(result.edges, random);
    return result;
}

std::pair<std::vector<Label>, std::vector<Edge>> bruteCanonical(const Graph &graph)
{
    std::optional<std::pair<std::vector<Label>, std::vector<Edge>>> least;
    std::vector<int> image = indices(graph.vertices.size());
    do {
        Graph candidate = renumbered(graph, image);
        std::ranges::sort(candidate.edges);
        const std::pair form(candidate.vertices, candidate.edges);
        least = least ? std::min(*least, form) : form;
    } while (std::ranges::next_permutation(image).found);
    return *least;
}

Graph sampleGraph()
{
    enum : std::uint8_t { Object, Triangle, Square, Circle, Rectangle, Shape, On };
    Graph graph{std::vector<Label>(10, Object), {}};
    for (const Label shape :
         {Triangle, Triangle, Triangle, Triangle, Square, Square, Square, Square, Circle, Rectangle})
        graph.edges.push_back({graph.vertexCount() - 10, graph.addVertex(shape), Shape});
    for (const auto &[above, below] : {std::pair(0, 4), {1, 5}, {2, 6}, {3, 7}, {4, 9}, {8, 9}, {9, 1}, {9, 2}, {9, 3}})
        graph.edges.push_back({above, below, On});
    return graph;
}

} // namespace meno::test
