#include "app/cli/experiment.h"
#include "core/base/ranges.h"
#include "core/experiments/doorways.h"
#include "core/explain/translation.h"
#include "core/induction/premises.h"
#include "core/logic/writer.h"
#include "core/schemata/grammar.h"
#include "core/sonar/doorway_rooms.h"
#include "sessions/sonar_commands.h"

#include <condition_variable>

namespace meno::cli {
namespace {

LearningRequest requestFor(const TaskTexts &texts, Method method)
{
    const prolog::Source &grammar = *readyMadeGrammar(texts.grammar);
    // Left to itself, RDT would stop at a length where the others go on.
    const SettingTexts lengths = usesGrammar(method) ? SettingTexts{{"clauselength", "26"}} : SettingTexts();
    return {.method = method,
            .settings = lengths,
            .bias = usesGrammar(method) ? GrammarBias{grammar.name, grammar.text, texts.accept} : GrammarBias()};
}

/// Without the ranges, which are only for charts.
Task taskOf(const TaskTexts &texts)
{
    Task task = taskInputOf(texts)->task;
    std::erase_if(task.background.facts, [](const Term &fact) { return fact.name == "ranges"; });
    std::erase_if(task.bodyModes, [](const Mode &mode) { return mode.pattern.name == "ranges"; });
    return task;
}

Learning learnWithin(double seconds, const Task &task, const LearningRequest &request, const Work &work)
{
    std::stop_source source;
    const std::stop_callback passOn(work.stop, [&] { source.request_stop(); });
    const std::jthread timer([&](const std::stop_token &done) {
        std::mutex mutex;
        std::unique_lock lock(mutex);
        std::condition_variable_any().wait_for(lock, done, std::chrono::duration<double>(seconds),
                                               [] { return false; });
        source.request_stop();
    });
    return learn(task, request, {source.get_token(), work.onProgress});
}

std::set<std::string> textsOf(const Learning &learning)
{
    const auto all = mapped(learning.rules, [](const LearnedRule &rule) { return text(rule.clause); });
    return {all.begin(), all.end()};
}

class GrammarsExperiment : public Experiment
{
    Q_DECLARE_TR_FUNCTIONS(GrammarsExperiment)

public:
    About about() const override
    {
        return {"grammars", tr("Time GRENDEL, RDT, GRDT and FOIL on simulated sonar traces, as in GRDT's Table 1"),
                "meno-cli experiment grammars --plot grammars.svg", 1};
    }

    void declareOptions(Arguments &arguments) override
    {
        arguments.number("--traces", m_traces, 1, 10'000, tr("How many to simulate"));
        arguments.number("--patience", m_patience, 0.1, 1e6, tr("Seconds after which a learner is stopped"));
    }

    ExperimentReport run(Trial &trial) override
    {
        trial.runs([&](int seed, const Work &work) {
            for (const TaskTexts &texts : doorwayTasks(generateTraces(m_traces, seed, work))) {
                if (texts.negatives.empty() && !texts.positives.empty() && !work.stopped())
                    compare(texts, seed, work);
            }
            return seed;
        });
        return {tr("Learning from simulated sonar traces"), trial.runsInWords(), {m_table}, {m_chart}};
    }

private:
    void compare(const TaskTexts &texts, int seed, const Work &work)
    {
        const Task task = taskOf(texts);
        const auto runs = mapped(
            m_methods, [&](Method method) { return learnWithin(m_patience, task, requestFor(texts, method), work); });
        if (work.stopped())
            return;
        const std::set<std::string> ofGrdt = textsOf(runs[indexOf(m_methods, Method::Grdt)]);
        for (const Learning &each : runs)
            m_table.rows.push_back({toQString(texts.name), seed, 1.0 * task.examples.size(),
                                    1.0 * task.background.facts.size(), toQString(titleOf(each.request.method)),
                                    each.seconds, each.stopped, 1.0 * each.nodes, 1.0 * each.rules.size(),
                                    each.train.truePositives, textsOf(each) == ofGrdt});
        if (m_table.rows.front()[1] == seed)
            m_chart.groups.push_back({toQString(texts.name), mapped(runs, &Learning::seconds)});
    }

    int m_traces = usualTraces;
    double m_patience = 30;
    std::vector<Method> m_methods{Method::Grendel, Method::Rdt, Method::Grdt, Method::Foil};
    Table m_table{"runs",
                  tr("A rule is accepted if it covers one example, as in the paper"),
                  {{"task", tr("Task")},
                   {"seed"},
                   {"examples", tr("Examples")},
                   {"facts", tr("Facts")},
                   {"method", tr("Learner")},
                   {"seconds", tr("Seconds"), 3},
                   {"stopped", tr("Stopped")},
                   {"nodes", tr("Hypotheses")},
                   {"rules", tr("Rules")},
                   {"covered", tr("Covered")},
                   {"same", tr("GRDT's rules")}}};
    BarChart m_chart{tr("Seconds"), {u"GRENDEL"_qs, u"RDT"_qs, u"GRDT"_qs, u"FOIL"_qs}, {}, 2, 0.1};
};

class DoorwayExperiment : public Experiment
{
    Q_DECLARE_TR_FUNCTIONS(DoorwayExperiment)

public:
    About about() const override
    {
        return {"doorway", tr("Learn going through a door from simulated sonar, and test that in unseen rooms"),
                "meno-cli experiment doorway --plot doorway.svg", 10};
    }

