#pragma once

#include "core/experiments/exploration.h"

namespace meno {

/// The facts of each connected part of a scene.
std::vector<Terms> moleculesOf(const Scene &scene);

struct GroupScore
{
    std::string conceptName; ///< Empty if no concept has any instance of the group.
    int rank = 0;            ///< Of that concept in the library, from 1.
    Agreement heldOut;
};

struct GroupScores
{
    Library library;
    std::map<std::string, GroupScore> groups;
};

/// One run: discovers concepts in a seeded half of each scene's molecules, pairs each group with its best concept
/// there, and scores the pairs in the other half. `truth` is by group and lists no hydrogen, and neither do the
/// instances that are compared with it.
GroupScores measureGroups(const std::vector<Scene> &scenes, const std::map<std::string, InstanceSet> &truth,
                          std::uint64_t seed, const DiscoverySettings &settings, const Work &work = {});

/// How far a concept's instances agree with the true ones, which list no hydrogen.
Agreement agreementWithoutHydrogens(const Concept &known, const std::vector<Scene> &scenes, const InstanceSet &truth,
                                    const Work &work = {});

} // namespace meno
