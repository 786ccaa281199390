#pragma once

#include "core/blocks/parser.h"

namespace meno::blocks {

/// A structure without coordinates: the kinds and sizes of its parts, and how they meet. It says what its facts say.
struct Scheme
{
    using Sizes = std::array<std::optional<int>, 3>;

    struct Member
    {
        std::string kind;
        Sizes sizes{}; ///< In the whole's frame. None where it is one block thick, or its size follows from the rest.
        int facing = 0;
        std::optional<Colour> colour{};

        bool isKnownConcept() const;
        /// One block thick, by its very kind.
        bool isThin(int axis) const;
    };

    /// How one part lies against another along one axis.
    struct Link
    {
        enum class Kind : std::uint8_t { Follows, Starts, Ends, Centred, Inset, Interlocks };

        Kind kind;
        int axis;
        int part;
        int other;
        int amount = 0; ///< Of an inset, its blocks. Of `Follows`, on how many axes it holds: 1 if faces meet.
    };

    std::vector<Member> members;
    std::vector<Link> links;
    Sizes sizes{};
};

/// The kinds of solid box. Bit n of an index says whether that kind has a size along axis n; a lone block is a short
/// row, tower or cross row.
inline constexpr std::array boxKinds{"", "row", "tower", "wall", "cross_row", "slab", "cross_wall", "box"};

/// The kinds that a part can be taken for.
std::vector<std::string> kindsOf(const Part &part);
/// All that is true of how one part lies against another, the plainest first. Nothing unless their bounds touch.
std::vector<Scheme::Link> linksOf(const std::vector<Box> &bounds, int part, int other);

/// With every size, and one link for each axis of each contact.
Scheme schemeOf(const Parse &parse, bool withColours);

} // namespace meno::blocks
