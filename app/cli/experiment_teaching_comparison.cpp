#include "app/cli/curricula.h"
#include "core/base/ranges.h"
#include "core/explain/translation.h"

namespace meno::cli {
namespace {

/// The same lessons under a few methods, side by side.
class TeachingComparison : public Experiment
{
    Q_DECLARE_TR_FUNCTIONS(TeachingComparison)

public:
    TeachingComparison(About about, QString title, std::vector<NamedMethod> methods)
        : m_about(std::move(about)), m_title(std::move(title)), m_methods(std::move(methods))
    {}

    About about() const override { return m_about; }
    void declareOptions(Arguments &arguments) override { m_options.declareIn(arguments); }

    ExperimentReport run(Trial &trial) override
    {
        const std::vector<TeachingDomain> domains = m_options.chosen();
        const auto taught = m_options.teach(trial, domains, mapped(m_methods, &NamedMethod::method));
        for (BarChart *chart : {&m_questions, &m_precision, &m_recall}) {
            for (const NamedMethod &method : m_methods)
                chart->series << method.title;
        }
        for (const int index : indices(trial.finishedSeeds().empty() ? 0 : domains.size()))
            add(domains[index], mapped(taught[index], [](const TaughtDomain &each) { return each.tally(); }));
        return {m_title,
                tr("One example of each concept, and a simulated teacher. %1").arg(trial.runsInWords()),
                {m_table},
                {m_questions, m_precision, m_recall}};
    }

    static std::shared_ptr<Experiment> ofOrders()
    {
        using enum LessonSettings::Order;
        return std::make_shared<TeachingComparison>(
            About{"teaching-order",
                  tr("Count the questions to a simulated teacher in informed, fixed and random order"),
                  "meno-cli experiment teaching-order --plot order.svg", 5},
            tr("The order of questions"),
            std::vector<NamedMethod>{{"informed", tr("Informed"), {}},
                                     {"fixed", tr("Fixed"), {.settings = {.order = Fixed}}},
                                     {"random", tr("Random"), {.settings = {.order = Random}}}});
    }

    static std::shared_ptr<Experiment> ofTeachers()
    {
        return std::make_shared<TeachingComparison>(
            About{"teaching-errors", tr("Learn from a simulated teacher who is wrong one time in ten"),
                  "meno-cli experiment teaching-errors --plot errors.svg", 5},
            tr("A teacher who makes mistakes"),
            std::vector<NamedMethod>{{"right", tr("Always right"), {}},
                                     {"wrong", tr("Wrong one time in ten"), {.errorRate = 0.1}}});
    }

private:
    void add(const TeachingDomain &domain, const std::vector<LessonTally> &tallies)
    {
        for (const int index : indices(tallies.size())) {
            const LessonTally &tally = tallies[index];
            const Agreement &sum = tally.agreement;
            m_table.rows.push_back({toQString(domain.curriculum.name), m_methods[index].key, m_methods[index].title,
                                    sum.precision(), sum.recall(), tally.meanQuestions(), tally.mostQuestions,
                                    tally.flawless, tally.lessons, sum.right, sum.found, sum.present});
        }
        m_questions.groups.push_back({domain.title, mapped(tallies, &LessonTally::meanQuestions)});
        const std::vector<Agreement> sums = mapped(tallies, &LessonTally::agreement);
        m_precision.groups.push_back({domain.title, mapped(sums, &Agreement::precision)});
        m_recall.groups.push_back({domain.title, mapped(sums, &Agreement::recall)});
    }

    About m_about;
    QString m_title;
    std::vector<NamedMethod> m_methods;
    CurriculumOptions m_options;
    Table m_table{"methods",
                  tr("On unseen sizes and near misses, with a simulated teacher"),
                  {{"domain", tr("Domain")},
                   {"method"},
                   {nullptr, tr("Method")},
                   {"precision", tr("Precision"), 3},
                   {"recall", tr("Recall"), 3},
                   {"questions", tr("Questions"), 2},
                   {"most_questions", tr("At most")},
                   {"flawless", tr("Flawless lessons")},
                   {"lessons", tr("Of")},
                   {"right"},
                   {"found"},
                   {"present"}}};
    BarChart m_questions{tr("Questions to a simulated teacher"), {}};
    BarChart m_precision{tr("Precision, with a simulated teacher"), {}};
    BarChart m_recall{tr("Recall, with a simulated teacher"), {}};
};

} // namespace

std::shared_ptr<Experiment> teachingOrderExperiment()
{
    return TeachingComparison::ofOrders();
}

std::shared_ptr<Experiment> teachingErrorsExperiment()
{
    return TeachingComparison::ofTeachers();
}

} // namespace meno::cli
