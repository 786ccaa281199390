#include "app/cli/experiment.h"
#include "core/base/ranges.h"
#include "core/curricula/random_facts.h"
#include "core/experiments/course.h"

namespace meno::cli {
namespace {

class TeachingFactsExperiment : public Experiment
{
    Q_DECLARE_TR_FUNCTIONS(TeachingFactsExperiment)

public:
    About about() const override
    {
        return {"teaching-facts", tr("Count the questions to a simulated teacher on random files of facts"),
                "meno-cli experiment teaching-facts --plot facts.svg", 5};
    }

    void declareOptions(Arguments &arguments) override
    {
        arguments.number("--values", m_mostValues, 1, 12, tr("The most values that an example has"));
    }

    ExperimentReport run(Trial &trial) override
    {
        const auto runs = trial.runs([&](int seed, const Work &work) {
            return mapped(indices(m_mostValues), [&](int index) {
                Random random(combined(seed, index));
                const Curriculum curriculum = randomFactsCurriculum(index + 1, random);
                return Course(curriculum, {}, combined(index, seed)).taughtBy({}, work);
            });
        });
        for (const int index : indices(runs.empty() ? 0 : m_mostValues)) {
            std::vector<LessonOutcome> lessons;
            for (const auto &run : runs)
                append(lessons, run[index]);
            add(index + 1, lessons);
        }
        return {tr("Teaching from random facts"),
                tr("One example of each concept, and a simulated teacher. %1").arg(trial.runsInWords()),
                {m_table},
                {m_questions, m_accuracy}};
    }

private:
    void add(int values, const std::vector<LessonOutcome> &lessons)
    {
        constexpr int few = 4;
        LessonTally tally;
        for (const LessonOutcome &lesson : lessons)
            tally.add(lesson);
        const auto quick = std::ranges::count_if(lessons, [](const auto &lesson) { return lesson.questions <= few; });
        const Agreement &sum = tally.agreement;
        m_table.rows.push_back({values, sum.precision(), sum.recall(), tally.meanQuestions(), tally.mostQuestions,
                                static_cast<int>(quick), tally.flawless, tally.lessons});
        m_questions.points.push_back({values, {tally.meanQuestions(), static_cast<double>(tally.mostQuestions)}});
        m_accuracy.points.push_back({values, {sum.precision(), sum.recall()}});
    }

    int m_mostValues = 8;
    Table m_table{"sizes",
                  tr("By the number of values, with a simulated teacher"),
                  {{"values", tr("Values")},
                   {"precision", tr("Precision"), 3},
                   {"recall", tr("Recall"), 3},
                   {"questions", tr("Questions"), 1},
                   {"most_questions", tr("At most")},
                   {"within_four", tr("Lessons with up to 4")},
                   {"flawless", tr("Flawless lessons")},
                   {"lessons", tr("Of")}}};
    LineChart m_questions{tr("Questions to a simulated teacher"), tr("Values"), {tr("Mean"), tr("Most")}};
    LineChart m_accuracy{tr("Accuracy, with a simulated teacher"), tr("Values"), {tr("Precision"), tr("Recall")}};
};

} // namespace

std::shared_ptr<Experiment> teachingFactsExperiment()
{
    return std::make_shared<TeachingFactsExperiment>();
}

} // namespace meno::cli
