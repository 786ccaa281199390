#include "app/cli/commonsense_folder.h"
#include "app/cli/experiment.h"
#include "app/cli/mln_options.h"
#include "core/base/ranges.h"
#include "core/explain/translation.h"
#include "core/markov/typing.h"
#include "sessions/survey.h"

#include <cmath>

// The two experiments of the MLN-CLA paper, and its figure of marginals.
namespace meno::cli {
namespace {

using namespace markov;

constexpr int paperSteps = 8;

class CumulativeExperiment : public Experiment
{
    Q_DECLARE_TR_FUNCTIONS(CumulativeExperiment)

public:
    void declareOptions(Arguments &arguments) override
    {
        m_training.declareModels(arguments);
        m_training.declareEvidence(arguments, "-t,--train");
        arguments.texts("-e,--evidence", m_test.evidence, tr("What is known of the test objects"));
        arguments.texts("--truth", m_truth, tr("Their true answers"));
        arguments.text("-q,--query", m_query, "PRED", tr("The predicate to predict; its first argument is the object"));
        arguments.text("--commonsense", m_folder, "FOLDER",
                       tr("Forbes et al.'s data, in place of those. With neither, a simulated set"));
        arguments.flag("-g,--generative", m_isGenerative, tr("The strategies learn each batch generatively"));
    }

protected:
    bool isDiscriminative() const { return !m_isGenerative; }

    AffordanceData read(const Work &work) const
    {
        if (!m_folder.empty())
            return readCommonsenseFolder(m_folder, work);
        if (m_training.paths().empty())
            return simulatedAffordances(1);
        const Batch given = m_training.read(work).read({}, {}, work);
        requireDeclared({m_query}, given.model);
        AffordanceData data{given.model, given.evidence, {{m_query}}};
        MlnFiles test = m_test;
        append(test.evidence, m_truth);
        for (const Observation &each : test.read(work).read(given.model, {}, work).evidence)
            (each.atom.name == m_query ? data.exam.truth : data.exam.evidence).push_back(each);
        if (data.exam.truth.empty() || data.training.empty() || given.model.declaration(m_query)->types.empty())
            throw Error({}, phrase("cli", "There is nothing to learn from, or nothing to test on."),
                        phrase("cli", "Give -t, and --truth with atoms of %1.").arg(m_query));
        return data;
    }

    QString dataInWords() const
    {
        if (!m_folder.empty())
            return tr("Forbes et al.'s physical commonsense.");
        return m_training.paths().empty() ? tr("Simulated objects.")
                                          : tr("From %1.").arg(toQString(m_training.read({}).name()));
    }

    /// The means over the runs, and how the strategies rank at the end.
    ExperimentReport reportOn(const std::vector<std::vector<Areas>> &runs, const QString &title, const Trial &trial,
                              bool isJoined) const
    {
        LineChart chart{.title = tr("Area under the ROC curve, on the test objects"),
                        .counted = tr("Step"),
                        .fitsValues = true,
                        .isJoined = isJoined};
        std::ranges::transform(markov::Strategy::names(), std::back_inserter(chart.series), strategyTitle);
        chart.series << tr("Generative batch") << tr("Discriminative batch");
        for (const int step : indices(runs.empty() ? 0 : runs.front().size()))
            chart.points.push_back(
                {step + 1, mapped(indices(contestantCount), [&](int each) { return meanOf(runs, step, each).first; })});
        const std::vector keys{"naive", "conservative", "balanced", "generative", "discriminative"};

        Table ranking{"ranking",
                      tr("After the last step"),
                      {{"learner"},
                       {nullptr, tr("Learner")},
                       {"auc", tr("Area"), 4},
                       {"standard_error", tr("Standard error"), 4}}};
        std::vector<int> order = indices(chart.points.empty() ? 0 : contestantCount);
        std::ranges::stable_sort(order, std::greater(), [&](int each) { return chart.points.back().values[each]; });
        for (const int each : order) {
            const auto [mean, error] = meanOf(runs, chart.points.back().count - 1, each);
            ranking.rows.push_back({keys[each], chart.series[each], mean, error});
        }
        return {
            title, dataInWords() + u' ' + trial.runsInWords(), {Table::of("steps", chart, keys, 4), ranking}, {chart}};
    }

private:
    /// And its standard error. A run that has no figure yet is left out.
    static std::pair<double, double> meanOf(const std::vector<std::vector<Areas>> &runs, int step, int contestant)
    {
        const auto areas = filtered(mapped(runs, [&](const auto &run) { return run[step][contestant]; }),
                                    [](double each) { return !std::isnan(each); });
        const auto count = static_cast<double>(areas.size());
        const double mean = std::reduce(areas.begin(), areas.end()) / count;
        const double squares = std::inner_product(areas.begin(), areas.end(), areas.begin(), 0.0) / count;
        return {mean, std::sqrt(std::max(squares - mean * mean, 0.0) / (count - 1))};
    }

