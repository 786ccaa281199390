#include "core/experiments/exploration.h"

#include "core/base/random.h"
#include "core/base/ranges.h"
#include "core/concepts/recogniser.h"
#include "core/discovery/recent.h"

namespace meno {

std::vector<LabelledScene> generateSeries(const Domain &domain, GeneratorSettings settings, int series)
{
    const std::uint64_t seed = combined(settings.seed, series);
    return mapped(indices(scenesInExploration), [&](int index) {
        settings.seed = combined(seed, index);
        return generateScene(domain, settings);
    });
}

Library explore(const std::vector<Scene> &scenes, const DiscoverySettings &settings, const Work &work)
{
    Library library;
    const auto adopt = [&](const DiscoveryStep &step) { library.put(step.result); };
    std::vector<const Scene *> earlier;
    for (const Scene &scene : scenes) {
        if (!work.stopped())
            discover(withRecent(scene, earlier, settings.recentFacts), library, settings, adopt, work);
        earlier.push_back(&scene);
    }
    return library;
}

std::map<std::string, InstanceSet> recogniseAll(const Library &library, const std::vector<Scene> &scenes,
                                                bool withDamagedCopies, const Work &work)
{
    std::map<std::string, InstanceSet> found;
    for (const int index : indices(scenes.size())) {
        Recogniser recogniser(scenes[index], library, work);
        for (const Concept *each : library.unrejected()) {
            std::vector<Terms> instances = recogniser.instancesOf(*each);
            if (withDamagedCopies)
                append(instances, recogniser.damagedCopiesOf(*each));
            for (Terms &objects : instances)
                found[each->name].emplace(index, std::move(objects));
        }
    }
    return found;
}

} // namespace meno
