#include "app/cli/curricula.h"
#include "core/base/ranges.h"
#include "core/explain/translation.h"

namespace meno::cli {
namespace {

/// GOCI's Figures 6 and 7.
class TeachingCurvesExperiment : public Experiment
{
    Q_DECLARE_TR_FUNCTIONS(TeachingCurvesExperiment)

public:
    About about() const override
    {
        return {"teaching-curves",
                tr("Draw learning curves, with and without the score and a simulated teacher's guidance"),
                "meno-cli experiment teaching-curves --domain blocks --plot curves.svg", 5};
    }

    void declareOptions(Arguments &arguments) override
    {
        m_options.declareIn(arguments);
        arguments.number("--examples", m_mostExamples, 1, 12, tr("The most examples of a concept"));
    }

    ExperimentReport run(Trial &trial) override
    {
        std::vector<TeachingMethod> methods;
        for (int examples = 1; examples <= m_mostExamples; ++examples) {
            for (const NamedMethod &each : m_ablations)
                methods.push_back({each.method.settings, examples});
        }
        const std::vector<TeachingDomain> domains = m_options.chosen();
        const auto taught = m_options.teach(trial, domains, methods);
        for (const int index : indices(trial.finishedSeeds().empty() ? 0 : domains.size()))
            add(domains[index], taught[index]);
        return {tr("Learning curves"),
                tr("Guidance is a simulated teacher's; the paper's teachers were people. %1").arg(trial.runsInWords()),
                {m_table},
                m_charts};
    }

private:
    void add(const TeachingDomain &domain, const std::vector<TaughtDomain> &taught)
    {
        QStringList series;
        for (const NamedMethod &each : m_ablations)
            series << each.title;
        LineChart precision{tr("%1: precision, with a simulated teacher").arg(domain.title), tr("Examples"), series};
        LineChart recall{tr("%1: recall, with a simulated teacher").arg(domain.title), tr("Examples"), series};
        auto next = taught.begin();
        for (int examples = 1; examples <= m_mostExamples; ++examples) {
            std::vector<Agreement> sums;
            for (const NamedMethod &each : m_ablations) {
                const LessonTally tally = (next++)->tally();
                const Agreement &sum = sums.emplace_back(tally.agreement);
                m_table.rows.push_back({toQString(domain.curriculum.name), examples, each.key, each.title,
                                        sum.precision(), sum.recall(), tally.meanQuestions(),
                                        examples == 1 ? paperPrecision(domain, each.method.settings) : NAN, sum.right,
                                        sum.found, sum.present});
            }
            precision.points.push_back({examples, mapped(sums, &Agreement::precision)});
            recall.points.push_back({examples, mapped(sums, &Agreement::recall)});
        }
        m_charts.insert(m_charts.end(), {precision, recall});
    }

    static double paperPrecision(const TeachingDomain &domain, const LessonSettings &settings)
    {
        if (settings.guidance != settings.scoring)
            return NAN;
        return settings.guidance ? domain.paperPrecision : domain.paperPrecisionOfIlp;
    }

    CurriculumOptions m_options;
    int m_mostExamples = 5;
    std::vector<NamedMethod> m_ablations{{"both", tr("With both"), {}},
                                         {"guidance", tr("With guidance"), {.settings = {.scoring = false}}},
                                         {"score", tr("With the score"), {.settings = {.guidance = false}}},
                                         {"ilp", tr("ILP alone"), {.settings = {.guidance = false, .scoring = false}}}};
    Table m_table{"curves",
                  tr("On unseen sizes and near misses, with a simulated teacher"),
                  {{"domain", tr("Domain")},
                   {"examples", tr("Examples")},
                   {"method"},
                   {nullptr, tr("Method")},
                   {"precision", tr("Precision"), 3},
                   {"recall", tr("Recall"), 3},
                   {"questions", tr("Questions"), 1},
                   {"paper_precision", tr("Paper's precision"), 3},
                   {"right"},
                   {"found"},
                   {"present"}}};
    std::vector<Chart> m_charts;
};

} // namespace

std::shared_ptr<Experiment> teachingCurvesExperiment()
{
    return std::make_shared<TeachingCurvesExperiment>();
}

} // namespace meno::cli
