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
    using Kind = std::tuple<Label, Label, Label>;
    const auto kindsOf = [&](const Edge &edge) {
        const auto [from, to] = std::pair(pattern.vertices[edge.from], pattern.vertices[edge.to]);
        const Kind exact = edge.directed || from < to ? Kind(edge.label, from, to) : Kind(edge.label, to, from);
        return std::vector<Kind>{exact, {edge.label, -1, -1}};
    };
    std::set<Kind> kinds;
    for (const Edge &edge : pattern.edges)
        std::ranges::copy(kindsOf(edge), std::inserter(kinds, kinds.end()));
    std::optional<Graph> unit;
    for (const Kind &kind : kinds) {
        const auto isJoint = [&](const Edge &edge) { return contains(kindsOf(edge), kind); };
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

std::vector<Graph> likeLinks(const Graph &pattern, const Vocabulary &vocabulary)
{
    std::set<std::tuple<Label, Label, bool>> kinds;
    for (const Edge &edge : pattern.edges) {
        const Label unit = pattern.vertices[edge.from];
        if (edge.from != edge.to && unit == pattern.vertices[edge.to] && vocabulary[unit].isObject())
            kinds.emplace(unit, edge.label, edge.directed);
    }
    return mapped(kinds, [](const auto &kind) {
        const auto [unit, relation, directed] = kind;
        return Graph{{unit, unit}, {{0, 1, relation, directed}}};
    });
}

std::vector<Graph> branchesOf(const Graph &pattern, const Vocabulary &vocabulary)
{
    std::vector<Graph> branches;
    for (const Edge &cut : pattern.edges) {
        const Pieces pieces = piecesWithout(pattern, [&](const Edge &edge) { return edge == cut; });
        if (withObjects(1, pieces, pattern, vocabulary).size() < 2)
            continue;
        for (const std::vector<int> &piece : withObjects(2, pieces, pattern, vocabulary))
            branches.push_back(inducedSubgraph(pattern, piece));
    }
    std::ranges::stable_sort(branches, {}, &Graph::vertexCount);
    return branches;
}

std::optional<Graph> cyclicCore(const Graph &pattern)
{
    const auto isBridge = [&](const Edge &cut) {
        const auto joinsTheSame = [&](const Edge &edge) {
            return std::minmax(edge.from, edge.to) == std::minmax(cut.from, cut.to);
        };
        return piecesWithout(pattern, joinsTheSame).size() > 1;
    };
    const std::vector<int> core = std::ranges::max(piecesWithout(pattern, isBridge), {}, &std::vector<int>::size);
    if (core.size() < 3 || std::ssize(core) == pattern.vertexCount())
        return std::nullopt;
    return inducedSubgraph(pattern, core);
}

} // namespace meno
