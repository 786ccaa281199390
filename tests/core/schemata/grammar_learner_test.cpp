#include "core/schemata/grammar.h"
#include "tests/support/fixtures.h"
#include "tests/support/programs.h"
#include "tests/support/tasks.h"

using namespace meno;
using namespace meno::test;

namespace {

const std::vector methods{Method::Grdt, Method::Rdt, Method::Grendel};

std::string readyMade(const std::string &name)
{
    return readyMadeGrammar(name)->text;
}

std::vector<std::string> clausesOf(const Learning &learning)
{
    return mapped(learning.rules, [](const LearnedRule &rule) { return text(rule.clause); });
}

std::string rulesOf(const Learning &learning)
{
    std::vector<std::string> clauses = clausesOf(learning);
    std::ranges::sort(clauses);
    return joined(clauses, " ");
}

const SearchNode &nodeOf(const Learning &learning, const std::string &clause)
{
    return learning.tree.nodes.at(indexOf(mapped(learning.tree.nodes, &SearchNode::clause), clause));
}

/// Relations over the numbers 0 to 4, cycles included, and examples of `f/2` with some atoms left unknown.
struct RandomCase
{
    std::string facts = "s(X) :- p(X), \\+ q(X).\n";
    std::string positives = "f(0, 1).\n";
    std::string negatives;

    explicit RandomCase(Random &random)
    {
        const auto atomOf = [](const char *name, const std::vector<int> &values) {
            return listing({compound(name, mapped(values, integer)), {}});
        };
        for (const char *name : {"p", "q", "r"}) {
            for (const int value : indices(3))
                facts += atomOf(name, {(value * value + random.between(0, 4)) % 5});
        }
        for (const char *name : {"a", "b"}) {
            for (int count = 0; count < 7; ++count)
                facts += atomOf(name, {random.between(0, 4), random.between(0, 4)});
        }
        for (int pair = 2; pair < 25; ++pair) {
            if (const int label = random.between(0, 9); label < 6)
                (label < 4 ? positives : negatives) += atomOf("f", {pair / 5, pair % 5});
        }
    }

    /// For brute_force.pl.
    std::string program(const Task &task, const std::string &accept, const Learning &learning) const
    {
        std::string all = ":- dynamic neg/1, learned/1.\n:- style_check(-singleton).\nlongest(4).\n" + facts +
                          "relation(R) :- member(R, [p/1, q/1, r/1, s/1, a/2, b/2]).\nvalue(V) :- between(0, 4, V).\n" +
                          learning.request.bias.grammar + "\n:- discontiguous pos/1, neg/1.\n";
        QString condition = QString::fromStdString(accept);
        for (const QString count : {"pos", "neg", "uncovered", "predicted", "total"})
            condition.replace(count, count.toUpper());
        all += "accept(POS, NEG, UNCOVERED, PREDICTED, TOTAL) :- " + condition.toStdString() + ".\n";
        for (const LabelledAtom &example : task.examples)
            all += listing({compound(example.positive ? "pos" : "neg", {example.atom}), {}});
        for (const LearnedRule &rule : learning.rules)
            all += listing({compound("learned", {rule.clause.toTerm()}), {}});
        return all;
    }
};

} // namespace

class GrammarLearnerTest : public QObject
{
    Q_OBJECT

    Warnings m_warnings;

    Learning learned(const Task &task, const std::string &grammar, Method method = Method::Grdt,
                     const std::string &accept = {}, SettingTexts settings = {})
    {
        m_warnings.texts.clear();
        return learn(task, {.method = method, .settings = std::move(settings), .bias = {"g.pl", grammar, accept}},
                     m_warnings.work());
    }

