#include "core/base/ranges.h"
#include "core/induction/closed_world.h"
#include "core/induction/covering.h"
#include "core/induction/diagnosis.h"
#include "core/induction/rounds.h"
#include "core/schemata/grammar_learner.h"

#include <chrono>

namespace meno {
namespace {

/// One run of a learner that follows modes.
class Learner
{
public:
    Learner(const Task &task, const LearningRequest &request, const Work &work, const Watcher &watcher)
        : m_task(task), m_request(request), m_work(work), m_watcher(watcher), m_language(task),
          m_background(task.background, task.trust, m_language.procedures(), task.target, work.stop),
          m_settings(settingsFor(task, request)), m_rounds(task, request, work, assumedNegatives()),
          m_coverage(m_background, m_rounds.atoms())
    {}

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
        m_rounds.run(learning, [&](const Round &round) {
            Problem problem = problemFor(round);
            if (!round.isFold)
                problem.onBetter = [this](const ScoredRule &rule) { show(rule); };
            Covering covering(problem, m_request.method);
            Theory theory = theoryFrom(covering, round);
            learning.nodes = round.isFold ? learning.nodes : covering.nodes();
            return std::move(theory.rules);
        });
        if (learning.rules.empty() && !learning.stopped)
            m_work.warn(whyNothingIsLearned(problemFor(m_rounds.whole()), m_task));
        return learning;
    }

    Theory theoryFrom(Covering &covering, const Round &round)
    {
        const auto onRule = [&](const Theory &theory) {
            if (!round.isFold && m_watcher.onTheory)
                m_watcher.onTheory(m_rounds.withoutTests(theory.rules));
        };
        try {
            m_background.setStop(m_work.stop);
            covering.run(round.progress, onRule);
            return covering.finish();
        } catch (const Interruption &) {
            m_background.setStop({});
            return round.isFold ? Theory() : covering.finish();
        }
    }

    Problem problemFor(const Round &round)
    {
        return {m_language, m_coverage, m_settings, round.positives, round.negatives, Random(m_request.seed)};
    }

    void show(const ScoredRule &rule) const
    {
        if (!m_watcher.onBetter)
            return;
        LearnedRule shown = m_language.ruleOf(rule.hypothesis, m_background);
        m_watcher.onBetter({std::move(shown.clause), std::move(shown.types), rule.counts.positives,
                            m_rounds.assumesNegatives() ? 0 : rule.counts.negatives});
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

    const Task &m_task;
    const LearningRequest &m_request;
    const Work &m_work;
    const Watcher &m_watcher;
    Language m_language;
    Background m_background;
    LearningSettings m_settings;
    Rounds m_rounds;
    Coverage m_coverage;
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
    Learning learning = usesGrammar(request.method) ? learnByGrammar(task, request, work, watcher)
                                                    : Learner(task, request, work, watcher).run();
    learning.seconds = std::chrono::duration<double>(std::chrono::steady_clock::now() - start).count();
    return learning;
}

} // namespace meno
