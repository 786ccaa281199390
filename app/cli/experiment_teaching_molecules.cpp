#include "app/cli/rdkit_comparison.h"
#include "core/base/ranges.h"
#include "core/experiments/molecules.h"
#include "core/explain/translation.h"
#include "core/formats/molecule_marks.h"
#include "core/formats/smarts.h"
#include "sessions/lesson_commands.h"
#include "sessions/marking_commands.h"
#include "sessions/scene_commands.h"

namespace meno::cli {
namespace {

class TeachingMoleculesExperiment : public RdkitComparison
{
    Q_DECLARE_TR_FUNCTIONS(TeachingMoleculesExperiment)

public:
    TeachingMoleculesExperiment()
        : RdkitComparison(tr("Instances"), tr("Against RDKit's substructure match"),
                          {{"smiles", tr("Taught from")}, {"marks", tr("Atoms")}})
    {}

    About about() const override
    {
        return {"teaching-molecules", tr("Teach groups of atoms from one molecule each, and compare them with RDKit's"),
                "meno-cli experiment teaching-molecules drugs.smi --plot groups.svg", 0};
    }

    ExperimentReport run(Trial &trial) override
    {
        const std::vector<Scene> scenes = trial.read(inputs);
        const Work work = trial.work();
        for (const MarkedGroup &group : m_groups) {
            const Agreement sum = agreementWithoutHydrogens(taught(group, trial.finishingWork()), scenes,
                                                            smartsMatches(group.smarts, scenes, work), work);
            if (work.stopped())
                break;
            addScore(group, sum, {toQString(group.smiles), toQString(group.marks)});
        }
        return {tr("Groups taught by marking atoms"),
                tr("Each is marked in one molecule, needs no question, and is scored against RDKit."),
                {scores()},
                {chart()}};
    }

private:
    struct MarkedGroup : Group
    {
        std::string smiles;
        std::string marks;
    };

    static Concept taught(const MarkedGroup &group, const Work &work)
    {
        const Scene molecule = readInput({"example.smi", group.smiles}, work)->scene;
        const Terms atoms = atomsListed(molecule, atomsOfMolecule(molecule, {}), group.marks);
        const auto example = markedInput(molecule, withWrittenHydrogens(molecule, atoms), group.name);
        return startLesson({}, example, {}, work).concepts.front();
    }

    std::vector<MarkedGroup> m_groups{
        {{"carboxylic_acid", tr("Carboxylic acid"), "[CX3](=O)[OX2H1]"}, "CC(=O)O", "2-4"},
        {{"benzene", tr("Benzene ring"), "c1ccccc1"}, "Cc1ccccc1", "2-7"}};
};

} // namespace

std::shared_ptr<Experiment> teachingMoleculesExperiment()
{
    return std::make_shared<TeachingMoleculesExperiment>();
}

} // namespace meno::cli
