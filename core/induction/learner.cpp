#include "core/base/ranges.h"
#include "core/induction/closed_world.h"
#include "core/induction/covering.h"
#include "core/induction/diagnosis.h"

#include <chrono>

namespace meno {
namespace {

/// One run of `learn`. The engine numbers the task's examples first, then its tests, then any assumed negatives.
class Learner
{
public:
    Learner(const Task &task, const LearningRequest &request, const Work &work, const Watcher &watcher)
        : m_task(task), m_request(request), m_work(work), m_watcher(watcher), m_language(task),
          m_background(task.background, task.trust, m_language.procedures(), task.target, work.stop),
          m_settings(settingsFor(task, request)), m_assumed(assumedNegatives()), m_coverage(m_background, atoms())
    {
        for (int example = 0; example < exampleCount(); ++example)
            (task.examples[example].positive ? m_positives : m_negatives).push_back(example);
        for (int count = static_cast<int>(m_assumed.size()); count > 0; --count)
            m_negatives.push_back(m_coverage.exampleCount() - count);
    }

    Learning run()
    {
        for (;;) {
            try {
                return attempt();
            } catch (const Misbehaviour &misbehaviour) {
                m_work.warn(misbehaviour.diagnostic);
                m_language.withdraw(misbehaviour.predicate);
                m_background.withdraw(misbehaviour.predicate);
            }
        }
    }

private:
    Learning attempt()
    {
        Learning learning{m_request};
        Problem problem = problemFor(m_positives, m_negatives);
        problem.onBetter = [this](const ScoredRule &rule) { show(rule); };
        Covering covering(problem, m_request.method);
        const Theory theory = theoryFrom(covering, 0);
        learning.rules = rulesOf(theory);
        learning.nodes = covering.nodes();
        learning.train = confusionOf(theory, indices(exampleCount()));
        learning.test =
            confusionOf(theory, mapped(indices(m_task.tests.size()), [&](int test) { return exampleCount() + test; }));
        for (int fold = 0; fold < foldCount() && !m_work.stopped(); ++fold) {
            const Confusion heldOut = validate(fold);
            if (!m_work.stopped())
                learning.folds.push_back(heldOut);
        }
        learning.stopped = m_work.stopped();
        if (theory.rules.empty() && !learning.stopped)
            m_work.warn(whyNothingIsLearned(problem, m_task));
        return learning;
    }

    Confusion validate(int fold)
    {
        Cover heldOut;
        const auto trainingPart = [&](const Cover &examples) {
            Cover kept;
            for (int place = 0; place < std::ssize(examples); ++place)
                (place % foldCount() == fold && examples[place] < exampleCount() ? heldOut : kept)
                    .push_back(examples[place]);
            return kept;
        };
        Covering covering(problemFor(trainingPart(m_positives), trainingPart(m_negatives)), m_request.method);
        return confusionOf(theoryFrom(covering, fold + 1), heldOut);
    }

    /// Round 0 is on all the examples, and the others are the folds.
    Theory theoryFrom(Covering &covering, int round)
    {
        const Message stage = round == 0
                                  ? phrase("induction", "Learning rules")
                                  : phrase("induction", "Cross-validating: fold %1 of %2").arg(round).arg(foldCount());
        const auto onRound = [&](double share) { m_work.progress(stage, (round + share) / (foldCount() + 1)); };
        const auto onRule = [&](const Theory &theory) {
            if (round == 0 && m_watcher.onTheory)
                m_watcher.onTheory(rulesOf(theory));
        };
        try {
            m_background.setStop(m_work.stop);
            covering.run(onRound, onRule);
            return covering.finish();
        } catch (const Interruption &) {
            m_background.setStop({});
            return round == 0 ? covering.finish() : Theory();
        }
    }

    Problem problemFor(Cover positives, Cover negatives)
    {
        return {m_language, m_coverage, m_settings, std::move(positives), std::move(negatives), Random(m_request.seed)};
    }

    void show(const ScoredRule &rule) const
    {
        if (!m_watcher.onBetter)
            return;
        LearnedRule shown = m_language.ruleOf(rule.hypothesis, m_background);
        m_watcher.onBetter({std::move(shown.clause), std::move(shown.types), rule.counts.positives,
                            m_assumed.empty() ? rule.counts.negatives : 0});
    }

    std::vector<LearnedRule> rulesOf(const Theory &theory) const
    {
        std::vector<LearnedRule> rules = theory.rules;
        for (LearnedRule &rule : rules)
            std::erase_if(rule.covers, [this](int example) { return example >= exampleCount(); });
        return rules;
    }

    Confusion confusionOf(const Theory &theory, const Cover &examples) const
    {
        const Cover covered = theory.covered();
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

    static bool hasNegatives(const Task &task) { return !std::ranges::all_of(task.examples, &LabelledAtom::positive); }

    static LearningSettings settingsFor(const Task &task, const LearningRequest &request)
    {
        SettingTexts texts = request.settings;
        texts.insert(task.settings.begin(), task.settings.end());
        if (!hasNegatives(task) && request.method == Method::Progol)
            texts.try_emplace("evalfn", "posonly");
        LearningSettings settings = LearningSettings::from(texts);
        if (settings.criterion == Criterion::PositiveOnly && request.method == Method::Progol)
            settings.noise = LearningSettings::unlimited;
        return settings;
    }

    Terms assumedNegatives()
    {
        if (hasNegatives(m_task))
            return {};
        Terms assumed = closedWorldOf(m_task.examples, m_language, m_background, m_request.seed);
        m_work.warn(noNegatives(m_settings, assumed.size()));
        return assumed;
    }

    std::vector<const Term *> atoms() const
    {
        std::vector<const Term *> all;
        for (const Examples *examples : {&m_task.examples, &m_task.tests})
            append(all, mapped(*examples, [](const LabelledAtom &example) { return &example.atom; }));
        append(all, mapped(m_assumed, [](const Term &atom) { return &atom; }));
        return all;
    }

    int exampleCount() const { return static_cast<int>(m_task.examples.size()); }
    int foldCount() const { return m_request.folds < 2 ? 0 : m_request.folds; }

    const Task &m_task;
    const LearningRequest &m_request;
    const Work &m_work;
    const Watcher &m_watcher;
    Language m_language;
    Background m_background;
    LearningSettings m_settings;
    Terms m_assumed;
    Coverage m_coverage;
    Cover m_positives;
    Cover m_negatives;
};

} // namespace

Learning learn(const Task &task, const LearningRequest &request, const Work &work, const Watcher &watcher)
{
    const auto positives = std::ranges::count_if(task.examples, &LabelledAtom::positive);
    if (positives == 0)
        throw Error({}, phrase("induction", "The task has no example to learn from."),
                    phrase("induction", "Give at least one positive example."));
    if (request.folds > std::max<std::ptrdiff_t>(positives, 1))
        throw Error(
            {}, phrase("induction", "There are too few examples for %1 folds.").arg(request.folds),
            phrase("induction", "Ask for at most as many folds as there are positive examples: %1.").arg(positives));
    const auto start = std::chrono::steady_clock::now();
    Learning learning = Learner(task, request, work, watcher).run();
    learning.seconds = std::chrono::duration<double>(std::chrono::steady_clock::now() - start).count();
    return learning;
}

} // namespace meno
