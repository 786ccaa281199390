#include "core/discovery/parts.h"

#include "core/base/ranges.h"
#include "core/graph/isomorphism.h"

namespace meno {
namespace {

using Pieces = std::vector<std::vector<int>>;

Pieces piecesWithout(const Graph &pattern, const auto &isCut)
{
    return components({pattern.vertices, filtered(pattern.edges, std::not_fn(isCut))});
}

Pieces withObjects(int atLeast, const Pieces &pieces, const Graph &pattern, const Vocabulary &vocabulary)
{
    const auto isObject = [&](int vertex) { return vocabulary[pattern.vertices[vertex]].isObject(); };
    return filtered(pieces, [&](const auto &piece) { return std::ranges::count_if(piece, isObject) >= atLeast; });
}

Pieces besideComposites(const Graph &pattern, const Vocabulary &vocabulary)
{
    const auto isComposite = [&](int vertex) {
        return vocabulary[pattern.vertices[vertex]].kind == Meaning::Kind::Concept;
    };
    const Pieces pieces =
        piecesWithout(pattern, [&](const Edge &edge) { return isComposite(edge.from) || isComposite(edge.to); });
    return pieces.size() > 1 ? withObjects(2, pieces, pattern, vocabulary) : Pieces();
}

Pieces looselyJoined(const Graph &pattern, const Vocabulary &vocabulary)
{
    for (const Label joint : mapped(pattern.edges, &Edge::label)) {
        const auto isJoint = [&](const Edge &edge) { return edge.label == joint; };
        const Pieces pieces = piecesWithout(pattern, isJoint);
        // Cutting a ring only opens it: every joint must free a piece.
        const bool everyJointFrees = std::ssize(pieces) == std::ranges::count_if(pattern.edges, isJoint) + 1;
        if (Pieces things = withObjects(3, pieces, pattern, vocabulary); everyJointFrees && things.size() > 1)
            return things;
    }
    return {};
}

} // namespace

std::optional<Graph> leadingPart(const Graph &pattern, const Vocabulary &vocabulary)
{
    Pieces things = besideComposites(pattern, vocabulary);
    if (things.empty())
        things = looselyJoined(pattern, vocabulary);
    if (things.empty())
        return std::nullopt;
    const Graph part = inducedSubgraph(pattern, std::ranges::max(things, {}, &std::vector<int>::size));
    return leadingPart(part, vocabulary).value_or(part);
}

std::optional<Graph> repeatedUnit(const Graph &pattern, const Vocabulary &vocabulary)
{
    const auto kindOf = [&](const Edge &edge) {
        const auto [low, high] = std::minmax(pattern.vertices[edge.from], pattern.vertices[edge.to]);
        return std::tuple(edge.label, low, high);
    };
    std::optional<Graph> unit;
    for (const auto &kind : mapped(pattern.edges, kindOf)) {
        const auto isJoint = [&](const Edge &edge) { return kindOf(edge) == kind; };
        const Pieces pieces = piecesWithout(pattern, isJoint);
        if (std::ssize(pieces) != std::ranges::count_if(pattern.edges, isJoint) + 1)
            continue;
        std::set<std::uint64_t> seen;
        for (const std::vector<int> &piece : withObjects(2, pieces, pattern, vocabulary)) {
            const Graph part = inducedSubgraph(pattern, piece);
            if (!seen.insert(Fingerprint(part).hash).second && (!unit || part.vertexCount() > unit->vertexCount()))
                unit = part;
        }
    }
    return unit;
}

std::optional<Graph> cyclicCore(const Graph &pattern)
{
    Graph core = pattern;
    for (int before = -1; before != core.vertexCount();) {
        before = core.vertexCount();
        const Adjacency adjacency(core);
        core = inducedSubgraph(
            core, filtered(indices(before), [&](int vertex) { return adjacency.edgesAt(vertex).size() > 1; }));
    }
    return core.vertexCount() >= 3 && core.vertexCount() < pattern.vertexCount() ? std::optional(core) : std::nullopt;
}

} // namespace meno
