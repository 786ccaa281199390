#pragma once

#include "core/base/work.h"
#include "core/concepts/library.h"
#include "core/world/pilot.h"

/// What the library's concepts mean for where to drive. The scene is the one that the robot has perceived.
namespace meno {

std::vector<Pilot::Landmark> landmarksIn(const Scene &scene, const Library &library, const Work &work = {});

/// For each instance of a concept, where a robot is at it: well inside its smallest space, or else before its longest
/// wall or doorway.
struct Destination
{
    Terms objects;
    Spot at;
    Outline space{};

    bool holds(Spot spot) const;
};

std::vector<Destination> destinationsOf(const Concept &known, const Scene &scene, const Library &library,
                                        const FloorMap &seen, const Work &work = {});

} // namespace meno
