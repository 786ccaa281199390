#include "app/cli/experiment.h"
#include "core/experiments/exploration.h"
#include "core/explain/sentence.h"
#include "core/explain/translation.h"

namespace meno::cli {
namespace {

class RoomsExperiment : public Experiment
{
    Q_DECLARE_TR_FUNCTIONS(RoomsExperiment)

public:
    About about() const override
    {
        return {"rooms", tr("List the first concepts of real scene graphs, as they come"),
                "meno-cli experiment rooms rooms1.pl rooms2.pl --plot rooms.svg", 0};
    }

    void declareOptions(Arguments &arguments) override
    {
        arguments.texts("INPUT", inputs, tr("Prolog facts or graphs, explored one after another"));
        arguments.number("--first", m_first, 1, 1000, tr("How many concepts to list"));
    }

    ExperimentReport run(Trial &trial) override
    {
        const std::vector<Scene> scenes = trial.read(inputs);
        const Library library = explore(scenes, trial.discoverySettings(), trial.work());
        auto instances = recogniseAll(library, scenes, false, trial.finishingWork());

        Table table{"concepts",
                    tr("In the order of the library's ranking"),
                    {{"rank", tr("Rank")},
                     {"name", tr("Name")},
                     {"instances", tr("Instances")},
                     {"bits_saved", tr("Bits saved")},
                     {"sentence", tr("In words")},
                     {"clause"}}};
        BarChart chart{
            .title = tr("In the order of the library's ranking"), .series = {tr("Instances")}, .decimals = 0};
        int rank = 0;
        for (const Concept *each : library.ranked()) {
            if (++rank > m_first)
                break;
            const QString name = toQString(each->name);
            const auto count = static_cast<double>(instances[each->name].size());
            table.rows.push_back(
                {rank, name, count, each->bitsSaved(), sentenceFor(*each), toQString(each->clauseText())});
            chart.groups.push_back({u"%1: %2"_qs.arg(name, partsOf(each->definitions.front())), {count}});
        }
        return {tr("The first concepts"),
                tr("Scenes: %1. Concepts in all: %2.").arg(scenes.size()).arg(library.concepts().size()),
                {table},
                {chart}};
    }

private:
    int m_first = 10;
};

} // namespace

std::shared_ptr<Experiment> roomsExperiment()
{
    return std::make_shared<RoomsExperiment>();
}

} // namespace meno::cli