    bool warned(const char *words) const { return m_warnings.texts.join(' ').contains(words); }

private Q_SLOTS:
    void equalsBruteForce_data()
    {
        QTest::addColumn<QString>("grammar");
        QTest::addColumn<QString>("accept");
        const auto row = [](const char *name, const std::string &grammar, const char *accept) {
            QTest::newRow(name) << QString::fromStdString(grammar) << accept;
        };
        row("chain", readyMade("chain"), "pos >= 2, neg =:= 0");
        row("predicted", readyMade("chain"), "pos > 2 * neg, predicted =< pos");
        row("transitive", readyMade("transitive"), "uncovered < total / 2, neg =< 2");
        row("negations",
            "rule(call(_, X, Y), []) --> is(X), more(X, Y).\nis(X) --> [call(_, X)] ; [\\+ call(_, X)].\n"
            "more(_, _) --> [].\nmore(X, Y) --> [call(_, X, Y)] ; [X < Y].\nmore(X, Y) --> is(Y), more(X, Y).",
            "pos >= 2, neg =:= 0");
        row("negated conjunction",
            "rule(call(_, X, Y), []) --> [call(_, Y), \\+ (call(_, X, Z), Z > Y), \\+ (call(_, Y, V), call(_, V))].",
            "pos >= 2, neg =< 1");
        row("constants",
            "rule(call(_, X, Y), [Y, C]) --> [call(_, X, Z), call(_, Z, C)].\n"
            "rule(call(_, X, Y), [C]) --> [call(_, Y, C), \\+ call(_, C, X)], ([] ; [C =< X]).",
            "pos >= 1, neg =:= 0");
        row("meeting",
            "rule(call(_, X, Y), []) --> walk(X, Z), walk(Y, Z).\nwalk(X, X) --> [].\n"
            "walk(X, Z) --> {member(P, [a, b])}, [call(P, X, Y)], walk(Y, Z).",
            "pos >= 3, neg =< 1");
    }

    void equalsBruteForce()
    {
        QFETCH(QString, grammar);
        QFETCH(QString, accept);
        const Folder folder;
        std::size_t rules = 0;
        for (int seed = 1; seed <= 4; ++seed) {
            Random random(seed);
            const RandomCase example(random);
            const Task task = taskFrom(example.facts, example.positives, example.negatives);
            std::set<int> positivesCovered;
            for (const Method method : methods) {
                const Learning learning =
                    learned(task, grammar.toStdString(), method, accept.toStdString(), {{"clauselength", "5"}});
                QStringList faults =
                    swipl({folder.write("case.pl", example.program(task, accept.toStdString(), learning)),
                           sourcePath("tests/core/schemata/brute_force.pl")},
                          "judge");
                if (method == Method::Grendel)
                    faults.removeIf([](const QString &fault) { return fault.startsWith("missing"); });
                QVERIFY2(faults.empty(), qPrintable(QString("%1, seed %2: %3")
                                                        .arg(keyword(method).c_str())
                                                        .arg(seed)
                                                        .arg(faults.mid(0, 5).join('\n'))));
                rules += learning.rules.size();
                positivesCovered.insert(learning.train.truePositives);
            }
            QCOMPARE(positivesCovered.size(), 1U); // GRENDEL has fewer rules, but looks ahead to every example.
        }
        QVERIFY(rules >= 6);
    }

    void cuttingCirclesLosesNoExample()
    {
        for (int seed = 1; seed <= 10; ++seed) {
            Random random(seed);
            const RandomCase example(random);
            const Task task = taskFrom(example.facts, example.positives, example.negatives);
            const Learning cut = learned(task, readyMade("transitive"));
            QVERIFY(!warned("not tried"));
            QVERIFY(cut.covered() ==
                    learned(task, readyMade("transitive"), Method::Grdt, {}, {{"clauselength", "40"}}).covered());
        }
    }

    void endsWhereTheRecursionKeepsCovering()
    {
        const Task ring = taskFrom("e(a, b). e(b, c). e(c, a). p(a). p(b). p(c).", "f(a, c).", "f(a, b).");
        QCOMPARE(rulesOf(learned(ring, readyMade("chain"))), "f(A,B) :- e(A,C), e(C,B).");
        const std::string start = "rule(call(_, X, _), []) --> s(X, 0).\ns(_, _) --> [].\n";
        for (const char *recursion : {"s(X, N) --> [p(X)], s(X, N).", "s(X, N) --> [p(X)], s(X, n(N)).",
                                      "s(X, N) --> [e(X, Y)], s(Y, N), [call(_, Y)]."}) {
            for (const Method method : methods)
                QVERIFY(learned(ring, start + recursion, method).rules.empty() && warned("No rule"));
        }
    }

