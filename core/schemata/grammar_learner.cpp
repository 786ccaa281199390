#include "core/schemata/grammar_learner.h"

#include "core/base/ranges.h"
#include "core/induction/rounds.h"
#include "core/schemata/learners.h"

namespace meno {
namespace {

constexpr int longestEver = 1000;

SearchTerms termsOf(const LearningRequest &request)
{
    const GrammarBias &bias = request.bias;
    SearchTerms terms{CountCondition({"accept", bias.accept.empty() ? GrammarBias::usualAccept : bias.accept})};
    if (!bias.prune.empty())
        terms.prune.emplace(prolog::Source{"prune", bias.prune});
    // The task's own settings are meant for its modes.
    const LearningSettings settings = LearningSettings::from(request.settings);
    if (request.settings.contains("clauselength"))
        terms.longest = std::min(settings.clauseLength - 1, longestEver);
    if (request.settings.contains("nodes"))
        terms.mostPoints = settings.nodes;
    terms.mostRecorded = bias.mostRecorded;
    return terms;
}

class GrammarLearner
{
public:
    GrammarLearner(const Task &task, const LearningRequest &request, const Work &work, const Watcher &watcher)
        : m_request(request), m_work(work), m_watcher(watcher),
          m_grammar(readGrammar({request.bias.name, request.bias.grammar})), m_terms(termsOf(request)),
          m_rounds(task, request, work), m_expander(m_grammar, task.background, task.trust),
          m_background(task.background, task.trust, {}, task.target, work.stop), m_relations(task, m_background),
          m_coverage(m_background, m_rounds.atoms())
    {
        m_expander.setStop(work.stop);
    }

    Learning run()
    {
        for (;;) {
            try {
                return attempt();
            } catch (const Misbehaviour &misbehaviour) {
                m_work.warn(misbehaviour.diagnostic);
                m_relations.withdraw(misbehaviour.predicate);
            }
        }
    }

private:
    Learning attempt()
    {
        Learning learning{m_request};
        m_rounds.run(learning, [&](const Round &round) { return rulesFrom(round, learning); });
        if (learning.rules.empty() && !learning.stopped)
            m_work.warn({{m_grammar.name},
                         phrase("schemata", "No rule was learned: of %1 hypotheses tested, none meets the criterion.")
                             .arg(learning.nodes),
                         phrase("schemata", "Loosen the criterion, or check that the grammar's premises have as many "
                                            "arguments as the facts, in the same order.")});
        return learning;
    }

    std::vector<LearnedRule> rulesFrom(const Round &round, Learning &learning)
    {
        SearchTerms terms = m_terms;
        terms.mostRecorded = round.isFold ? 0 : terms.mostRecorded;
        const Work work{m_work.stop, [&](const Message &, double share) { round.progress(share); },
                        round.isFold ? Warn() : m_work.onWarning};
        Watcher watcher;
        if (m_watcher.onTheory && !round.isFold)
            watcher.onTheory = [this](const auto &rules) { m_watcher.onTheory(m_rounds.withoutTests(rules)); };
        GrammarSearch search(m_expander, m_relations,
                             {m_relations, m_coverage, round.positives, round.negatives, m_grammar.name}, terms, work,
                             watcher);
        try {
            const Method method = m_request.method;
            (method == Method::Rdt ? runRdt : method == Method::Grendel ? runGrendel : runGrdt)(search);
        } catch (const Interruption &) { // NOLINT(bugprone-empty-catch): the rules so far are the result.
        }
        std::vector<LearnedRule> rules = search.finish();
        if (!round.isFold) {
            learning.nodes = search.tests();
            learning.tree = search.takeTree();
        }
        return rules;
    }

    const LearningRequest &m_request;
    const Work &m_work;
    const Watcher &m_watcher;
    Grammar m_grammar;
    SearchTerms m_terms;
    Rounds m_rounds;
    GrammarExpander m_expander;
    Background m_background;
    Relations m_relations;
    Coverage m_coverage;
};

} // namespace

Learning learnByGrammar(const Task &task, const LearningRequest &request, const Work &work, const Watcher &watcher)
{
    return GrammarLearner(task, request, work, watcher).run();
}

void checkBias(const GrammarBias &bias)
{
    readGrammar({bias.name, bias.grammar});
    termsOf({.bias = bias});
}

} // namespace meno
