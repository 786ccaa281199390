#include "tests/support/tasks.h"

using namespace meno;
using namespace meno::test;

namespace {

const std::string family = ":- modeh(1, grandparent(+person, +person)).\n:- modeb(*, parent(+person, -person)).\n"
                           "parent(a, b). parent(b, c). parent(b, d). parent(c, e). parent(f, g). parent(g, h).\n";
const std::string grandparents = "grandparent(a, c). grandparent(a, d). grandparent(b, e). grandparent(f, h).";
const std::string others =
    "grandparent(a, b). grandparent(a, e). grandparent(c, a). grandparent(b, c). grandparent(f, c).";
const std::string grandparentRule = "grandparent(A,B) :- parent(A,C), parent(C,B).";

const std::string weights =
    ":- modeh(1, heavy(+box)).\n:- modeb(1, weight(+box, -kg)).\n" + repeated("weight(b#, #).\n", 20);
const std::string heavy = repeated("heavy(b#).\n", 8, 13);
const std::string light = repeated("heavy(b#).\n", 12);

std::string rulesOf(const Learning &learning)
{
    return joined(mapped(learning.rules, [](const LearnedRule &rule) { return text(rule.clause); }), " ");
}

} // namespace

class LearnerTest : public QObject
{
    Q_OBJECT

    Warnings m_warnings;

    Learning learned(const Task &task, SettingTexts settings = {}, int folds = 0)
    {
        QFETCH_GLOBAL(int, method);
        m_warnings.texts.clear();
        return learn(task, {static_cast<Method>(method), std::move(settings), folds}, m_warnings.work());
    }

    static bool isBy(Method wanted)
    {
        QFETCH_GLOBAL(int, method);
        return static_cast<Method>(method) == wanted;
    }

private Q_SLOTS:
    void initTestCase_data()
    {
        QTest::addColumn<int>("method");
        for (const int method : indices(methodKeywords().size()))
            QTest::newRow(methodKeywords()[method].c_str()) << method;
    }

    void learnsAChain()
    {
        const Learning learning = learned(taskFrom(family, grandparents, others));
        QCOMPARE(rulesOf(learning), grandparentRule);
        QCOMPARE(learning.train, (Confusion{4, 0, 0, 5}));
        QCOMPARE(learning.rules[0].types.at("C"), "person");
        QCOMPARE(m_warnings.texts, QStringList());
    }

    void learnsWithoutNegatives()
    {
        const Learning learning = learned(taskFrom(family, grandparents));
        QCOMPARE(rulesOf(learning), grandparentRule);
        QCOMPARE(learning.train, (Confusion{4, 0, 0, 0}));
        QVERIFY(m_warnings.texts.join("").contains("With no counter-examples"));
    }

    void learnsAThreshold_data()
    {
        QTest::addColumn<QString>("comparison");
        QTest::newRow("built in") << ":- modeb(1, (+kg) >= (#kg)).\n";
        QTest::newRow("idiom") << ":- modeb(1, gteq(+kg, #kg)).\ngteq(X, Y) :- nonvar(Y), !, X >= Y.\ngteq(X, X).\n";
    }

    void learnsAThreshold()
    {
        QFETCH(QString, comparison);
        const Learning learning = learned(taskFrom(weights + comparison.toStdString(), heavy, light));
        QCOMPARE(learning.train, (Confusion{8, 0, 0, 12}));
        QCOMPARE(learning.rules.size(), 1);
        QCOMPARE(learning.rules[0].clause.body.back().args[1], integer(13));
    }

    void worksOutALazyConstant()
    {
        if (isBy(Method::Golem))
            QSKIP("GOLEM leaves lazy predicates out");
        const std::string lazy = ":- modeb(1, over(+kg, #kg)).\n:- lazy_evaluate(over/2).\n"
                                 "over([Ps, Ns], T) :- !, min_list(Ps, P), max_list(Ns, N), T is (P + N) / 2.\n"
                                 "over(X, T) :- X > T.\n";
        QCOMPARE(rulesOf(learned(taskFrom(weights + lazy, heavy, light))), "heavy(A) :- weight(A,B), over(B,12.5).");
    }

    void learnsARuleForEachConstantOfTheHead()
    {
        const Task task = taskFrom(":- modeh(1, kind(+animal, #kind)).\n:- modeb(1, skin(+animal, #skin)).\n"
                                   "skin(cat, fur). skin(dog, fur). skin(cod, scales). skin(eel, scales).",
                                   "kind(cat, mammal). kind(dog, mammal). kind(cod, fish). kind(eel, fish).",
                                   "kind(cat, fish). kind(cod, mammal).");
        QCOMPARE(rulesOf(learned(task)), "kind(A,mammal) :- skin(A,fur). kind(A,fish) :- skin(A,scales).");
    }

