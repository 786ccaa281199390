#include "app/cli/experiment.h"
#include "core/base/ranges.h"
#include "core/experiments/molecules.h"
#include "core/explain/translation.h"
#include "core/formats/smarts.h"

namespace meno::cli {
namespace {

class MoleculesExperiment : public Experiment
{
    Q_DECLARE_TR_FUNCTIONS(MoleculesExperiment)

public:
    About about() const override
    {
        return {"molecules", tr("Discover concepts in molecules, and compare them with the groups that RDKit finds"),
                "meno-cli experiment molecules drugs.smi --plot molecules.svg", 5};
    }

    void declareOptions(Arguments &arguments) override
    {
        arguments.texts("INPUT", inputs, tr("SMILES, SDF or facts about atoms, explored one after another"));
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
                {m_totals, m_pairs},
                {m_chart}};
    }

private:
    struct Group
    {
        std::string name;
        QString title;
        std::string smarts;
    };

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
        m_totals.rows.push_back(
            {name, toQString(group.smarts), sum.precision(), sum.recall(), sum.right, sum.found, sum.present});
        m_chart.groups.push_back({group.title, {sum.precision(), sum.recall()}});
    }

    std::vector<Group> m_groups{{"ring", tr("Benzene ring"), "c1ccccc1"},
                                {"methyl", tr("Methyl"), "[CX4H3]"},
                                {"hydroxyl", tr("Hydroxyl"), "[OX2H1]"},
                                {"carboxyl", tr("Carboxyl"), "[CX3](=O)[OX2H1]"}};
    Table m_totals{"groups",
                   tr("Instances, summed over the runs"),
                   {{"group", tr("Group")},
                    {"smarts", tr("SMARTS")},
                    {"precision", tr("Precision"), 3},
                    {"recall", tr("Recall"), 3},
                    {"right", tr("Right")},
                    {"found", tr("Found")},
                    {"present", tr("Present")}}};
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
    BarChart m_chart{tr("The best concept for each group"), {tr("Precision"), tr("Recall")}};
};

} // namespace

std::shared_ptr<Experiment> moleculesExperiment()
{
    return std::make_shared<MoleculesExperiment>();
}

} // namespace meno::cli