    MlnFiles m_training;
    MlnFiles m_test;
    std::vector<std::string> m_truth;
    std::string m_query = "HasAffordance";
    std::string m_folder;
    bool m_isGenerative = false;
};

class ConstantsExperiment : public CumulativeExperiment
{
    Q_DECLARE_TR_FUNCTIONS(ConstantsExperiment)

public:
    About about() const override
    {
        return {"new-constants",
                tr("Compare MLN-CLA's strategies with batch learning, as objects come a few at a time"),
                "meno-cli experiment new-constants -i affordance.mln -t train.db -e test.db --truth truth.db", 300};
    }

    ExperimentReport run(Trial &trial) override
    {
        const AffordanceData data = read(trial.work());
        Areas ofBatches{};
        addBatchLearners(batchesOfObjects(data, 1, true, 0), data.exam, ofBatches, trial.work());
        const auto runs = trial.runs([&](int seed, const Work &) {
            std::vector<Areas> areas =
                areasOfStrategies(batchesOfObjects(data, paperSteps, isDiscriminative(), seed), data.exam);
            for (Areas &each : areas)
                std::copy(ofBatches.end() - 2, ofBatches.end(), each.end() - 2);
            return areas;
        });
        return reportOn(runs, tr("Learning new constants"), trial, true);
    }
};

class FormulasExperiment : public CumulativeExperiment
{
    Q_DECLARE_TR_FUNCTIONS(FormulasExperiment)

public:
    About about() const override
    {
        return {"new-formulas", tr("Compare them as formulas come one at a time"),
                "meno-cli experiment new-formulas --commonsense physical-commonsense --plot formulas.svg", 5};
    }

    ExperimentReport run(Trial &trial) override
    {
        const AffordanceData data = read(trial.work());
        const auto runs = trial.runs([&](int seed, const Work &) {
            const std::vector<Instalment> steps = batchesOfFormulas(data, isDiscriminative(), seed);
            std::vector<Areas> areas = areasOfStrategies(steps, data.exam);
            for (const int step : indices(steps.size()))
                addBatchLearners(std::span(steps).first(step + 1), data.exam, areas[step]);
            return areas;
        });
        return reportOn(runs, tr("Learning new formulas"), trial, false);
    }
};

class MarginalsExperiment : public CumulativeExperiment
{
    Q_DECLARE_TR_FUNCTIONS(MarginalsExperiment)

public:
    About about() const override
    {
        return {"marginals", tr("Follow the probabilities of nine answers under each strategy, as objects come"),
                "meno-cli experiment marginals --plot marginals.svg", 1};
    }

    ExperimentReport run(Trial &trial) override
    {
        const AffordanceData data = read(trial.work());
        const auto surveys = trial.runs([&](int seed, const Work &) {
            return Survey::of(batchesOfObjects(data, paperSteps, isDiscriminative(), seed), {}, data.exam);
        });
        Table table{"marginals", tr("Probabilities"), {{"atom", tr("Atom")}, {"step", tr("Step")}}};
        for (const std::string &strategy : markov::Strategy::names())
            table.columns.push_back({strategy.c_str(), strategyTitle(strategy), 3});
        std::vector<Chart> charts;
        for (const Survey &survey : surveys) {
            for (const std::string &atom : atomsToShow(survey)) {
                const LineChart chart = survey.marginalChart(atom);
                for (const auto &[step, values] : chart.points)
                    std::ranges::copy(values,
                                      std::back_inserter(table.rows.emplace_back(QJsonArray{toQString(atom), step})));
                charts.emplace_back(chart);
            }
        }
        return {tr("Marginals by step"), dataInWords() + u' ' + trial.runsInWords(), {table}, charts};
    }

private:
    /// Evenly spread from the least probable to the most, so that none is picked for its looks.
    static std::vector<std::string> atomsToShow(const Survey &survey)
    {
        constexpr std::size_t count = 9;
        std::vector<Marginal> answers = survey.standings.back().back().answers;
        std::ranges::stable_sort(answers, {}, &Marginal::probability);
        return mapped(indices(std::min(count, answers.size())), [&](int index) {
            return markov::textOf(
                answers[(2 * index + 1) * answers.size() / (2 * std::min(count, answers.size()))].atom);
        });
    }
};

} // namespace

std::shared_ptr<Experiment> newConstantsExperiment()
{
    return std::make_shared<ConstantsExperiment>();
}

std::shared_ptr<Experiment> newFormulasExperiment()
{
    return std::make_shared<FormulasExperiment>();
}

std::shared_ptr<Experiment> marginalsExperiment()
{
    return std::make_shared<MarginalsExperiment>();
}

} // namespace meno::cli