    void learnsRecursion()
    {
        constexpr int length = 7;
        std::string positives;
        std::string negatives;
        std::string facts = ":- modeh(1, path(+node, +node)).\n:- modeb(*, edge(+node, -node)).\n"
                            ":- modeb(*, path(+node, +node)).\n";
        for (int gap = 1; gap < length; ++gap) {
            facts += QString("edge(%1, %2).\n").arg(gap - 1).arg(gap).toStdString();
            for (int from = 0; from + gap < length; ++from) {
                positives += QString("path(%1, %2).\n").arg(from).arg(from + gap).toStdString();
                negatives += QString("path(%2, %1).\n").arg(from).arg(from + gap).toStdString();
            }
        }
        const Learning learning = learned(taskFrom(facts, positives, negatives + repeated("path(#, #).\n", length, 0)));
        QCOMPARE(rulesOf(learning), "path(A,B) :- edge(A,B). path(A,B) :- edge(A,C), path(C,B).");
        QCOMPARE(learning.train, (Confusion{21, 0, 0, 28}));
    }

    void learnsAncestorsInATree()
    {
        const std::vector<int> parents{0, 0, 0, 1, 2, 3, 3, 5, 6, 7, 7, 9, 11, 12};
        std::string facts = ":- modeh(*, above(+node, -node)).\n:- modeb(*, parent(+node, -node)).\n"
                            ":- modeb(*, above(+node, -node)).\n";
        std::string positives;
        for (int node = 1; node < std::ssize(parents); ++node) {
            facts += QString("parent(n%1, n%2).\n").arg(parents[node]).arg(node).toStdString();
            for (int below = node; below > 0; below = parents[below])
                positives += QString("above(n%1, n%2).\n").arg(parents[below]).arg(node).toStdString();
        }
        QCOMPARE(rulesOf(learned(taskFrom(facts, positives))),
                 "above(A,B) :- parent(A,B). above(A,B) :- parent(A,C), above(C,B).");
    }

    void isNotHeldUpByRecursionThatGrowsItsArguments()
    {
        const Task task =
            taskFrom(":- modeh(1, f(+n, -n)).\n:- modeb(1, dec(+n, -n)).\n:- modeb(1, mul(+n, +n, -n)).\n"
                     ":- modeb(1, one(-n)).\n:- modeb(1, f(+n, -n)).\n:- set(i, 3).\n"
                     "dec(A, B) :- A > 0, B is A - 1.\nmul(A, B, C) :- C is A * B.\none(1).\n",
                     "f(0, 1). f(1, 1). f(2, 2). f(3, 6). f(4, 24). f(5, 120).",
                     "f(0, 0). f(1, 2). f(2, 1). f(2, 4). f(3, 3). f(3, 9). f(4, 12). f(4, 4). f(5, 20).");
        const Learning learning = learned(task);
        QVERIFY(learning.seconds < 30);
        QCOMPARE(learning.train, (Confusion{6, 0, 0, 9}));
    }

    void givesTheHeadsOutputsTheirValues()
    {
        const std::string modes = ":- modeh(1, grandparent(+person, -person)).\n" + family.substr(family.find('\n'));
        QCOMPARE(rulesOf(learned(taskFrom(modes, grandparents, "grandparent(e, a)."))), grandparentRule);
        const Task task = taskFrom(":- modeh(1, same(+t, -t)).\n:- modeb(1, big(+t)).\nbig(a).",
                                   "same(a, a). same(b, b).", "same(a, b).");
        QCOMPARE(learned(task).train, (Confusion{2, 0, 0, 1}));
    }

    void aDatalogRuleUsesEveryVariableOfItsHead()
    {
        Task task = taskFrom(family, grandparents, "grandparent(e, a). grandparent(d, a).");
        QCOMPARE(learned(task).rules.at(0).clause.body.size(), 1);
        task.isDatalog = true;
        QCOMPARE(rulesOf(learned(task)), grandparentRule);
    }

    void negatesAPredicate()
    {
        const Task task = taskFrom(":- modeh(1, leaf(+person)).\n:- modeb(1, not(parent(+person, -person))).\n"
                                   "parent(a, b). parent(b, c). parent(b, d).",
                                   "leaf(c). leaf(d).", "leaf(a). leaf(b).");
        QCOMPARE(rulesOf(learned(task)), "leaf(A) :- \\+ parent(A,B).");
    }

    void guardsAComparisonFromWhatIsNoNumber()
    {
        const Task task =
            taskFrom(weights + ":- modeb(1, (+kg) >= (#kg)).\nweight(x, unknown).", heavy, light + "heavy(x).");
        QCOMPARE(rulesOf(learned(task)), "heavy(A) :- weight(A,B), number(B), B >= 13.");
    }

    void noiseAllowsErrors()
    {
        const Task task = taskFrom(":- modeh(1, f(+t)).\n:- modeb(1, big(+t)).\n" + repeated("big(#).\n", 6),
                                   repeated("f(#).\n", 5), repeated("f(#).\n", 5, 6));
        QCOMPARE(rulesOf(learned(task)), "");
        QVERIFY(m_warnings.texts.join("").contains("is also true of the counter-example f(6)"));
        QCOMPARE(learned(task, {{"noise", "1"}}).train, (Confusion{5, 1, 0, 4}));
    }

