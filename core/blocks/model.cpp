#include "core/blocks/model.h"

#include "core/base/ranges.h"
#include "core/blocks/inspector.h"
#include "core/blocks/spans.h"
#include "core/blocks/vocabulary.h"
#include "core/teaching/realisation.h"

#include <cmath>

namespace meno::blocks {
namespace {

constexpr int deepest = 8;
constexpr std::size_t mostParts = 64;

Model::Point pointOf(const Position &at)
{
    return {1.0 * at[X], 1.0 * at[Y], 1.0 * at[Z]};
}

Model turned(Model model, int quarters)
{
    for (int turn = 0; turn < quarters; ++turn) {
        for (Model::Cube &cube : model.cubes)
            cube.start = {model.size[Z] - 1 - cube.start[Z], cube.start[Y], cube.start[X]};
        std::swap(model.size[X], model.size[Z]);
    }
    return model;
}

std::optional<Model> solid(const Model::Point &size)
{
    if (size[X] * size[Y] * size[Z] > mostBlocks)
        return std::nullopt;
    const Box box{{}, {static_cast<int>(size[X]), static_cast<int>(size[Y]), static_cast<int>(size[Z])}};
    return Model{mapped(box.positions(), [](const Position &at) { return Model::Cube{pointOf(at)}; })};
}

/// None if the concept has no instance of the member's sizes.
Terms insideFactsOf(const Scheme::Member &member, const Concept &known, const Library &library)
{
    Substitution parameters;
    for (const int axis : axes) {
        const std::optional<int> size = member.sizes[ownAxis(axis, member.facing)];
        if (size && contains(parametersOf(known), sizeNames[axis]))
            parameters[sizeNames[axis]] = integer(*size);
    }
    try {
        return realised(known, library, parameters).body;
    } catch (const Error &) {
        return {};
    }
}

std::optional<Model> build(const Terms &facts, const Term &whole, const Library &library, int depth);

std::optional<Model> insideOf(const Term &part, const Scheme::Member &member, const Terms &facts,
                              const Library &library, int depth)
{
    if (!member.isKnownConcept() || depth >= deepest)
        return std::nullopt;
    std::optional<Model> inside = build(facts, part, library, depth + 1);
    if (const Concept *known = library.named(member.kind); !inside && known && isOfBlocks(*known))
        inside = modelOf(insideFactsOf(member, *known, library));
    return inside ? std::optional(turned(*inside, member.facing)) : std::nullopt;
}

std::optional<Model> build(const Terms &facts, const Term &whole, const Library &library, int depth)
{
    const Terms parts = partsIn(facts, whole);
    if (parts.empty() || parts.size() > mostParts)
        return std::nullopt;
    const Scheme scheme = schemeIn(facts, whole);
    const auto spans = mapped(axes, [&](int axis) { return spansOf(scheme, axis); });
    Model model{.labels = labelsFor(scheme)};
    for (const int axis : axes) {
        model.size[axis] = extentOf(spans[axis]);
        model.statedSize[axis] = scheme.sizes[axis] ? *scheme.sizes[axis] : model.size[axis];
    }
    for (const int part : indices(parts.size())) {
        const Scheme::Member &member = scheme.members[part];
        std::optional<Model> inside = insideOf(parts[part], member, facts, library, depth);
        if (!inside)
            inside = solid({spans[X][part].size, spans[Y][part].size, spans[Z][part].size});
        if (!inside || model.cubes.size() + inside->cubes.size() > mostBlocks)
            return std::nullopt;
        for (Model::Cube cube : inside->cubes) {
            for (const int axis : axes)
                cube.start[axis] += spans[axis][part].start;
            model.cubes.push_back({cube.start, part, member.colour ? member.colour : cube.colour});
        }
    }
    return model;
}

} // namespace

std::optional<Structure> Model::structure() const
{
    Structure blocks;
    for (const Cube &cube : cubes) {
        Position at{};
        for (const int axis : axes) {
            at[axis] = static_cast<int>(std::lround(cube.start[axis]));
            if (std::abs(at[axis] - cube.start[axis]) > 0.01)
                return std::nullopt;
        }
        if (!blocks.emplace(at, cube.colour.value_or(colourOfPart(cube.part))).second)
            return std::nullopt;
    }
    return blocks;
}

Colour colourOfPart(int part)
{
    using enum Colour;
    constexpr std::array order{Blue, Orange, Green, Purple, Yellow, Red};
    return order[part % order.size()];
}

std::optional<Model> modelOf(const Terms &facts, const Library &library)
{
    const std::optional<Term> whole = wholeIn(facts);
    return whole ? build(facts, *whole, library, 0) : std::nullopt;
}

Model modelOf(const Structure &structure)
{
    const Model::Point size = pointOf(boundsOf(structure).size);
    const auto cubeOf = [](const auto &block) { return Model::Cube{pointOf(block.first), 0, block.second}; };
    return {mapped(atOrigin(structure), cubeOf), {}, size, size};
}

} // namespace meno::blocks
