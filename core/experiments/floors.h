#pragma once

#include "core/experiments/exploration.h"
#include "core/world/regions.h"
#include "core/world/robot.h"

/// Scoring the spaces that a robot perceives against pictures of the truth. Only a scene's outlines count.
namespace meno {

/// What a robot has sensed when no frontier is left, or when the work is stopped.
Sighting exploredToTheEnd(const std::shared_ptr<const Site> &site, int seed, const Work &work);

/// The spaces of a scene, on the cells of a map.
struct PaintedSpaces
{
    Terms spaces;
    Grid<int> labels; ///< Indexes into `spaces`, or -1.

    static PaintedSpaces of(const Scene &scene, const FloorMap &map);
};

/// Bormann et al.'s measure. Recall is the share of a true room that lies in the space which overlaps it most, and
/// precision the same the other way round. NaN where there is nothing to average.
struct SpaceScore
{
    int rooms = 0;
    double precision = 0; ///< The mean over the spaces.
    double recall = 0;    ///< The mean over the rooms.
    double precisionByArea = 0;
    double recallByArea = 0;

    /// Regions of fewer than `fewestCells` are specks of the picture, and no rooms.
    static SpaceScore of(const PaintedSpaces &found, const Regions &truth, int fewestCells);
};

/// A floor whose cells people have labelled.
struct LabelledFloor
{
    Scene scene;
    PaintedSpaces painted;
    Grid<int> truth; ///< From 0, or -1 for a cell that does not count.
};

struct PlaceScore
{
    std::string conceptName; ///< Empty if none agrees at all.
    Agreement heldOut;       ///< In cells.
};

/// Pairs a label with the concept that agrees best with it on the training floors, and scores that on another.
PlaceScore scorePlace(int label, const Library &library, const std::vector<const LabelledFloor *> &training,
                      const LabelledFloor &heldOut, const Work &work);

} // namespace meno
