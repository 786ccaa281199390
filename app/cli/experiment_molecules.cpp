#include "app/cli/rdkit_comparison.h"
#include "core/base/ranges.h"
#include "core/experiments/molecules.h"
#include "core/explain/translation.h"
#include "core/formats/smarts.h"

namespace meno::cli {
namespace {

class MoleculesExperiment : public RdkitComparison
{
    Q_DECLARE_TR_FUNCTIONS(MoleculesExperiment)

public:
    MoleculesExperiment()
        : RdkitComparison(tr("Instances, summed over the runs"), tr("The best concept for each group"))
    {}

    About about() const override
    {
        return {"molecules", tr("Discover concepts in molecules, and compare them with the groups that RDKit finds"),
                "meno-cli experiment molecules drugs.smi --plot molecules.svg", 5};
    }

    ExperimentReport run(Trial &trial) override
    {
        const std::vector<Scene> scenes = trial.read(inputs);
        std::map<std::string, InstanceSet> truth;
        for (const Group &group : m_groups)
            truth[group.name] = smartsMatches(group.smarts, scenes, trial.work());
        const std::vector<GroupScores> runs = trial.runs([&](std::uint64_t seed, const Work &work) {
            return measureGroups(scenes, truth, seed, trial.discoverySettings(), work);
        });
        for (const Group &group : runs.empty() ? std::vector<Group>() : m_groups)
            add(group, runs, trial.finishedSeeds());
        return {tr("Groups of atoms"),
                tr("Discovered in half of the molecules, and scored against RDKit in the others. %1")
                    .arg(trial.runsInWords()),
                {scores(), m_pairs},
                {chart()}};
    }

private:
    void add(const Group &group, const std::vector<GroupScores> &runs, const std::vector<int> &seeds)
    {
        const QString name = toQString(group.name);
        Agreement sum;
        for (const int index : indices(runs.size())) {
            const Library &library = runs[index].library;
            const GroupScore &score = runs[index].groups.at(group.name);
            const Concept *paired = library.named(score.conceptName);
            sum += score.heldOut;
            m_pairs.rows.push_back({name, seeds[index], score.heldOut.precision(), score.heldOut.recall(),
                                    paired ? score.rank : QJsonValue(), static_cast<int>(library.concepts().size()),
                                    paired ? paired->level : QJsonValue(),
                                    paired ? toQString(paired->clauseText()) : QJsonValue()});
        }
        addScore(group, sum);
    }

    std::vector<Group> m_groups{{"ring", tr("Benzene ring"), "c1ccccc1"},
                                {"methyl", tr("Methyl"), "[CX4H3]"},
                                {"hydroxyl", tr("Hydroxyl"), "[OX2H1]"},
                                {"carboxyl", tr("Carboxyl"), "[CX3](=O)[OX2H1]"}};
    Table m_pairs{"pairs",
                  tr("The concept that stood for each group"),
                  {{"group", tr("Group")},
                   {"seed", tr("Seed")},
                   {"precision", tr("Precision"), 3},
                   {"recall", tr("Recall"), 3},
                   {"rank", tr("Rank")},
                   {"concepts", tr("Among")},
                   {"level", tr("Level")},
                   {"clause"}}};
};

} // namespace

std::shared_ptr<Experiment> moleculesExperiment()
{
    return std::make_shared<MoleculesExperiment>();
}

} // namespace meno::cli
