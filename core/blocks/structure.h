#pragma once

#include "core/base/message.h"

#include <array>
#include <cstdint>
#include <map>
#include <optional>

/// Things built of unit blocks. X runs to the right, Y up and Z to the front, as in Minecraft.
namespace meno::blocks {

constexpr int X = 0;
constexpr int Y = 1;
constexpr int Z = 2;
inline constexpr std::array axes{X, Y, Z};
constexpr int turnCount = 4;
constexpr std::size_t mostBlocks = 1000;
constexpr int farthest = 1'000'000; ///< From zero, along any axis.

Error tooManyBlocks(Place place);

enum class Colour : std::uint8_t { Red, Orange, Yellow, Green, Blue, Purple, Grey };
inline constexpr std::array colourNames{"red", "orange", "yellow", "green", "blue", "purple", "grey"};

std::string nameOf(Colour colour);
std::optional<Colour> colourNamed(std::string_view name);

using Position = std::array<int, 3>;
using Structure = std::map<Position, Colour>;

struct Box
{
    Position start{};
    Position size{};

    int end(int axis) const { return start[axis] + size[axis]; }
    std::int64_t volume() const { return std::int64_t{size[X]} * size[Y] * size[Z]; }
    std::vector<Position> positions() const;
    Box united(const Box &other) const;
    /// If only at a corner.
    bool touches(const Box &other) const;
};

/// Where the Minecraft Dialogue Corpus builds, and the lower part of the space above it.
constexpr Box usualBoard{{95, 1, 95}, {11, 5, 11}};

Box boundsOf(const Structure &structure);
Structure filled(const Box &box, Colour colour = Colour::Blue);
/// Nothing if it has several.
std::optional<Colour> colourOf(const Structure &structure);

/// About the vertical axis, by quarters. One quarter takes the front to the left.
template <typename Number>
std::array<Number, 3> turned(std::array<Number, 3> point, int quarters)
{
    for (int turn = 0; turn < (quarters % turnCount + turnCount) % turnCount; ++turn)
        point = {-point[Z], point[Y], point[X]};
    return point;
}

Structure turned(const Structure &structure, int quarters);
Structure moved(const Structure &structure, const Position &by);
/// Moved so that its bounds start at zero.
Structure atOrigin(const Structure &structure);

/// The separate things among some blocks. Blocks that touch, if only at a corner, are of one thing.
std::vector<Structure> structuresIn(Structure blocks);

} // namespace meno::blocks
