#include "app/cli/experiment.h"

#include "core/base/ranges.h"
#include "core/explain/translation.h"
#include "core/formats/text_file.h"
#include "sessions/scene_commands.h"

namespace meno::cli {
namespace {

/// Lower seeds are for tuning the methods.
constexpr int firstReportedSeed = 1000;

struct ExperimentCall
{
    Q_DECLARE_TR_FUNCTIONS(ExperimentCall)

public:
    std::shared_ptr<Experiment> experiment;
    int runs = 0;
    Arguments::Share shard{};
    std::string plot{};

    void run(Console &console) const
    {
        console.checkOutput(plot, experiment->inputs);
        if (!console.options().session.empty())
            console.note(
                tr("An experiment starts from an empty library and is not recorded, so --session is ignored."));
        Trial trial(console, seeds(console.options()));
        const ExperimentReport report = experiment->run(trial);
        if (!plot.empty())
            writeFile(plot, svgOf(report.title, report.subtitle, report.charts).toStdString());

        QJsonObject json = report.json();
        json[u"experiment"] = QLatin1String(experiment->about().name);
        QJsonArray finished;
        std::ranges::copy(trial.finishedSeeds(), std::back_inserter(finished));
        json[u"seeds"] = finished;
        console.result(json, report.text());
    }

private:
    std::vector<int> seeds(const CommonOptions &options) const
    {
        const std::int64_t first = options.seedIsGiven ? options.seed : firstReportedSeed;
        std::vector<int> seeds;
        for (std::int64_t run = shard.index - 1; run < runs; run += shard.count)
            seeds.push_back(static_cast<int>((first + run) & INT32_MAX));
        return seeds;
    }
};

} // namespace

std::vector<Scene> Trial::read(const std::vector<std::string> &paths) const
{
    return mapped(
        paths, [this](const std::string &path) { return readInputFile(path, {}, work(), m_console.trust())->scene; });
}

QString Trial::runsInWords() const
{
    if (m_finished.empty())
        return tr("No run was finished.");
    if (m_finished.size() == 1)
        return tr("One run, with the seed %1.").arg(m_finished.front());
    return tr("%1 runs, with seeds from %2 to %3.")
        .arg(m_finished.size())
        .arg(m_finished.front())
        .arg(m_finished.back());
}

Work Trial::workOfNextRun() const
{
    Work work = this->work();
    if (m_seeds.size() == 1)
        return work;
    const Message stage = phrase("cli", "Run %1 of %2").arg(m_finished.size() + 1).arg(m_seeds.size());
    const double done = static_cast<double>(m_finished.size()) / static_cast<double>(m_seeds.size());
    work.onProgress = [show = work.onProgress, stage, done](const Message &, double) { show(stage, done); };
    return work;
}

void DomainOption::declareIn(Arguments &arguments)
{
    arguments.choice("--domain", m_only, mapped(domains(), &Domain::name), tr("Leave out the others"));
}

std::vector<Domain> DomainOption::chosen() const
{
    return m_only.empty() ? domains() : std::vector{*domainNamed(m_only)};
}

void declareExperiment(Arguments &program)
{
    Arguments group = program.group("experiment", ExperimentCall::tr("Measure how well Meno's methods do"));
    for (const auto &experiment : {recognitionExperiment(),
                                   kindsExperiment(),
                                   moleculesExperiment(),
                                   roomsExperiment(),
                                   wallsExperiment(),
                                   actionsExperiment(),
                                   strategiesExperiment(),
                                   grammarsExperiment(),
                                   doorwayExperiment(),
                                   spacesExperiment(),
                                   placesExperiment(),
                                   teachingExperiment(),
                                   teachingOrderExperiment(),
                                   teachingCurvesExperiment(),
                                   teachingErrorsExperiment(),
                                   teachingFactsExperiment(),
                                   teachingMoleculesExperiment(),
                                   newConstantsExperiment(),
                                   newFormulasExperiment(),
                                   marginalsExperiment()}) {
        const Experiment::About about = experiment->about();
        const auto call = std::make_shared<ExperimentCall>(experiment, about.runs);
        Arguments arguments =
            group.command(about.name, about.purpose, about.example, [call](Console &console) { call->run(console); });
        experiment->declareOptions(arguments);
        if (about.runs > 0) {
            arguments.number("--runs", call->runs, 1, 100'000,
                             ExperimentCall::tr("Each has its own seed, counted from --seed or else from 1000"));
            arguments.share("--shard", call->shard, ExperimentCall::tr("Do only every Nth run, from the Ith on"));
        }
        arguments.text("--plot", call->plot, "FILE.svg", ExperimentCall::tr("Draw the result"));
    }
}

} // namespace meno::cli
