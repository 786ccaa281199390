#include "core/mining/substructure.h"

#include "core/base/ranges.h"

namespace meno {

int countPresent(std::span<const int> elements)
{
    return static_cast<int>(std::ssize(elements) - std::ranges::count(elements, missing));
}

int Substructure::aVertexOf(int embedding) const
{
    return *std::ranges::find_if(verticesOf(embedding), [](int vertex) { return vertex != missing; });
}

Substructure Substructure::with(const std::vector<int> &embeddings) const
{
    Substructure result{pattern, {}, {}, instanceCount, edits, value, promise, saved};
    result.vertices.reserve(embeddings.size() * pattern.vertices.size());
    result.edges.reserve(embeddings.size() * pattern.edges.size());
    for (const int embedding : embeddings) {
        append(result.vertices, verticesOf(embedding));
        append(result.edges, edgesOf(embedding));
    }
    return result;
}

Substructure Substructure::withoutSpares() const
{
    return with(indices(instanceCount));
}

} // namespace meno
