#include "core/domains/generator.h"

#include "core/domains/sketch.h"

namespace meno {

LabelledScene generateScene(const Domain &domain, const GeneratorSettings &settings, const Work &work)
{
    Sketch sketch(settings, work);
    domain.plant(sketch);
    return {sceneOf(domain, sketch.pieces(), domain.name + "-" + std::to_string(settings.seed)), sketch.truth()};
}

} // namespace meno
