#include "sessions/block_commands.h"

#include "core/formats/minecraft_file.h"
#include "core/formats/scene_file.h"

#include <algorithm>

namespace meno {
namespace {

Message summaryOf(const blocks::Structure &before, const blocks::Structure &after)
{
    const auto countOnlyIn = [](const blocks::Structure &one, const blocks::Structure &other) {
        return std::ranges::count_if(one, [&](const auto &block) { return !other.contains(block.first); });
    };
    const auto added = countOnlyIn(after, before);
    const auto removed = countOnlyIn(before, after);
    if (added > 0 && removed > 0)
        return phrase("sessions", "Rebuilt %1");
    if (added > 0)
        return added == 1 ? phrase("sessions", "Added a block to %1") : phrase("sessions", "Added blocks to %1");
    if (removed > 0)
        return removed == 1 ? phrase("sessions", "Removed a block from %1")
                            : phrase("sessions", "Removed blocks from %1");
    return phrase("sessions", "Painted blocks of %1");
}

} // namespace

std::shared_ptr<const Input> blockInput(const blocks::Structure &blocks, const std::string &name)
{
    if (blocks.size() > blocks::mostBlocks)
        throw blocks::tooManyBlocks({name});
    return std::make_shared<Input>(Input{blocks::sceneOf(blocks, name), minecraftText(blocks)});
}

Change rebuild(const SceneRecord &scene, const blocks::Structure &blocks)
{
    const Scene &old = scene.input->scene;
    return {.kind = Change::Kind::Scene,
            .summary = summaryOf(blocks::blocksOf(old), blocks).arg(old.name),
            .subject = scene.id,
            .input = blockInput(blocks, old.name)};
}

std::vector<blocks::Parse> parsesIn(const Scene &scene, const Library &library, bool byColour, const Work &work)
{
    const std::vector<blocks::Structure> structures = blocks::structuresIn(blocks::blocksOf(scene));
    if (structures.empty())
        throw Error({scene.name}, phrase("sessions", "There are no blocks here."),
                    phrase("sessions", "Use a Minecraft file, or build something in the window."));
    if (structures.size() > 1)
        throw Error({scene.name},
                    phrase("sessions", "These blocks make %1 structures that do not touch.").arg(structures.size()),
                    phrase("sessions", "An example is one structure: join them, or remove all but one."));
    return blocks::Inspector(library, work).parsesOf(structures.front(), byColour);
}

std::shared_ptr<const Input> blockExample(const blocks::Parse &parse, const std::string &conceptName,
                                          const blocks::Manner &manner)
{
    Scene scene = blocks::exampleOf(parse, conceptName, manner);
    std::string source = sceneText(scene);
    return std::make_shared<Input>(Input{std::move(scene), std::move(source)});
}

} // namespace meno
