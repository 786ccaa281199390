#pragma once

#include "core/formats/molecule_records.h"
#include "core/logic/scene.h"
#include "core/prolog/reader.h"

namespace meno {

constexpr std::string_view moleculeDomain = "molecules";

/// The molecules of a file as one scene. Atom 3 of the file's second molecule is `m2_a3`, in RDKit's order of atoms
/// once hydrogens are added, and its outline is its centre. The outline of `caption(m2, Name)` is the two lower
/// corners of the molecule's place. One that cannot be read is skipped with a warning. Throws `Error` if none is left.
Scene readMolecules(const prolog::Source &source, MoleculeFormat format, const Work &work = {});

/// 1 to 3 for a fact such as `double_bond(A,B)`, 0 for `other_bond`, and -1 for a fact that is no bond.
int bondOrderOf(const Term &fact);

} // namespace meno
