#pragma once

#include "app/cli/console.h"
#include "app/cli/experiment_report.h"

namespace meno::cli {

/// What an experiment is given to run with.
class Trial
{
    Q_DECLARE_TR_FUNCTIONS(Trial)

public:
    Trial(Console &console, std::vector<int> seeds) : m_console(console), m_seeds(std::move(seeds)) {}

    Console &console() const { return m_console; }

    /// Gives `measure(seed, work)` for each of this shard's seeds. A run that was stopped midway is left out.
    template <typename Measure>
    auto runs(const Measure &measure)
    {
        std::vector<std::invoke_result_t<Measure, int, Work>> results;
        for (const int seed : m_seeds) {
            auto result = measure(seed, workOfNextRun());
            if (m_console.stopped())
                break;
            results.push_back(std::move(result));
            m_finished.push_back(seed);
        }
        return results;
    }

    const std::vector<int> &finishedSeeds() const { return m_finished; }
    QString runsInWords() const;

private:
    Work workOfNextRun() const;

    Console &m_console;
    std::vector<int> m_seeds;
    std::vector<int> m_finished;
};

/// To add one, write its function in a file of its own and list it in `declareExperiment`.
struct Experiment
{
    const char *name;
    QString purpose;
    const char *example;
    int runs; ///< By default. 0 if nothing in it is drawn by chance.
    std::function<ExperimentReport(Trial &)> run;
    std::function<void(Arguments &)> declareOptions{};
    /// The files that it reads, once the options are parsed.
    std::shared_ptr<std::vector<std::string>> inputs = std::make_shared<std::vector<std::string>>();
};

Experiment recognitionExperiment();

} // namespace meno::cli
