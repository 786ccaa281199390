#include "core/base/ranges.h"
#include "core/explain/rule_sentence.h"
#include "core/explain/translation.h"
#include "core/formats/task_modes.h"
#include "core/formats/task_reader.h"
#include "core/induction/bottom_clause.h"
#include "core/induction/golem.h"
#include "core/induction/rounds.h"
#include "core/logic/writer.h"
#include "sessions/classroom/engine.h"

#include <QObject>

// The rule learners.
namespace meno::classroom {
namespace {

Task taskOf(Given &given, const Work &work)
{
    given.someClauses("examples", work);
    TaskFiles files(std::vector{given.source({"modes", "background"}, "lesson.b"),
                                given.source({"examples"}, "lesson.f"),
                                given.source({"counter-examples"}, "lesson.n")});
    // A lesson is no file for Aleph, and need not declare modes.
    const auto warn = [&](const Diagnostic &warning) {
        if (!isNoteOfProposal(warning) && !warning.cause.text.starts_with("There is no determination"))
            work.warn(warning);
    };
    return readTask("lesson.b", files, {work.stop, work.onProgress, warn});
}

Panel rulePanel(const QString &heading, const std::vector<LearnedRule> &rules)
{
    Panel panel{heading};
    for (const LearnedRule &rule : rules)
        panel.lines.push_back({lineOf(rule.clause).code, sentenceFor(rule.clause, rule.types)});
    return panel;
}

QString coverText(int positives, int negatives)
{
    return QObject::tr("Examples covered: %1. Counter-examples covered: %2.").arg(positives).arg(negatives);
}

/// The search for the first rule, from the first example: what a learner does out of a watcher's sight.
class FirstSearch
{
public:
    FirstSearch(const Task &task, const LearningRequest &request, const Work &work)
        : m_language(task), m_background(task.background, task.trust, m_language.procedures(), task.target, work.stop),
          m_rounds(task, request, work),
          m_coverage(m_background, m_rounds.atoms()), m_problem{m_language,
                                                                m_coverage,
                                                                LearningSettings::from(task.settings),
                                                                m_rounds.whole().positives,
                                                                m_rounds.whole().negatives,
                                                                Random(request.seed),
                                                                [](const ScoredRule &) {}}
    {}

    void showBottomClause(std::vector<Frame> &frames)
    {
        if (const auto bottom = bottomClauseOf(seed(), m_language, m_coverage, m_problem.settings.layers))
            frames.push_back({"bottom",
                              QObject::tr("All that the modes allow to be said of %1.").arg(exampleText(seed())),
                              {clausePanel(QObject::tr("The bottom clause"), {clauseOf(*bottom)})}});
    }

    void showClimb(std::vector<Frame> &frames)
    {
        golemRule(m_problem, seed(), [&](const GolemRound &round) {
            Panel pairs{.table = {{QObject::tr("Generalised with"), QObject::tr("Literals"), QObject::tr("Covers")}}};
            for (const auto &[example, literals, counts] : round.trials)
                pairs.table.push_back({exampleText(example), QString::number(literals),
                                       counts ? QObject::tr("%1 of the examples").arg(counts->positives)
                                              : QObject::tr("a counter-example")});
            if (round.trials.empty())
                return;
            frames.push_back({"climb",
                              round.hasRisen ? QObject::tr("The best of these covers more, so it is the new clause.")
                                             : QObject::tr("None of these does better, so the climb ends."),
                              {pairs, clausePanel(QObject::tr("The clause now"), {clauseOf(round.clause)})}});
        });
    }

private:
    int seed() const { return m_problem.positives.front(); }
    QString exampleText(int example) const { return toQString(text(m_coverage.example(example))); }
    Clause clauseOf(const Hypothesis &hypothesis) const { return m_language.ruleOf(hypothesis, m_background).clause; }

