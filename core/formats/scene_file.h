#pragma once

#include "core/logic/scene.h"
#include "core/prolog/sandbox.h"

namespace meno {

/// Whether a fact is `meno_domain(Name)` or `meno_outline(Object, [[X,Y], …])`, which say how a scene is drawn.
bool isGeometry(const Term &fact);
/// Adds what such a fact says to the scene. Throws `Error` if it is malformed.
void addGeometry(const prolog::Rule &rule, Scene &scene);
Term termOf(const Outline &outline);

/// A scene as a Prolog file that `readScene` reads back, and that stock Prolog loads without a warning.
std::string sceneText(const Scene &scene, const std::string &comment = {});

} // namespace meno
