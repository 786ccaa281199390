#pragma once

#include "core/domains/generator.h"
#include "sessions/state.h"

/// Scenes that are made or changed inside Meno. An edit is a new version of its scene, which keeps its id.
namespace meno {

enum class PieceEdit : std::uint8_t { Drawn, Moved, Reshaped, Retyped, Deleted };

/// `stem.suffix`, with a number if the session has a scene of that name.
std::string freeSceneName(const State &state, const std::string &stem, const std::string &suffix);

/// A scene with nothing in it yet. The domain may be empty, or that of molecules.
std::shared_ptr<const Input> blankInput(const std::string &domain, const std::string &name);
std::shared_ptr<const Input> generatedInput(const Domain &domain, const GeneratorSettings &settings,
                                            const std::string &name, const Work &work = {});

/// The scene with these pieces, and the facts that follow from them. What it said besides stays, unless it is about a
/// piece that has gone. The scene's domain must be one that can be drawn.
Change redraw(const SceneRecord &scene, const std::vector<Piece> &pieces, PieceEdit edit, const Terms &objects);

/// What a person edits: the file's own text if that is Prolog or molecules, and else its facts.
std::string editableText(const Input &input);
/// The scene as that text now has it. Throws `Error`.
Change rewrite(const SceneRecord &scene, std::string text, const Work &work = {});

} // namespace meno
