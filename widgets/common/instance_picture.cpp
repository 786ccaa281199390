#include "widgets/common/instance_picture.h"

#include "core/blocks/block_scene.h"
#include "core/formats/molecule_file.h"
#include "core/planning/demonstration.h"
#include "widgets/blocks/block_painter.h"
#include "widgets/plans/timeline.h"
#include "widgets/scene/molecule_picture.h"

namespace meno {

Painting instancePainting(const std::string &domain, const Terms &facts, const Library &library, const Terms &usual)
{
    if (domain == moleculeDomain)
        return moleculePainting(facts, library);
    if (domain == plansDomain)
        return timelinePainting(facts, usual);
    std::optional<blocks::Model> model = domain == blocks::domain ? blocks::modelOf(facts, library) : std::nullopt;
    return model ? paintingOf(std::move(*model)) : Painting();
}

} // namespace meno
