#include "core/blocks/building.h"

#include "core/base/ranges.h"
#include "core/blocks/inspector.h"
#include "core/blocks/model.h"
#include "core/blocks/vocabulary.h"
#include "core/logic/writer.h"
#include "core/teaching/realisation.h"

namespace meno::blocks {
namespace {

/// The parameters, then the same with ever larger values for the sizes that they leave open. A clause does not say all
/// that geometry asks, such as that a bar which is centred on a tower has an odd length.
std::vector<Substitution> completionsOf(const Substitution &parameters, const Concept &shape)
{
    std::vector<Substitution> completions{parameters};
    for (const std::string &name : parametersOf(shape)) {
        if (parameters.contains(name) || !contains(sizeNames, name))
            continue;
        const std::vector<Substitution> without = completions;
        for (const int size : {4, 5, 6, 7, 10, 14}) {
            for (Substitution completion : without) {
                completion[name] = integer(size);
                completions.push_back(std::move(completion));
            }
        }
    }
    return completions;
}

bool hasSizes(const Structure &structure, const Substitution &parameters)
{
    return std::ranges::all_of(axes, [&](int axis) {
        const auto wanted = parameters.find(sizeNames[axis]);
        return wanted == parameters.end() || wanted->second == integer(boundsOf(structure).size[axis]);
    });
}

std::optional<Structure> attempt(const Concept &shape, const Library &library, const Substitution &parameters)
{
    try {
        const std::optional<Model> model = modelOf(realised(shape, library, parameters).body);
        return model ? model->structure() : std::nullopt;
    } catch (const Error &) {
        return std::nullopt;
    }
}

} // namespace

Structure built(const Concept &shape, const Library &library, const Substitution &parameters, const Work &work)
{
    if (!isOfBlocks(shape))
        throw Error({},
                    phrase("blocks", "%1 was not taught from blocks, so it cannot be built of them.").arg(shape.name));
    realised(shape, library, parameters); // For its errors, which say best what is wrong with the parameters.
    Inspector inspector(library, work);
    for (const Substitution &completion : completionsOf(parameters, shape)) {
        const std::optional<Structure> structure = work.stopped() ? std::nullopt : attempt(shape, library, completion);
        if (!structure || !hasSizes(*structure, parameters) || !inspector.isInstance(*structure, shape))
            continue;
        const Position size = boundsOf(*structure).size;
        const auto centred = [&](int axis) {
            return usualBoard.start[axis] + ((usualBoard.size[axis] - size[axis]) / 2);
        };
        return moved(atOrigin(*structure), {centred(X), usualBoard.start[Y], centred(Z)});
    }
    const auto settings = mapped(parameters, [](const auto &each) { return each.first + " = " + text(each.second); });
    throw Error(
        {},
        settings.empty()
            ? phrase("blocks", "No way was found to build %1 of blocks.").arg(shape.name)
            : phrase("blocks", "No way was found to build %1 with %2.").arg(shape.name).arg(joined(settings, ", ")),
        phrase("blocks", "Try other sizes: each part needs a block, a centred part needs a middle, and all may "
                         "have %1 blocks.")
            .arg(mostBlocks));
}

} // namespace meno::blocks