    void keepsTheShortRulesOfASpaceThatIsTooLarge()
    {
        const Task task = taskFrom("a(0, 1). a(1, 2). a(2, 3). a(3, 4). a(4, 0). b(0, 1). b(1, 0). b(2, 2). b(3, 3). "
                                   "b(4, 4).",
                                   "f(0, 1). f(1, 0). f(2, 2). f(3, 3).", "f(4, 0).");
        const Learning learning = learned(task, readyMade("chain"), Method::Grdt, "pos >= 2", {{"nodes", "200"}});
        QVERIFY(warned("complete only for rules of up to"));
        const Learning brief = learned(task, readyMade("chain"), Method::Grdt, "pos >= 2", {{"clauselength", "3"}});
        QVERIFY(brief.rules.size() > 1);
        for (const std::string &clause : clausesOf(brief))
            QVERIFY2(contains(clausesOf(learning), clause), clause.c_str());
    }

    void testsNoHypothesisTwice()
    {
        const Task task = taskFrom("p(1). p(2). p(3). p(4). q(1). q(2). q(3). q(5). r(1). r(2). r(4). r(5).",
                                   "f(1). f(2).", "f(3). f(4). f(5).");
        const std::string ambiguous = readyMade("conjunction") +
                                      "properties(X) --> [call(_, X), call(_, X)], properties(X).\n"
                                      "rule(call(_, X), []) --> properties(X), properties(X).";
        for (const Method method : {Method::Grdt, Method::Rdt}) {
            const Learning learning = learned(task, ambiguous, method);
            QCOMPARE(rulesOf(learning), "f(A) :- p(A), q(A), r(A).");
            QCOMPARE(learning.nodes, 8); // The subsets of three properties.
            QCOMPARE(std::ranges::count_if(learning.tree.nodes, &SearchNode::isTested), 8);
            QVERIFY(contains(mapped(learning.tree.nodes, &SearchNode::outcome), SearchOutcome::Repeat));
        }
    }

    void countsFourKindsOfExample()
    {
        const Task task =
            taskFrom("p(1). p(2). p(3). p(4). p(5). p(6). q(9).", "f(1). f(2). f(4). f(7).", "f(3). f(4). f(8).");
        const Learning learning = learned(task, readyMade("conjunction"));
        QVERIFY(nodeOf(learning, "f(A) :- p(A).").counts == (HypothesisCounts{2, 1, 1, 2, 5}));
        QCOMPARE(nodeOf(learning, "f(A) :- p(A).").outcome, SearchOutcome::TooGeneral);
        QCOMPARE(nodeOf(learning, "f(A) :- q(A).").outcome, SearchOutcome::TooSpecial);
    }

    void prunesAsAsked()
    {
        const Task task = taskFrom("p(1). p(2). q(3).", "f(1). f(2). f(3).");
        LearningRequest request{.method = Method::Grdt, .bias = {"g", readyMade("conjunction"), {}, "pos < 2"}};
        const Learning learning = learn(task, request);
        QCOMPARE(rulesOf(learning), "f(A) :- p(A).");
        QCOMPARE(nodeOf(learning, "f(A) :- q(A).").outcome, SearchOutcome::Pruned);

        request.bias.mostRecorded = 1;
        const SearchTree capped = learn(task, request).tree;
        QCOMPARE(capped.nodes.size(), 2U);
        QCOMPARE(capped.nodes[1].outcome, SearchOutcome::Accepted);
        QCOMPARE(capped.omitted, std::ssize(learning.tree.nodes) - 2);
    }

