#include "app/cli/experiment.h"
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

class TeachingMoleculesExperiment : public Experiment
{
    Q_DECLARE_TR_FUNCTIONS(TeachingMoleculesExperiment)

public:
    About about() const override
    {
        return {"teaching-molecules", tr("Teach groups of atoms from one molecule each, and compare them with RDKit's"),
                "meno-cli experiment teaching-molecules drugs.smi --plot groups.svg", 0};
    }

    void declareOptions(Arguments &arguments) override
    {
        arguments.texts("INPUT", inputs, tr("SMILES, SDF or facts about atoms, in which the groups are looked for"));
    }

    ExperimentReport run(Trial &trial) override
    {
        const std::vector<Scene> scenes = trial.read(inputs);
        const Work work = trial.work();
        for (const Group &group : m_groups) {
            const Agreement sum = agreementWithoutHydrogens(taught(group, trial.finishingWork()), scenes,
                                                            smartsMatches(group.smarts, scenes, work), work);
            if (work.stopped())
                break;
            m_table.rows.push_back({toQString(group.name), toQString(group.smiles), toQString(group.marks),
                                    toQString(group.smarts), sum.precision(), sum.recall(), sum.right, sum.found,
                                    sum.present});
            m_chart.groups.push_back({group.title, {sum.precision(), sum.recall()}});
        }
        return {tr("Groups taught by marking atoms"),
                tr("Each is marked in one molecule, needs no question, and is scored against RDKit."),
                {m_table},
                {m_chart}};
    }

private:
    struct Group
    {
        std::string name;
        QString title;
        std::string smiles;
        std::string marks;
        std::string smarts;
    };

    static Concept taught(const Group &group, const Work &work)
    {
        const Scene molecule = readInput({"example.smi", group.smiles}, work)->scene;
        const Terms atoms = atomsListed(molecule, atomsOfMolecule(molecule, {}), group.marks);
        const auto example = markedInput(molecule, withWrittenHydrogens(molecule, atoms), group.name);
        return startLesson({}, example, {}, work).concepts.front();
    }

    std::vector<Group> m_groups{{"carboxylic_acid", tr("Carboxylic acid"), "CC(=O)O", "2-4", "[CX3](=O)[OX2H1]"},
                                {"benzene", tr("Benzene ring"), "Cc1ccccc1", "2-7", "c1ccccc1"}};
    Table m_table{"groups",
                  tr("Instances"),
                  {{"group", tr("Group")},
                   {"smiles", tr("Taught from")},
                   {"marks", tr("Atoms")},
                   {"smarts", tr("SMARTS")},
                   {"precision", tr("Precision"), 3},
                   {"recall", tr("Recall"), 3},
                   {"right", tr("Right")},
                   {"found", tr("Found")},
                   {"present", tr("Present")}}};
    BarChart m_chart{tr("Against RDKit's substructure match"), {tr("Precision"), tr("Recall")}};
};

} // namespace

std::shared_ptr<Experiment> teachingMoleculesExperiment()
{
    return std::make_shared<TeachingMoleculesExperiment>();
}

} // namespace meno::cli
