#include "app/cli/experiment.h"
#include "core/base/ranges.h"
#include "core/experiments/recognition.h"
#include "core/explain/translation.h"

namespace meno::cli {
namespace {

using Labels = std::map<std::string, LabelScore>;

constexpr double shareDamaged = 0.1;

/// Table 9 of ADC's paper, from its own scenes as an expert labelled them.
Agreement papersFigures(const std::string &domain)
{
    static const std::map<std::string, Agreement> figures{
        {"floors", {19, 20, 24}}, {"polygons", {22, 23, 23}}, {"furniture", {10, 14, 17}}};
    return figures.contains(domain) ? figures.at(domain) : Agreement();
}

struct DomainScore
{
    RecognitionScore clean;
    RecognitionScore damaged;
};

class RecognitionExperiment : public Experiment
{
    Q_DECLARE_TR_FUNCTIONS(RecognitionExperiment)

public:
    About about() const override
    {
        return {"recognition", tr("Discover concepts in generated scenes, and look for them in new ones"),
                "meno-cli experiment recognition --runs 20 --plot recognition.svg", 20};
    }

    void declareOptions(Arguments &arguments) override { m_domains.declareIn(arguments); }

    ExperimentReport run(Trial &trial) override
    {
        const std::vector<Domain> chosen = m_domains.chosen();
        const DiscoverySettings settings = trial.discoverySettings();
        const auto runs = trial.runs([&](std::uint64_t seed, const Work &work) {
            return mapped(chosen, [&](const Domain &domain) {
                return DomainScore{measureRecognition(domain, {.seed = seed}, settings, work),
                                   measureRecognition(domain, {.seed = seed, .noise = shareDamaged}, settings, work)};
            });
        });

        for (const int index : indices(runs.empty() ? 0 : chosen.size())) {
            DomainScore sum;
            for (const std::vector<DomainScore> &each : runs) {
                sum.clean += each[index].clean;
                sum.damaged += each[index].damaged;
            }
            add(chosen[index], sum);
        }
        return {tr("Recognition in new scenes"),
                tr("The scenes are generated; the paper's figures are from its own. %1").arg(trial.runsInWords()),
                {m_totals, m_concepts, m_labels},
                {m_precision, m_recall, m_learned, m_made}};
    }

private:
    void add(const Domain &domain, const DomainScore &score)
    {
        const QString name = toQString(domain.name);
        const Agreement paper = papersFigures(domain.name);
        addScenes(name, u"clean"_qs, score.clean.labels);
        addScenes(name, u"damaged"_qs, score.damaged.labels);
        addScenes(name, u"unseen_sizes"_qs, score.clean.unseenSizes);
        m_totals.rows.push_back(row({name, u"paper"_qs}, {.all = paper}));

        const QString title = translated(domain.title);
        const std::vector<Agreement> bars{totalOf(score.clean.labels).all, totalOf(score.damaged.labels).all,
                                          totalOf(score.clean.unseenSizes).all, paper};
        m_precision.groups.push_back({title, mapped(bars, &Agreement::precision)});
        m_recall.groups.push_back({title, mapped(bars, &Agreement::recall)});
        m_learned.groups.push_back({title, {}});
        m_made.groups.push_back({title, {}});
        addConcepts(name, u"clean"_qs, score.clean);
        addConcepts(name, u"damaged"_qs, score.damaged);
    }

    void addScenes(const QString &domain, const QString &scenes, const Labels &labels)
    {
        if (!labels.empty())
            m_totals.rows.push_back(row({domain, scenes}, totalOf(labels)));
        for (const auto &[label, score] : labels) {
            m_labels.rows.push_back(row({domain, scenes, toQString(label)}, score));
            m_labels.rows.back() << (score.planted > 0 ? score.planted : QJsonValue())
                                 << (score.planted > 0 ? score.learned : QJsonValue());
        }
    }

    void addConcepts(const QString &domain, const QString &scenes, const RecognitionScore &score)
    {
        const LabelScore total = totalOf(score.labels);
        const double planted = total.planted;
        m_concepts.rows.push_back({domain, scenes, planted, total.learned, score.concepts, score.concepts / planted,
                                   score.mostMadePerPlanted, score.completeRuns});
        m_learned.groups.back().values.push_back(total.learned / planted);
        m_made.groups.back().values.push_back(score.concepts / planted);
    }

    static QJsonArray row(QJsonArray cells, const LabelScore &score)
    {
        const Agreement &all = score.all;
        const bool hasDamage = score.damaged.present > 0;
        return cells << all.precision() << all.recall() << all.right << all.found << all.present
                     << (hasDamage ? score.damaged.present : QJsonValue())
                     << (hasDamage ? score.damaged.right : QJsonValue());
    }

    static std::vector<Column> columns(bool byLabel)
    {
        std::vector<Column> columns{
            {"domain", tr("Domain")},    {"scenes", tr("Scenes")},   {"precision", tr("Precision"), 3},
            {"recall", tr("Recall"), 3}, {"right", tr("Right")},     {"found", tr("Found")},
            {"present", tr("Present")},  {"damaged", tr("Damaged")}, {"damaged_right", tr("Of them right")}};
        if (byLabel) {
            columns.insert(columns.begin() + 2, {"label", tr("Label")});
            columns.insert(columns.end(), {{"planted", tr("Planted")}, {"learned", tr("Learned")}});
        }
        return columns;
    }

    DomainOption m_domains;
    QStringList m_series{tr("Clean"), tr("One in ten damaged"), tr("Unseen sizes"), tr("The paper")};
    Table m_totals{"domains", tr("Instances"), columns(false)};
    Table m_labels{"labels", tr("By label"), columns(true)};
    Table m_concepts{"concepts",
                     tr("Concepts, summed over the runs"),
                     {{"domain", tr("Domain")},
                      {"scenes", tr("Scenes")},
                      {"planted", tr("Planted")},
                      {"learned", tr("Learned")},
                      {"made", tr("Made")},
                      {"made_per_planted", tr("Made per planted"), 2},
                      {"most_made_per_planted", tr("At worst"), 2},
                      {"complete_runs", tr("Runs that learned all")}}};
    BarChart m_precision{tr("Precision"), m_series};
    BarChart m_recall{tr("Recall"), m_series};
    BarChart m_learned{tr("Share of the planted concepts that were learned"), m_series.first(2)};
    BarChart m_made{tr("Concepts made for each one planted"), m_series.first(2)};
};

} // namespace

std::shared_ptr<Experiment> recognitionExperiment()
{
    return std::make_shared<RecognitionExperiment>();
}

} // namespace meno::cli
