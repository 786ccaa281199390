#pragma once

#include "core/places/partition.h"
#include "core/world/wall.h"

namespace meno {

inline const std::string buildingDomain = "building";

/// A floor before it is put into words.
struct MeasuredFloor
{
    Scene scene;    ///< The walls, doorways and spaces, with their types and outlines.
    Terms measures; ///< Facts with lengths, areas and angles.

    /// A space or a doorway keeps the name that it has in `earlier`.
    static MeasuredFloor of(const std::vector<Wall> &walls, const Partition &partition, const Scene &earlier);
    /// Those that `measures` may have.
    static const std::set<Predicate> &predicates();
};

} // namespace meno
