#pragma once

#include "core/base/work.h"
#include "core/experiments/agreement.h"
#include "core/logic/scene.h"

namespace meno {

/// The sorted atoms of each of RDKit's matches of a SMARTS pattern. A molecule is its facts, hydrogens included, as
/// `readMolecules` gives them. If stopped, the list is cut short. Throws `Error`, which names `file`.
std::vector<Terms> smartsMatches(const std::string &pattern, const std::vector<Terms> &molecules,
                                 const std::string &file, const Work &work = {});
InstanceSet smartsMatches(const std::string &pattern, const std::vector<Scene> &scenes, const Work &work = {});

} // namespace meno
