#include "core/induction/rounds.h"

#include "core/base/ranges.h"

namespace meno {

Rounds::Rounds(const Task &task, const LearningRequest &request, const Work &work, Terms assumedNegatives)
    : m_task(task), m_work(work), m_folds(request.folds < 2 ? 0 : request.folds), m_assumed(std::move(assumedNegatives))
{
    for (int example = 0; example < exampleCount(); ++example)
        (task.examples[example].positive ? m_whole.positives : m_whole.negatives).push_back(example);
    for (const int assumed : indices(m_assumed.size()))
        m_whole.negatives.push_back(exampleCount() + static_cast<int>(task.tests.size()) + assumed);
    m_whole.progress = [&work, folds = m_folds](double share) {
        work.progress(phrase("induction", "Learning rules"), share / (folds + 1));
    };
}

std::vector<const Term *> Rounds::atoms() const
{
    std::vector<const Term *> all;
    for (const Examples *examples : {&m_task.examples, &m_task.tests})
        append(all, mapped(*examples, [](const LabelledAtom &example) { return &example.atom; }));
    append(all, mapped(m_assumed, [](const Term &atom) { return &atom; }));
    return all;
}

std::vector<LearnedRule> Rounds::withoutTests(std::vector<LearnedRule> rules) const
{
    for (LearnedRule &rule : rules)
        std::erase_if(rule.covers, [this](int example) { return example >= exampleCount(); });
    return rules;
}

void Rounds::run(Learning &learning, const Learn &learn) const
{
    std::vector<LearnedRule> rules = learn(m_whole);
    learning.train = confusionOf(rules, indices(exampleCount()));
    learning.test =
        confusionOf(rules, mapped(indices(m_task.tests.size()), [this](int test) { return exampleCount() + test; }));
    learning.rules = withoutTests(std::move(rules));
    for (int fold = 0; fold < m_folds && !m_work.stopped(); ++fold) {
        const Confusion heldOut = validate(fold, learn);
        if (!m_work.stopped())
            learning.folds.push_back(heldOut);
    }
    learning.stopped = m_work.stopped();
}

Confusion Rounds::validate(int fold, const Learn &learn) const
{
    Cover heldOut;
    const auto trainingPart = [&](const Cover &examples) {
        Cover kept;
        for (int place = 0; place < std::ssize(examples); ++place)
            (place % m_folds == fold && examples[place] < exampleCount() ? heldOut : kept).push_back(examples[place]);
        return kept;
    };
    const Message stage = phrase("induction", "Cross-validating: fold %1 of %2").arg(fold + 1).arg(m_folds);
    const Round round{trainingPart(m_whole.positives), trainingPart(m_whole.negatives), true,
                      [&](double share) { m_work.progress(stage, (fold + 1 + share) / (m_folds + 1)); }};
    return confusionOf(learn(round), heldOut);
}

Confusion Rounds::confusionOf(const std::vector<LearnedRule> &rules, const Cover &examples) const
{
    const Cover covered = coveredBy(rules);
    Confusion confusion;
    for (const int example : examples) {
        const LabelledAtom &atom =
            example < exampleCount() ? m_task.examples[example] : m_task.tests[example - exampleCount()];
        if (std::ranges::binary_search(covered, example))
            ++(atom.positive ? confusion.truePositives : confusion.falsePositives);
        else
            ++(atom.positive ? confusion.falseNegatives : confusion.trueNegatives);
    }
    return confusion;
}

} // namespace meno
