#include "app/cli/curricula.h"
#include "core/base/ranges.h"
#include "core/explain/translation.h"

namespace meno::cli {
namespace {

class TeachingExperiment : public Experiment
{
    Q_DECLARE_TR_FUNCTIONS(TeachingExperiment)

public:
    About about() const override
    {
        return {"teaching", tr("Let a simulated teacher teach each concept from one example"),
                "meno-cli experiment teaching --domain molecules --plot teaching.svg", 5};
    }

    void declareOptions(Arguments &arguments) override { m_options.declareIn(arguments); }

    ExperimentReport run(Trial &trial) override
    {
        const std::vector<TeachingDomain> domains = m_options.chosen();
        const auto taught = m_options.teach(trial, domains, {TeachingMethod()});
        for (const int index : indices(trial.finishedSeeds().empty() ? 0 : domains.size())) {
            addTotals(domains[index], taught[index][0].tally());
            addTopics(domains[index].curriculum, taught[index][0]);
        }
        if (!m_options.isOneTopic())
            m_lessons.title.clear();
        return {tr("Teaching from one example"),
                tr("Meno's teacher is simulated; the paper's were people, who taught other concepts. %1")
                    .arg(trial.runsInWords()),
                {m_totals, m_topics, m_lessons},
                {m_accuracy, m_questions}};
    }

private:
    void addTotals(const TeachingDomain &domain, const LessonTally &tally)
    {
        const Agreement &sum = tally.agreement;
        m_totals.rows.push_back({toQString(domain.curriculum.name), sum.precision(), sum.recall(),
                                 tally.meanQuestions(), tally.struck, domain.paperPrecision, domain.paperQuestions,
                                 tally.flawless, tally.lessons, sum.right, sum.found, sum.present});
        m_accuracy.groups.push_back({domain.title, {sum.precision(), sum.recall(), domain.paperPrecision}});
        m_questions.groups.push_back({domain.title, {tally.meanQuestions(), domain.paperQuestions}});
    }

    void addTopics(const Curriculum &curriculum, const TaughtDomain &taught)
    {
        const QString domain = toQString(curriculum.name);
        for (const Topic &topic : curriculum.topics) {
            if (const LessonTally tally = taught.tally(topic.name); tally.lessons > 0)
                m_topics.rows.push_back({domain, toQString(topic.name), tally.agreement.precision(),
                                         tally.agreement.recall(), tally.meanQuestions(), tally.mostQuestions,
                                         tally.struck});
        }
        for (const auto &[seed, lesson] : taught.lessons)
            m_lessons.rows.push_back({domain, toQString(lesson.topic), seed, lesson.agreement.precision(),
                                      lesson.agreement.recall(), lesson.questions, toQString(lesson.theory)});
    }

    CurriculumOptions m_options;
    Table m_totals{"domains",
                   tr("On unseen sizes and near misses, with a simulated teacher"),
                   {{"domain", tr("Domain")},
                    {"precision", tr("Precision"), 3},
                    {"recall", tr("Recall"), 3},
                    {"questions", tr("Questions"), 1},
                    {"struck", tr("Strikes")},
                    {"paper_precision", tr("Paper's precision"), 3},
                    {"paper_questions", tr("Paper's questions"), 1},
                    {"flawless", tr("Flawless lessons")},
                    {"lessons", tr("Of")},
                    {"right"},
                    {"found"},
                    {"present"}}};
    Table m_topics{"topics",
                   tr("Each concept, with a simulated teacher"),
                   {{"domain", tr("Domain")},
                    {"topic", tr("Topic")},
                    {"precision", tr("Precision"), 3},
                    {"recall", tr("Recall"), 3},
                    {"questions", tr("Questions"), 1},
                    {"most_questions", tr("At most")},
                    {"struck", tr("Strikes")}}};
    Table m_lessons{"lessons",
                    tr("Each lesson, with a simulated teacher"),
                    {{"domain"},
                     {"topic"},
                     {"seed", tr("Seed")},
                     {"precision", tr("Precision"), 3},
                     {"recall", tr("Recall"), 3},
                     {"questions", tr("Questions")},
                     {"clause", tr("Theory")}}};
    BarChart m_accuracy{tr("Precision and recall, with a simulated teacher"),
                        {tr("Meno"), tr("Meno's recall"), tr("The paper, with people")}};
    BarChart m_questions{tr("Questions to a simulated teacher"), {tr("Meno"), tr("The paper, with people")}, {}, 1};
};

} // namespace

std::shared_ptr<Experiment> teachingExperiment()
{
    return std::make_shared<TeachingExperiment>();
}

} // namespace meno::cli
