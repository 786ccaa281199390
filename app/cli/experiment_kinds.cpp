#include "app/cli/experiment.h"
#include "core/base/ranges.h"
#include "core/experiments/kinds.h"
#include "core/explain/translation.h"

namespace meno::cli {
namespace {

/// From ADC's paper: the threshold that it gave Subdue, and its Tables 3 and 5. It ran Subdue alone only on floors.
struct InThePaper
{
    double threshold = 0.1;
    KindsComparison kinds{};

    static InThePaper of(const Domain &domain)
    {
        static const std::map<std::string, InThePaper> all{{"floors", {0.3, {{2, 2, 12}, {3, 0, 20}, {12, 0, 30}}}},
                                                           {"polygons", {0.1, {{5, 5, 24}}}},
                                                           {"furniture", {0.1, {{1, 5, 18}}}}};
        return all.contains(domain.name) ? all.at(domain.name) : InThePaper();
    }
};

class KindsExperiment : public Experiment
{
    Q_DECLARE_TR_FUNCTIONS(KindsExperiment)

public:
    About about() const override
    {
        return {"kinds", tr("Count discovered concepts by kind, beside what plain mining makes of the same scenes"),
                "meno-cli experiment kinds --domain floors --plot kinds.svg", 5};
    }

    void declareOptions(Arguments &arguments) override
    {
        m_domains.declareIn(arguments);
        arguments.number("--noise", m_noise, 0, 1, tr("The share of copies that are damaged"));
    }

    ExperimentReport run(Trial &trial) override
    {
        const std::vector<Domain> domains = m_domains.chosen();
        const auto runs = trial.runs([&](std::uint64_t seed, const Work &work) {
            return mapped(domains, [&](const Domain &domain) {
                const auto scenes = generateSeries(domain, {.seed = seed, .noise = m_noise}, 0);
                return compareKinds(mapped(scenes, &LabelledScene::scene), trial.discoverySettings(),
                                    InThePaper::of(domain).threshold, work);
            });
        });
        for (const int index : indices(runs.empty() ? 0 : domains.size())) {
            KindsComparison sum;
            for (const std::vector<KindsComparison> &each : runs)
                sum += each[index];
            add(domains[index], sum, static_cast<double>(runs.size()));
        }
        return {tr("Concepts by kind"),
                tr("Five generated scenes a run; the paper's figures are from its own. %1").arg(trial.runsInWords()),
                {m_table},
                {m_charts.begin(), m_charts.end()}};
    }

private:
    void add(const Domain &domain, const KindsComparison &sum, double runs)
    {
        m_charts.push_back({.title = translated(domain.title),
                            .series = {tr("From one subgraph"), tr("From several"), tr("Made of concepts")},
                            .decimals = 1});
        const auto addRow = [&](const char *method, const QString &title, const Kinds &kinds, double count) {
            if (kinds.total() == 0 && std::string_view(method).starts_with("paper"))
                return;
            const std::vector means{kinds.singletons / count, kinds.groups / count, kinds.hierarchical / count};
            m_table.rows.push_back({toQString(domain.name), QLatin1String(method), title, means[0], means[1], means[2],
                                    kinds.total() / count});
            m_charts.back().groups.push_back({title, means});
        };
        const KindsComparison paper = InThePaper::of(domain).kinds;
        addRow("discovery", tr("Discovery"), sum.discovered, runs);
        addRow("mining_together", tr("Mining, together"), sum.minedTogether, runs);
        addRow("mining_one_by_one", tr("Mining, one by one"), sum.minedOneByOne, runs);
        addRow("paper_discovery", tr("The paper: ADC"), paper.discovered, 1);
        addRow("paper_mining_together", tr("The paper: Subdue, together"), paper.minedTogether, 1);
        addRow("paper_mining_one_by_one", tr("The paper: Subdue, one by one"), paper.minedOneByOne, 1);
    }

    DomainOption m_domains;
    double m_noise = 0.1;
    std::vector<BarChart> m_charts;
    Table m_table{"kinds",
                  tr("Means over the runs"),
                  {{"domain", tr("Domain")},
                   {"method"},
                   {nullptr, tr("Method")},
                   {"singletons", tr("From one subgraph"), 1},
                   {"groups", tr("From several"), 1},
                   {"hierarchical", tr("Made of concepts"), 1},
                   {"total", tr("Total"), 1}}};
};

} // namespace

std::shared_ptr<Experiment> kindsExperiment()
{
    return std::make_shared<KindsExperiment>();
}

} // namespace meno::cli
