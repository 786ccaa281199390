#pragma once

#include "core/logic/scene.h"
#include "core/world/regions.h"

namespace meno::vessels {

/// Which end of a piece is its root: the thickest, or the one that is nearest to a side of the picture.
enum class Root : std::uint8_t { Thickest, Bottom, Top, Left, Right };

/// A stretch of a line between two junctions or ends.
struct Limb
{
    Outline path;                ///< Away from the root, from its parent's last spot.
    double radius = 0;           ///< Its usual half width, after thresholding.
    std::vector<int> children{}; ///< One that continues the vessel comes first.
    bool continues = false;      ///< Whether it is the same vessel as its parent.
};

/// One connected piece. The root is the first limb, and a child comes after its parent.
using Tree = std::vector<Limb>;

/// Joins the pixels of a mask's skeleton into trees, the largest first. A loop is cut where it is thinnest; spurs,
/// specks and blobs are left out.
std::vector<Tree> traced(const Mask &skeleton, const Mask &mask, Root root = Root::Thickest);

} // namespace meno::vessels
