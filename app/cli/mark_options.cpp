#include "app/cli/mark_options.h"

#include "core/base/ranges.h"
#include "core/explain/translation.h"
#include "core/formats/molecule_file.h"
#include "core/formats/molecule_marks.h"
#include "sessions/marking_commands.h"

namespace meno::cli {

void MarkOptions::declareIn(Arguments &arguments)
{
    arguments.text(
        "--mark", m_marks, "A,B,...",
        tr("The example is these objects of the file, or these atoms, as in 1-6,9 in the order of the SMILES"));
    arguments.text("--molecule", m_molecule, "NAME",
                   tr("The molecule that has the atoms, by its name or number; without --mark, all of it"));
    arguments.flag("--no-hydrogens", m_bare, tr("Do not mark the hydrogens of OH, NH and the like with their atoms"));
}

void MarkOptions::checkUnused() const
{
    if (!m_marks.empty() || !m_molecule.empty())
        throw Error({}, phrase("cli", "Marks give a new concept, and --concept is for a known one."),
                    phrase("cli", "Use --name for a new concept, or --instance to pick a known one's example."));
}

bool MarkOptions::applyTo(const Scene &scene) const
{
    const bool namesExample = std::ranges::any_of(scene.facts, [](const Term &fact) { return fact.is("example", 1); });
    return !m_marks.empty() || !m_molecule.empty() || (scene.domain == moleculeDomain && !namesExample);
}

std::shared_ptr<const Input> MarkOptions::exampleIn(const Scene &scene, const std::string &conceptName,
                                                    Console &console) const
{
    if (conceptName.empty())
        throw Error({}, phrase("cli", "The concept has no name."), phrase("cli", "Give it one with --name."));
    return markedInput(scene, scene.domain == moleculeDomain ? atomsIn(scene, console) : objectsIn(scene), conceptName);
}

Terms MarkOptions::atomsIn(const Scene &scene, Console &console) const
{
    Terms atoms = atomsListed(scene, atomsOfMolecule(scene, m_molecule), m_marks);
    if (!m_bare)
        atoms = withWrittenHydrogens(scene, std::move(atoms));
    if (!atoms.empty())
        console.note(tr("The marked atoms are %1.").arg(toQString(joined(atomLabels(scene, atoms), " "))));
    return atoms;
}

Terms MarkOptions::objectsIn(const Scene &scene) const
{
    if (!m_molecule.empty())
        throw Error({scene.name}, phrase("cli", "--molecule is for a file of SMILES or SDF."),
                    phrase("cli", "Name the objects with --mark alone."));
    return mapped(toQString(m_marks).split(u',', Qt::SkipEmptyParts),
                  [](const QString &name) { return atom(name.trimmed().toStdString()); });
}

} // namespace meno::cli
