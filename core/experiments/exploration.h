#pragma once

#include "core/discovery/discovery.h"
#include "core/domains/generator.h"
#include "core/experiments/agreement.h"

namespace meno {

/// As many scenes as ADC's paper explores in a domain.
constexpr int scenesInExploration = 5;

/// Scenes of a seed's own. Each `series` of it is different.
std::vector<LabelledScene> generateSeries(const Domain &domain, GeneratorSettings settings, int series);

/// The concepts that discovery finds in the scenes, taken one after another.
Library explore(const std::vector<Scene> &scenes, const DiscoverySettings &settings, const Work &work);

/// The instances of each concept, by its name.
std::map<std::string, InstanceSet> recogniseAll(const Library &library, const std::vector<Scene> &scenes,
                                                bool withDamagedCopies, const Work &work);

} // namespace meno