    void declareOptions(Arguments &arguments) override
    {
        arguments.number("--traces", m_traces, 1, 10'000, tr("How many to learn from"));
        arguments.number("--tests", m_tests, 1, 10'000, tr("How many to test on"));
    }

    ExperimentReport run(Trial &trial) override
    {
        const std::vector<Agreement> runs = trial.runs([this](int seed, const Work &work) {
            return doorAgreement(levelsFrom(generateTraces(m_traces, seed, work), work),
                                 generateTraces(m_tests, ~seed, work), work);
        });
        Table table{"runs",
                    tr("through_door in unseen rooms"),
                    {{"seed", tr("Seed")},
                     {"doors", tr("Doors")},
                     {"found", tr("Found")},
                     {"false_alarms", tr("False alarms")},
                     {"precision", tr("Precision"), 3},
                     {"recall", tr("Recall"), 3}}};
        BarChart chart{table.title, {tr("Precision"), tr("Recall")}};
        const auto add = [&](const QJsonValue &seed, const Agreement &each) {
            table.rows.push_back(
                {seed, each.present, each.right, each.found - each.right, each.precision(), each.recall()});
            chart.groups.push_back(
                {seed.isNull() ? tr("All") : QString::number(seed.toInt()), {each.precision(), each.recall()}});
        };
        Agreement all;
        for (const int run : indices(runs.size())) {
            add(trial.finishedSeeds()[run], runs[run]);
            all += runs[run];
        }
        add({}, all);
        return {tr("Through the door, on simulated traces"),
                tr("The last row is of all runs. %1").arg(trial.runsInWords()),
                {table},
                {chart}};
    }

private:
    static Library levelsFrom(const std::vector<ClassifiedTrace> &traces, const Work &work)
    {
        Library library;
        for (const TaskTexts &texts : doorwayTasks(traces)) {
            if (texts.name.ends_with("line") || texts.positives.empty() || work.stopped())
                continue;
            const Learning learning = learn(taskOf(texts), requestFor(texts, Method::Grdt), {work.stop});
            if (!learning.rules.empty())
                library.put(library.draft(texts.name, Origin::Learned, definitionsOf(learning.rules, texts.name, {})));
        }
        return library;
    }

    int m_traces = usualTraces;
    int m_tests = 140;
};

} // namespace

std::shared_ptr<Experiment> grammarsExperiment()
{
    return std::make_shared<GrammarsExperiment>();
}

std::shared_ptr<Experiment> doorwayExperiment()
{
    return std::make_shared<DoorwayExperiment>();
}

} // namespace meno::cli
