#include "core/blocks/structure.h"

#include "core/base/ranges.h"

namespace meno::blocks {

Error tooManyBlocks(Place place)
{
    return {std::move(place), phrase("blocks", "A scene may have %1 blocks, and this one has more.").arg(mostBlocks),
            phrase("blocks", "Keep only the structures that matter.")};
}

std::string nameOf(Colour colour)
{
    return colourNames[static_cast<int>(colour)];
}

std::optional<Colour> colourNamed(std::string_view name)
{
    const int index = indexOf(colourNames, name);
    return index < 0 ? std::nullopt : std::optional(Colour(index));
}

std::vector<Position> Box::positions() const
{
    std::vector<Position> all;
    for (int y = start[Y]; y < end(Y); ++y) {
        for (int z = start[Z]; z < end(Z); ++z) {
            for (int x = start[X]; x < end(X); ++x)
                all.push_back({x, y, z});
        }
    }
    return all;
}

Box Box::united(const Box &other) const
{
    Box both;
    for (const int axis : axes) {
        both.start[axis] = std::min(start[axis], other.start[axis]);
        both.size[axis] = std::max(end(axis), other.end(axis)) - both.start[axis];
    }
    return both;
}

bool Box::touches(const Box &other) const
{
    return std::ranges::all_of(
        axes, [&](int axis) { return start[axis] <= other.end(axis) && other.start[axis] <= end(axis); });
}

Box boundsOf(const Structure &structure)
{
    Box bounds;
    for (const auto &[position, colour] : structure) {
        const Box block{position, {1, 1, 1}};
        bounds = bounds.size[X] == 0 ? block : bounds.united(block);
    }
    return bounds;
}

Structure filled(const Box &box, Colour colour)
{
    Structure structure;
    for (const Position &position : box.positions())
        structure[position] = colour;
    return structure;
}

std::optional<Colour> colourOf(const Structure &structure)
{
    const auto differs = [&](const auto &block) { return block.second != structure.begin()->second; };
    if (structure.empty() || std::ranges::any_of(structure, differs))
        return std::nullopt;
    return structure.begin()->second;
}

Structure turned(const Structure &structure, int quarters)
{
    Structure result;
    for (const auto &[position, colour] : structure)
        result[turned(position, quarters)] = colour;
    return result;
}

Structure moved(const Structure &structure, const Position &by)
{
    Structure result;
    for (const auto &[at, colour] : structure)
        result[{at[X] + by[X], at[Y] + by[Y], at[Z] + by[Z]}] = colour;
    return result;
}

Structure atOrigin(const Structure &structure)
{
    const Position start = boundsOf(structure).start;
    return moved(structure, {-start[X], -start[Y], -start[Z]});
}

std::vector<Structure> structuresIn(Structure blocks)
{
    std::vector<Structure> structures;
    while (!blocks.empty()) {
        Structure &structure = structures.emplace_back();
        for (std::vector pending{blocks.begin()->first}; !pending.empty();) {
            const Position at = pending.back();
            pending.pop_back();
            for (const Position &near : Box{{at[X] - 1, at[Y] - 1, at[Z] - 1}, {3, 3, 3}}.positions()) {
                if (structure.insert(blocks.extract(near)).inserted)
                    pending.push_back(near);
            }
        }
    }
    return structures;
}

} // namespace meno::blocks
