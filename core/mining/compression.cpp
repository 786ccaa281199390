#include "core/mining/compression.h"

#include "core/base/ranges.h"

#include <unordered_map>

namespace meno {
namespace {

/// By vertex, for those that several instances share: the new vertices of all but the first.
using Sharers = std::unordered_map<int, std::vector<int>>;

void addOverlapEdges(const Sharers &sharers, const std::vector<int> &image, Label overlap, Graph &compressed)
{
    std::vector<Edge> edges;
    for (auto [vertex, owners] : sharers) {
        owners.insert(owners.begin(), image[vertex]);
        for (std::size_t second = 1; second < owners.size(); ++second) {
            for (std::size_t first = 0; first < second; ++first)
                edges.push_back({owners[first], owners[second], overlap, false});
        }
    }
    sortUnique(edges);
    append(compressed.edges, edges);
}

void repeatForSharers(const Edge &moved, const Edge &old, const Sharers &sharers, Graph &compressed)
{
    for (const bool atStart : {true, false}) {
        const auto shared = sharers.find(atStart ? old.from : old.to);
        if (shared == sharers.end() || (!atStart && old.from == old.to))
            continue;
        for (const int owner : shared->second) {
            Edge &copy = compressed.edges.emplace_back(moved);
            copy.from = old.from == shared->first ? owner : copy.from;
            copy.to = old.to == shared->first ? owner : copy.to;
        }
    }
}

} // namespace

Compressed compress(const Graph &graph, const Substructure &substructure, const std::vector<int> &instances,
                    const std::vector<bool> &keep, Label label, Label overlap)
{
    Compressed result;
    std::vector<int> image(graph.vertices.size(), -1);
    std::vector<bool> absorbed(graph.edges.size(), false);
    Sharers sharers;
    for (const int instance : instances) {
        const int owner = result.graph.addVertex(label);
        result.origins.push_back(substructure.aVertexOf(instance));
        for (const int vertex : substructure.verticesOf(instance)) {
            if (vertex != missing)
                (image[vertex] < 0 ? image[vertex] : sharers[vertex].emplace_back()) = owner;
        }
        for (const int edge : substructure.edgesOf(instance)) {
            if (edge != missing)
                absorbed[edge] = true;
        }
    }
    for (int vertex = 0; vertex < graph.vertexCount(); ++vertex) {
        if (image[vertex] < 0 && keep[vertex]) {
            image[vertex] = result.graph.addVertex(graph.vertices[vertex]);
            result.origins.push_back(vertex);
        }
    }
    for (int index = 0; index < graph.edgeCount(); ++index) {
        const Edge &old = graph.edges[index];
        if (absorbed[index] || image[old.from] < 0)
            continue;
        const Edge moved{image[old.from], image[old.to], old.label, old.directed};
        result.graph.edges.push_back(moved);
        if (!sharers.empty())
            repeatForSharers(moved, old, sharers, result.graph);
    }
    addOverlapEdges(sharers, image, overlap, result.graph);
    return result;
}

} // namespace meno