    Language m_language;
    Background m_background;
    Rounds m_rounds;
    Coverage m_coverage;
    Problem m_problem;
};

std::vector<Frame> firstSearchOf(const Task &task, const LearningRequest &request, const Work &work)
{
    std::vector<Frame> frames;
    try {
        FirstSearch search(task, request, work);
        search.showBottomClause(frames);
        if (request.method == Method::Golem)
            search.showClimb(frames);
    } catch (const Misbehaviour &misbehaviour) {
        throw Error(misbehaviour.diagnostic.place, misbehaviour.diagnostic.cause, misbehaviour.diagnostic.remedy);
    } catch (const Interruption &) {
        return {};
    }
    return frames;
}

/// The hypotheses one step below each that was refined.
std::vector<Frame> framesOf(const SearchTree &tree)
{
    const auto written = [](const SearchNode &node) {
        return toQString(node.clause + (node.rest.empty() ? "" : " … " + node.rest));
    };
    std::map<int, Panel> below;
    for (const SearchNode &node : tree.nodes) {
        std::vector<QStringList> &table = below[node.parent].table;
        if (table.empty())
            table.push_back({QObject::tr("Hypothesis"), u"+"_qs, u"−"_qs, QObject::tr("Outcome")});
        table.push_back({written(node), QString::number(node.counts.positives), QString::number(node.counts.negatives),
                         translated(reasonFor(node.outcome))});
    }
    return mapped(below, [&](const auto &family) {
        return Frame{"search",
                     family.first < 0 ? QObject::tr("Where the grammar starts.")
                                      : QObject::tr("One step below %1").arg(written(tree.nodes[family.first])),
                     {family.second}};
    });
}

Showing learnRules(Method method, Given &given, const Work &work)
{
    const Task task = taskOf(given, work);
    LearningRequest request{.method = method, .seed = given.seed()};
    if (usesGrammar(method)) {
        const prolog::Source grammar = given.source("grammar");
        request.bias = {grammar.name, grammar.text, given.setting("accept")};
    }

    std::vector<Frame> search;
    const auto onBetter = [&](const Prospect &best) {
        search.push_back({"search",
                          coverText(best.positives, best.negatives),
                          {rulePanel(QObject::tr("The best clause so far"), {{best.clause, best.types, {}}})}});
    };
    const auto onTheory = [&](const std::vector<LearnedRule> &rules) {
        search.push_back({"search",
                          QObject::tr("That clause is kept, and the examples that it covers are set aside."),
                          {rulePanel(QObject::tr("The theory so far"), rules)}});
    };
    const Learning learning = learn(task, request, work, {onBetter, onTheory});

    Showing showing{.clauses = mapped(learning.rules, &LearnedRule::clause),
                    .background = mapped(task.background.rules, &prolog::Rule::clause),
                    .origin = Origin::Learned};
    if (method == Method::Progol || method == Method::Golem)
        showing.frames = firstSearchOf(task, request, work);
    append(showing.frames, usesGrammar(method) ? framesOf(learning.tree) : search);
    showing.frames.push_back({"result",
                              coverText(learning.train.truePositives, learning.train.falsePositives) + u' ' +
                                  QObject::tr("Examples missed: %1.").arg(learning.train.falseNegatives),
                              {rulePanel(QObject::tr("The theory"), learning.rules)}});
    return showing;
}

Engine learnerOf(Method method, std::vector<std::string> stages)
{
    using enum Parameter::Kind;
    Engine engine{
        keyword(method),
        phrase("classroom", "Learns rules with %1").arg(titleOf(method)),
        {{"examples"}, {"counter-examples", Optional}, {"background"}, {"modes", Optional}, {"seed", Setting}},
        std::move(stages),
        [method](Given &given, const Work &work) { return learnRules(method, given, work); }};
    if (usesGrammar(method))
        append(engine.parameters, std::vector<Parameter>{{"grammar"}, {"accept", Setting}});
    return engine;
}

} // namespace

std::vector<Engine> learningEngines()
{
    std::vector<Engine> learners{learnerOf(Method::Progol, {"bottom", "search", "result"}),
                                 learnerOf(Method::Golem, {"bottom", "climb", "search", "result"})};
    for (const Method method : {Method::Foil, Method::Rdt, Method::Grendel, Method::Grdt})
        learners.push_back(learnerOf(method, {"search", "result"}));
    return learners;
}

} // namespace meno::classroom
