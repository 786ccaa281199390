#pragma once

#include "core/logic/scene.h"

/// Picking atoms in a scene that `readMolecules` gave.
namespace meno {

/// The atoms of a molecule, in the order of its SMILES or MOL block and then its hydrogens. It is given by its name or
/// its number in the file, or not at all if it is the only one. Throws `Error`.
Terms atomsOfMolecule(const Scene &scene, const std::string &molecule);

/// `O3` for the third atom of a molecule, if that is an oxygen.
std::vector<std::string> atomLabels(const Scene &scene, const Terms &atoms);

/// The atoms that a list such as `1-6,9` or `C2,O3` names; with an empty list, all but the hydrogens. Throws `Error`.
Terms atomsListed(const Scene &scene, const Terms &molecule, const std::string &list);

/// With the hydrogens that a formula writes beside them: those of every atom that is no carbon, as in OH.
Terms withWrittenHydrogens(const Scene &scene, Terms atoms);

} // namespace meno
