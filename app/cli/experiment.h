#pragma once

#include "app/cli/console.h"
#include "app/cli/experiment_report.h"
#include "core/discovery/discovery.h"
#include "core/domains/domain.h"

namespace meno::cli {

/// What an experiment is given to run with.
class Trial
{
    Q_DECLARE_TR_FUNCTIONS(Trial)

public:
    Trial(Console &console, std::vector<int> seeds) : m_console(console), m_seeds(std::move(seeds)) {}

    Work work() const { return m_console.work(); }
    Work finishingWork() const { return m_console.finishingWork(); }
    DiscoverySettings discoverySettings() const { return {.threads = m_console.options().threads}; }
    std::vector<Scene> read(const std::vector<std::string> &paths) const;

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

/// To add one, write it in a file of its own and list it in `declareExperiment`, which gives it `--runs`, `--shard`,
/// `--plot` and its JSON.
class Experiment
{
public:
    using Table = ExperimentReport::Table;
    using Column = ExperimentReport::Column;

    struct About
    {
        const char *name;
        QString purpose;
        const char *example;
        int runs; ///< By default. 0 if nothing in it is drawn by chance.
    };

    virtual ~Experiment() = default;

    virtual About about() const = 0;
    virtual void declareOptions(Arguments &arguments) = 0;
    virtual ExperimentReport run(Trial &trial) = 0;

    std::vector<std::string> inputs; ///< The files that it reads, once the options are parsed.
};

std::shared_ptr<Experiment> recognitionExperiment();
std::shared_ptr<Experiment> kindsExperiment();
std::shared_ptr<Experiment> moleculesExperiment();
std::shared_ptr<Experiment> roomsExperiment();
std::shared_ptr<Experiment> wallsExperiment();
std::shared_ptr<Experiment> actionsExperiment();
std::shared_ptr<Experiment> strategiesExperiment();
std::shared_ptr<Experiment> grammarsExperiment();
std::shared_ptr<Experiment> doorwayExperiment();
std::shared_ptr<Experiment> spacesExperiment();
std::shared_ptr<Experiment> placesExperiment();
std::shared_ptr<Experiment> teachingExperiment();
std::shared_ptr<Experiment> teachingOrderExperiment();
std::shared_ptr<Experiment> teachingCurvesExperiment();
std::shared_ptr<Experiment> teachingErrorsExperiment();
std::shared_ptr<Experiment> teachingFactsExperiment();
std::shared_ptr<Experiment> teachingMoleculesExperiment();
std::shared_ptr<Experiment> newConstantsExperiment();
std::shared_ptr<Experiment> newFormulasExperiment();
std::shared_ptr<Experiment> marginalsExperiment();

/// `--domain`, for an experiment on generated scenes.
class DomainOption
{
    Q_DECLARE_TR_FUNCTIONS(DomainOption)

public:
    void declareIn(Arguments &arguments);
    std::vector<Domain> chosen() const;

private:
    std::string m_only;
};

} // namespace meno::cli