    void saysWhyNothingIsLearned()
    {
        learned(taskFrom(family, "grandparent(x, y).", others));
        QVERIFY(m_warnings.texts.join("").contains("reach no fact about examples such as grandparent(x,y)"));
        learned(taskFrom(family, grandparents, others), {{"minpos", "5"}});
        QVERIFY(m_warnings.texts.join("").contains("Lower minpos"));
    }

    void goesOnWithoutAPredicateThatMisbehaves_data()
    {
        QTest::addColumn<QString>("rule");
        QTest::addColumn<QString>("cause");
        QTest::newRow("loops") << "odd(A, B) :- odd(A, B)."
                               << "had not ended";
        QTest::newRow("endless") << "odd(_, B) :- between(1, inf, B)."
                                 << "more than 100000 answers";
        QTest::newRow("throws") << "odd(A, B) :- B is A + 1."
                                << "type_error";
        QTest::newRow("unbound") << "odd(_, _)."
                                 << "without a value";
    }

    void goesOnWithoutAPredicateThatMisbehaves()
    {
        QFETCH(QString, rule);
        QFETCH(QString, cause);
        const std::string odd = ":- modeb(*, odd(+person, -person)).\n" + rule.toStdString() + "\n";
        QCOMPARE(rulesOf(learned(taskFrom(odd + family, grandparents, others))), grandparentRule);
        QCOMPARE(m_warnings.texts.size(), 1);
        QVERIFY2(m_warnings.texts[0].contains("t.b:2") && m_warnings.texts[0].contains("odd/2") &&
                     m_warnings.texts[0].contains(cause),
                 qPrintable(m_warnings.texts[0]));
    }

    void honoursPruningAndConstraints()
    {
        if (!isBy(Method::Progol))
            QSKIP("Only Progol has pruning");
        const std::string facts = ":- modeh(1, f(+t)).\n:- modeb(1, big(+t)).\n:- modeb(1, red(+t)).\n"
                                  "big(1). big(2). red(1). red(2).\n";
        QCOMPARE(rulesOf(learned(taskFrom(facts, "f(1). f(2).", "f(3)."))), "f(A) :- big(A).");
        QCOMPARE(rulesOf(learned(taskFrom(facts + "prune((_ :- big(_))).", "f(1). f(2).", "f(3)."))),
                 "f(A) :- red(A).");
        QCOMPARE(rulesOf(learned(taskFrom(facts + "false :- hypothesis(_, big(_), _).", "f(1). f(2).", "f(3)."))),
                 "f(A) :- red(A).");
    }

    void learnsFromNoFactsAtAll()
    {
        const Task task =
            taskFrom(":- modeh(1, has(+any, +list)).\n:- modeb(*, has(+any, +list)).\n"
                     ":- modeb(1, (+list) = [-any|-list]).\n",
                     "has(a, [a]). has(b, [b, c]). has(c, [c]). has(c, [b, c]). has(c, [a, b, c]). has(b, [a, b, c]).",
                     "has(a, []). has(a, [b]). has(b, [a, c]). has(d, [a, b, c]).");
        QCOMPARE(learned(task).train, (Confusion{6, 0, 0, 4}));
    }

    void crossValidatesOnExamplesThatItDidNotSee()
    {
        const Task task = taskFrom(weights + ":- modeb(1, (+kg) >= (#kg)).\n", heavy, light);
        const Learning learning = learned(task, {}, 4);
        // The lightest of the heavy boxes is held out of the first fold, and missed.
        QCOMPARE(learning.folds, (std::vector<Confusion>{{1, 0, 1, 3}, {2, 0, 0, 3}, {2, 0, 0, 3}, {2, 0, 0, 3}}));
        QVERIFY(errorFrom([&] { learned(task, {}, 9); }).contains("too few examples"));
    }

    void keepsTheBestRuleSoFarWhenStopped()
    {
        QFETCH_GLOBAL(int, method);
        const std::stop_source source;
        const Watcher watcher{.onBetter = [&](const Prospect &) { source.request_stop(); }};
        const Learning learning = learn(taskFrom(family, grandparents, others), {static_cast<Method>(method), {}, 2},
                                        {source.get_token()}, watcher);
        QVERIFY(learning.stopped && learning.folds.empty());
        QVERIFY(learning.nodes > 1);
        QCOMPARE(learning.rules.size(), 1);
        QVERIFY(learning.train.truePositives > 0);
    }

    void keepsToItsSettingsAndGivesTheSameTheoryTwice()
    {
        Random random(5);
        for (int round = 0; round < 12; ++round) {
            const Task task = randomTask(random);
            const int noise = round % 3;
            const SettingTexts settings{{"noise", std::to_string(noise)}, {"minpos", "2"}};
            const Learning learning = learned(task, settings);
            QCOMPARE(learned(task, settings).rules, learning.rules);
            for (const LearnedRule &rule : learning.rules) {
                const Confusion counts = Confusion::of(task.examples, rule.covers);
                QVERIFY(counts.truePositives >= 2 && counts.falsePositives <= noise);
                QVERIFY(isBy(Method::Golem) || rule.clause.body.size() <= 3);
            }
        }
    }
};

MENO_TEST(LearnerTest)
#include "learner_test.moc"
