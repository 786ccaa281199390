#pragma once

#include "core/blocks/structure.h"
#include "core/prolog/reader.h"

/// The target structures of the Minecraft Dialogue Corpus: Malmo's `<DrawBlock type="…" x="…" y="…" z="…"/>` elements,
/// alone or anywhere in a document.
namespace meno {

bool isMinecraftFile(const std::string &path, std::string_view text);
/// Throws `Error`.
blocks::Structure readMinecraftFile(const prolog::Source &source, const Work &work = {});
std::string minecraftText(const blocks::Structure &structure);

} // namespace meno
