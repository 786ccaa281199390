#pragma once

#include "core/blocks/scheme.h"
#include "core/concepts/library.h"

namespace meno::blocks {

/// Facts built as blocks.
struct Model
{
    using Point = std::array<double, 3>;

    struct Cube
    {
        Point start; ///< Half way through a block, if a part cannot be centred otherwise.
        int part = 0;
        std::optional<Colour> colour{};
    };

    std::vector<Cube> cubes;
    std::vector<std::string> labels; ///< By part.
    Point size{};
    Point statedSize{}; ///< What the facts say of the whole, which their parts may not bear out.

    /// Nothing unless every cube has a place of its own on the grid. A part of no colour gets one.
    std::optional<Structure> structure() const;
};

/// The colour that tells a part from the others.
Colour colourOfPart(int part);

/// Nothing if the facts describe no structure, or one of too many blocks. The library gives the insides of known parts
/// that the facts leave out.
std::optional<Model> modelOf(const Terms &facts, const Library &library = {});
/// As one part, at the origin.
Model modelOf(const Structure &structure);

} // namespace meno::blocks
