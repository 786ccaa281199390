#include "app/cli/experiment.h"
#include "core/base/ranges.h"
#include "core/explain/translation.h"
#include "core/formats/sonar_file.h"
#include "core/logic/query.h"
#include "sessions/scene_commands.h"
#include "sessions/sonar_commands.h"

#include <QFileInfo>

#include <ranges>

namespace meno::cli {
namespace {

using Actions = std::vector<std::string>;

/// For each time point, that of the first rule that fires, or else `otherwise`.
Actions actionsBy(const std::vector<LearnedRule> &rules, const SonarTrace &trace, const std::string &otherwise)
{
    const FactStore store(nearestFacts(trace));
    Actions actions(trace.length(), otherwise);
    for (const LearnedRule &rule : rules | std::views::reverse) {
        const Query query(store, rule.clause.body);
        const auto note = [&](const Query::Bindings &bindings) {
            const Term fact = substituted(rule.clause.head, query.substitution(bindings));
            if (fact.isGround())
                actions[static_cast<std::size_t>(fact.args[0].value()) - 1] = fact.args[1].name;
            return true;
        };
        query.forEach(note, {});
    }
    return actions;
}

class ActionsExperiment : public Experiment
{
    Q_DECLARE_TR_FUNCTIONS(ActionsExperiment)

public:
    About about() const override
    {
        return {"actions", tr("Learn a real robot's action from its 24 sonars, and test on the last third"),
                "meno-cli experiment actions sensor_readings_24.data --plot actions.svg", 0};
    }

    void declareOptions(Arguments &arguments) override
    {
        arguments.texts("READINGS", inputs, tr("24 ranges and an action a line"));
    }

    ExperimentReport run(Trial &trial) override
    {
        Table scores{"learners",
                     tr("The share of readings whose action is right"),
                     {{"file", tr("File")},
                      {"method", tr("Learner")},
                      {"rules", tr("Rules")},
                      {"train", tr("First two thirds"), 3},
                      {"test", tr("Last third"), 3},
                      {"seconds", tr("Seconds"), 1}}};
        BarChart chart{.title = scores.title, .series = {tr("First two thirds"), tr("Last third")}};
        for (const std::string &path : inputs) {
            const SonarTrace trace = readSonarTable(readSource(path, trial.work()), 1);
            const Actions truth = mapped(trace.moments, &SonarTrace::Moment::action);
            const int split = trace.length() * 2 / 3;
            if (truth[0].empty() || split == 0)
                throw Error({path}, phrase("cli", "These readings have no actions to learn."),
                            phrase("cli", "End each line with one."));
            const std::string usual = commonestOf({truth.begin(), truth.begin() + split});
            const auto score = [&](const QString &name, const Learning &learning) {
                const Actions said = actionsBy(learning.rules, trace, usual);
                const auto shareRight = [&](int from, int to) {
                    return 1.0 *
                           std::ranges::count_if(std::views::iota(from, to),
                                                 [&](int i) { return said[i] == truth[i]; }) /
                           (to - from);
                };
                const std::vector shares{shareRight(0, split), shareRight(split, trace.length())};
                scores.rows.push_back({QFileInfo(toQString(path)).fileName(), name, 1.0 * learning.rules.size(),
                                       shares[0], shares[1], learning.seconds});
                chart.groups.push_back({name, shares});
            };
            score(tr("The commonest action"), {});
            const Task task = taskInputOf(actionTask(trace, 1, split))->task;
            if (const Learning learning = learn(task, {.method = Method::Foil}, trial.work()); !learning.stopped)
                score(toQString(titleOf(learning.request.method)), learning);
        }
        return {tr("Actions from real sonar"),
                tr("The first rule that fires decides, or else the commonest action."),
                {scores},
                {chart}};
    }

private:
    static std::string commonestOf(const Actions &actions)
    {
        std::map<std::string, int> counts;
        for (const std::string &action : actions)
            ++counts[action];
        return std::ranges::max_element(counts, {}, [](const auto &entry) { return entry.second; })->first;
    }
};

} // namespace

std::shared_ptr<Experiment> actionsExperiment()
{
    return std::make_shared<ActionsExperiment>();
}

} // namespace meno::cli
