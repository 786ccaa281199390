#pragma once

#include "core/base/work.h"
#include "core/vessels/thresholding.h"
#include "core/vessels/tracing.h"

/// From a grey picture of branching lines to facts about their segments.
namespace meno::vessels {

struct Settings
{
    Shade shade = Shade::Automatic;
    int threshold = 0;    ///< In grey levels from the ground; 0 to choose it from the picture.
    double tolerance = 0; ///< How many pixels a segment may stray from its line; 0 to go by the line's width.
    Root root = Root::Thickest;
};

/// A straight part of a vessel. Its id is its index and one.
struct Segment
{
    std::string vessel; ///< `mb1` is the main vessel of the largest piece, and `mb1b1` a branch in that piece.
    bool isMain;
    Spot from;
    Spot to;
    double diameter; ///< At half its contrast, in pixels of the picture as it was given.
    int intensity;   ///< The median grey along its middle.
    std::vector<int> children{};
};

/// Every stage. Places are in pixels of `picture`.
struct Interpretation
{
    int shrinkage; ///< How many times smaller `picture` is than the one that was given.
    Greys picture;
    Thresholding thresholding{};
    Mask skeleton{};
    std::vector<Tree> trees{};
    std::vector<Segment> segments{};

    /// `segment(Id, Vessel, Direction, Diameter, Intensity, Children)` for each.
    Terms facts() const;
};

/// Throws `Error`, which names `name`, if the picture has no lines or too many, and when stopped.
Interpretation interpreted(const Greys &picture, const std::string &name, const Settings &settings = {},
                           const Work &work = {});

} // namespace meno::vessels