    void allLearnTheSamePatternsFromPositivesAlone()
    {
        const Task task = taskFrom("stable(t, 90, 5, 1, 4, 0). stable(t, 90, 5, 5, 9, 0). peak(t, 90, 5, 4, 5, 47).\n"
                                   "falling(u, 0, 5, 1, 3, -22). peak(u, 0, 5, 3, 4, 40). falling(u, 0, 5, 4, 8, -30).",
                                   "jump(t, 5, 1, 9, parallel). jump(u, 5, 1, 8, diagonal).");
        for (const Method method : methods)
            QCOMPARE(rulesOf(learned(task, readyMade("single_sensor"), method)),
                     "jump(A,B,C,D,diagonal) :- falling(A,E,B,C,F,G), peak(A,H,B,F,I,J), falling(A,K,B,I,D,L). "
                     "jump(A,B,C,D,parallel) :- stable(A,E,B,C,F,G), peak(A,H,B,F,I,J), stable(A,K,B,I,D,L).");
    }

    void grendelLooksAhead()
    {
        // Neither first step excludes anything, and the one that comes first leads only to half of the examples.
        const Task task =
            taskFrom(repeated("owns(x#, o#).\n", 4) + repeated("likes(x#, l#).\n", 4) + "red(o1). red(l1). red(l2).",
                     "f(x1). f(x2).", "f(x3). f(x4).");
        const std::string grammar = "rule(call(_, X), []) --> [call(_, X, Y)], is(Y).\nis(Y) --> [call(_, Y)].";
        QCOMPARE(rulesOf(learned(task, grammar, Method::Grendel)), "f(A) :- likes(A,B), red(B).");
        QCOMPARE(learned(task, grammar).rules.size(), 2U);
    }

    void learnsThresholdsAndKeepsToSorts()
    {
        const Task task =
            taskFrom(repeated("weight(b#, #).\n", 6) + "warm(summer). open(b4).", "f(b5). f(b6).", "f(b1). f(b4).");
        QCOMPARE(
            rulesOf(learned(task, "rule(f(X), [C]) --> [weight(X, W), W >= C].", Method::Grdt, "pos > 1, neg < 1")),
            "f(A) :- weight(A,B), B >= 5.");
        QCOMPARE(rulesOf(learned(task, "call(_, X) :- \\+ call(_, X).", Method::Rdt, "pos > 1")),
                 "f(A) :- \\+ open(A).");
    }

    void macrosSeeTheChosenPredicate()
    {
        const Task task = taskFrom("p(1). q(1). p(2).", "f(1). f(2).");
        for (const Method method : methods)
            QCOMPARE(rulesOf(learned(task, "rule(f(X), []) --> [call(P, X)], {P \\== p}.", method)), "f(A) :- q(A).");
    }

    void saysWhatDoesNotFitTheTask()
    {
        const Task task = taskFrom("p(1). loops(X) :- X > Y.", "f(1).");
        QVERIFY(errorFrom([&] { learned(task, readyMade("chain")); }).contains("g.pl:2: No conclusion"));
        QVERIFY(errorFrom([&] { learned(task, "rule(f(X), []) --> [f(X)]."); }).contains("the target"));
        QVERIFY(learned(task, "rule(f(X), []) --> [pp(X)].").rules.empty() && warned("no facts or rules for pp/1"));
        QVERIFY(learned(task, "rule(f(X), []) --> [X < Y, p(Y)].").rules.empty() && warned("no value yet"));
        QCOMPARE(rulesOf(learned(task, readyMade("conjunction"))), "f(A) :- p(A).");
        QVERIFY(warned("loops/1 is left out"));
    }

    void givesTheRulesSoFarWhenStopped()
    {
        const Task task = taskFrom("p(1).", "f(1).");
        for (const Method method : methods) {
            std::stop_source stop;
            stop.request_stop();
            QVERIFY(
                learn(task, {.method = method, .bias = {"g", readyMade("conjunction")}}, {stop.get_token()}).stopped);
        }
    }
};

MENO_TEST(GrammarLearnerTest)
#include "grammar_learner_test.moc"
