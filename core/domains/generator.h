#pragma once

#include "core/base/work.h"
#include "core/domains/domain.h"

namespace meno {

struct GeneratorSettings
{
    std::uint64_t seed = 1;
    int size = 0;             ///< Objects, which the last group of things may exceed. 0 for the sizes of ADC's scenes.
    double noise = 0;         ///< The share of copies that are damaged. Clutter grows with it.
    bool unseenSizes = false; ///< Stars and chains have only sizes that they otherwise never have.
};

struct LabelledInstance
{
    std::string label;
    Terms objects; ///< Sorted. Of a damaged copy: those that still hang together.
    bool damaged = false;

    auto operator<=>(const LabelledInstance &) const = default;
};

struct LabelledScene
{
    Scene scene;
    std::vector<LabelledInstance> truth; ///< Every instance, also one that lies within another thing.
};

/// If it is stopped, the scene is smaller.
LabelledScene generateScene(const Domain &domain, const GeneratorSettings &settings, const Work &work = {});

} // namespace meno
