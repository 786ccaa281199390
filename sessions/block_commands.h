#pragma once

#include "core/blocks/block_scene.h"
#include "sessions/state.h"

/// Building with blocks, and teaching what was built. These throw `Error`.
namespace meno {

std::shared_ptr<const Input> blockInput(const blocks::Structure &blocks, const std::string &name);
/// A new version of a scene of blocks.
Change rebuild(const SceneRecord &scene, const blocks::Structure &blocks);

/// The parses that a teacher can choose from. The scene must have exactly one structure.
std::vector<blocks::Parse> parsesIn(const Scene &scene, const Library &library, bool byColour, const Work &work = {});
std::shared_ptr<const Input> blockExample(const blocks::Parse &parse, const std::string &conceptName,
                                          const blocks::Manner &manner);

} // namespace meno
